import { plural } from '@shared/format';
import { analysisFailure } from '@shared/problems';
import type { InitialCondition, TimeHistoryAnalysis } from '@shared/project/analyses';
import { METHOD_TITLES } from '@shared/project/methods';
import { firstNonlinear } from '@shared/project/springs';
import type { Superposition } from '@shared/results';
import { integratorFor } from '../../integrators/methods';
import type { Integrator } from '../../integrators/stepper';
import { dot, isZero, sparseDot, type SparseVector } from '../../linalg/vectors';
import type { Mode } from '../../modes/mode-finder';
import { activeSprings, underGravity, type Origin } from '../../nonlinear/gravity';
import type { DampedStructure } from '../../system/damped-structure';
import type { ResponseRow, Spring, Structure } from '../../system/structure';
import type { System } from '../../system/system';
import type { RunContext } from '../context';
import { requestedModes } from '../modal';
import { loadsCaptured, modalForce, modalWeights, warnOfShare } from '../superposition';
import { drivenPatterns, lengthOf, type DrivenPattern } from './loading';
import { structureFor } from './remembered';

/** The loads and the starting point, in the equations of a structure or of its modes. */
export interface Forcing {
  patterns: DrivenPattern[];
  u0: Float64Array;
  v0: Float64Array;
}

/** Everything about a time history but its step. */
export interface HistoryProblem extends Forcing {
  damped: DampedStructure;
  integrator: Integrator;
  duration: number;
  system: System;
  /** The forcing of the whole structure, also where `system` is reduced. */
  whole: Forcing;
  /** Writes the motion terms of a structure's row in the equations of `system`. */
  project(vector: SparseVector): SparseVector;
  superposition?: Superposition;
  nonlinear?: { springs: Spring[]; isModified: boolean };
  /** The state under gravity, with springs that no run has used yet. */
  origin(): Origin;
}

/** Writing a whole system in its modes costs the cube of their number. */
const MOST_MODES_FOR_WHOLE_SYSTEM = 1000;

function initialVector(
  structure: Structure,
  initial: InitialCondition[],
  of: 'displacement' | 'velocity',
): Float64Array {
  const vector = new Float64Array(structure.size);
  const given = new Set<number>();
  initial.forEach((condition, index) => {
    const [equation, value] = [structure.equationOf(condition), condition[of]];
    if (value === undefined) return;
    if (given.has(equation) && vector[equation] !== value) {
      const reason = `node "${condition.node}" is tied to one that has another initial ${of}. Give them the same.`;
      throw analysisFailure(reason, ['initial', index, of]);
    }
    given.add(equation);
    vector[equation] = value;
  });
  return vector;
}

function inModes(
  damped: DampedStructure,
  modes: Mode[],
  { patterns, u0, v0 }: Forcing,
): Forcing & Pick<HistoryProblem, 'system' | 'project'> {
  const { mass } = damped.structure;
  const modal = (force: Float64Array): Float64Array => modalForce(modes, force);
  return {
    system: damped.reducedSystem(modes),
    patterns: patterns.map((pattern) => ({ ...pattern, force: modal(pattern.force) })),
    u0: modal(mass.times(u0)),
    v0: modal(mass.times(v0)),
    project: (vector) => modalWeights(modes, vector),
  };
}

/**
 * All modes together are the whole system with its massless dofs condensed out. They miss only the static deflection
 * under forces on those dofs, which is added here; damping on those dofs would make them lag, and is refused.
 */
function condensedForcing(damped: DampedStructure, whole: Forcing, title: string): Forcing {
  const { structure, modes: finder } = damped;
  const refuse = (reason: string): Error =>
    analysisFailure(`${title} ${reason}. Superpose the first modes instead, or use average acceleration.`, ['method']);
  if (finder.available > MOST_MODES_FOR_WHOLE_SYSTEM) {
    const need = finder.massless.count > 0 ? ', which has dofs without mass,' : '';
    throw refuse(
      `would need all ${plural(finder.available, 'mode')} of this model${need} and takes ${MOST_MODES_FOR_WHOLE_SYSTEM} at most`,
    );
  }
  const viscous = damped.viscous();
  const lagging = viscous.matrix?.diagonal().findIndex((value, i) => value !== 0 && finder.massless.has(i)) ?? -1;
  if (lagging >= 0) throw refuse(`cannot follow ${structure.describe(lagging)}, which has damping but no mass`);

  const patterns = whole.patterns.map((pattern) => {
    const deflection = finder.massless.deflection(pattern.force);
    if (isZero(deflection)) return pattern;
    if (viscous.stiffness !== 0) {
      const loaded = pattern.force.findIndex((value, i) => value !== 0 && finder.massless.has(i));
      throw refuse(`cannot follow a force on ${structure.describe(loaded)}, which has damping but no mass`);
    }
    const directEffect = (row: ResponseRow): number =>
      pattern.directEffect(row) + (row.displacement ? sparseDot(row.displacement, deflection) : 0);
    return { ...pattern, directEffect };
  });
  return { ...whole, patterns };
}

function warnOfInitialConditions({ mass }: Structure, modes: Mode[], { u0, v0 }: Forcing, warnings: string[]): void {
  for (const [name, vector] of [
    ['displacement', u0],
    ['velocity', v0],
  ] as const) {
    const momentum = mass.times(vector);
    const modal = modalForce(modes, momentum);
    warnOfShare(modes, dot(modal, modal) / dot(vector, momentum), `the initial ${name}, weighed by mass`, warnings);
  }
}

export function historyProblem(analysis: TimeHistoryAnalysis, context: RunContext): HistoryProblem {
  const { project, warnings } = context;
  const { excitations = [], initial = [], method } = analysis;
  const damped = structureFor(project, analysis);
  const { structure, modes: finder } = damped;
  const integrator = integratorFor(method);
  const whole: Forcing = {
    patterns: drivenPatterns(structure, excitations, context),
    u0: initialVector(structure, initial, 'displacement'),
    v0: initialVector(structure, initial, 'velocity'),
  };
  const duration = analysis.duration ?? Math.max(...whole.patterns.map(({ signal }) => lengthOf(signal)));
  if (!(duration > 0)) throw analysisFailure('its signals have no length. Give it a duration.', ['duration']);
  const springs = activeSprings(structure, analysis.elastic);
  const common = { damped, integrator, duration, whole, origin: () => underGravity(structure, project, springs) };
  const direct = (): HistoryProblem => ({
    ...common,
    ...whole,
    system: damped.wholeSystem(warnings),
    project: (vector) => vector,
  });

  if (firstNonlinear(project.model, analysis.elastic)) {
    const massless = structure.mass.diagonal().indexOf(0);
    if (massless >= 0 && integrator.stabilityLimit < Infinity) {
      throw analysisFailure(
        `${METHOD_TITLES[method.name]} has no stable step for a nonlinear model in which a dof has no mass, as ` +
          `${structure.describe(massless)} has none. Use average acceleration or HHT, or give every dof mass.`,
        ['method'],
      );
    }
    return { ...direct(), nonlinear: { springs, isModified: analysis.iteration?.method === 'modified-newton' } };
  }

  if (analysis.modes !== undefined) {
    const modes = requestedModes(damped, analysis.modes, context);
    const reduced = inModes(damped, modes, whole);
    const superposition = {
      modes: modes.length,
      coupled: !reduced.system.damping.matrix?.isDiagonal,
      massCaptured: loadsCaptured(damped, modes, whole.patterns, warnings),
    };
    warnOfInitialConditions(structure, modes, whole, warnings);
    return { ...common, ...reduced, superposition };
  }
  // A dof without mass has a period of zero, for which a conditionally stable method has no stable step.
  if (integrator.needsModes || (finder.massless.count > 0 && integrator.stabilityLimit < Infinity)) {
    const forcing = condensedForcing(damped, whole, METHOD_TITLES[method.name]);
    return { ...common, ...inModes(damped, finder.lowest(Infinity), forcing) };
  }
  return direct();
}
