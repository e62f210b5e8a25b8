import { formatNumber } from '@shared/format';
import { analysisFailure } from '@shared/problems';
import { DEFAULT_PUSHOVER_STEPS, type PushoverAnalysis } from '@shared/project/analyses';
import { levelsOf } from '@shared/project/levels';
import type { Model } from '@shared/project/model';
import { outputsOf, probeDimension } from '@shared/project/probes';
import type { Collapse, PushoverResult } from '@shared/results';
import { unitLabel } from '@shared/units';
import { dot, largestMagnitude, scale } from '../linalg/vectors';
import { ModeFinder } from '../modes/mode-finder';
import { supportedStiffness } from '../modes/shifted';
import { IterationTally, NotConverged } from '../nonlinear/convergence';
import { DisplacementControl } from '../nonlinear/displacement-control';
import { activeSprings, underGravity } from '../nonlinear/gravity';
import type { SpringSet } from '../nonlinear/spring-set';
import { fieldRows } from '../system/fields';
import { compileProject } from '../system/p-delta';
import { staticValue } from '../system/rows';
import type { ResponseRow, Structure } from '../system/structure';
import {
  canLoseStrength,
  collapseLimit,
  collapseWarning,
  collapsedStorey,
  largeDriftWarnings,
  spentLawWarnings,
  swaysOf,
} from './collapse';
import type { Findings, RunContext } from './context';
import { hasStaticMeaning } from './static';
import { profileRows, storeyProfile } from './storey-profile';

/** The fundamental mode in a direction is the one with the most effective mass among this many. */
const MODES_SEARCHED = 12;

/** The height of each equation above the lowest node. */
function heights(model: Model, structure: Structure): Float64Array {
  if (model.kind !== 'plane') return Float64Array.from(levelsOf(model).slice(1));
  const lowest = model.nodes.reduce((least, { y }) => Math.min(least, y), Infinity);
  const result = new Float64Array(structure.size);
  for (const { id, y } of model.nodes) {
    for (const dof of ['x', 'y'] as const) result[structure.equationOf({ node: id, dof })] = y - lowest;
  }
  return result;
}

/** Lateral forces in proportion to mass times a shape, which add up to one. */
function lateralPattern({ pattern, direction }: PushoverAnalysis, model: Model, structure: Structure): Float64Array {
  const { influence, inertia } = structure.ground[direction]!;
  let force: Float64Array;
  if (pattern === 'first-mode') {
    const modes = new ModeFinder(structure).lowest(MODES_SEARCHED);
    const share = ({ shape }: (typeof modes)[0]): number => Math.abs(dot(shape, inertia));
    force = structure.mass.times(modes.reduce((best, mode) => (share(mode) > share(best) ? mode : best)).shape);
  } else {
    const levels = pattern === 'triangular' ? heights(model, structure) : undefined;
    force = inertia.map((mass, i) => mass * (levels?.[i] ?? 1));
  }
  force = force.map((value, i) => (influence[i] === 0 ? 0 : value));
  const total = dot(force, influence);
  if (!(Math.abs(total) > 1e-9 * largestMagnitude(force))) {
    throw analysisFailure(
      `the ${pattern} pattern has no force in ${direction}. Give mass to the free nodes above the base.`,
      ['pattern'],
    );
  }
  scale(force, 1 / total);
  return force;
}

/** A step that has converged. */
export interface PushedStep {
  step: number;
  structure: Structure;
  springs: SpringSet;
  valueOf(row: ResponseRow): number;
}

export function runPushover(
  analysis: PushoverAnalysis,
  { project, warnings, onProgress }: RunContext,
  onStep?: (pushed: PushedStep) => void,
): Findings<PushoverResult> {
  const { model, units } = project;
  const { node, direction, target, steps = DEFAULT_PUSHOVER_STEPS } = analysis;
  const structure = compileProject(project);
  const { storeys = [] } = structure;
  const pattern = lateralPattern(analysis, model, structure);
  const control = structure.equationOf({ node, dof: direction });
  const elastic = pattern.slice();
  supportedStiffness(structure).solve(elastic);
  if (!(Math.abs(elastic[control]) > 1e-9 * dot(pattern, elastic))) {
    throw analysisFailure(`the pattern does not move node "${node}" in ${direction}. Choose a node at the top.`, [
      'node',
    ]);
  }

  const origin = underGravity(structure, project, activeSprings(structure));
  const { springs } = origin;
  const tally = new IterationTally();
  const pusher = new DisplacementControl(
    structure,
    springs,
    pattern,
    control,
    elastic,
    tally,
    canLoseStrength(project, springs.springs),
  );
  const valueOf = (row: ResponseRow): number =>
    row.derived
      ? row.derived.combine(Float64Array.from(row.derived.parts, valueOf))
      : origin.valueOf(row) + staticValue(row, pusher.state, undefined, springs.excess);
  const outputs = outputsOf(project)
    .filter(hasStaticMeaning)
    .map((output) => ({ output, row: structure.row(output), values: [] as number[] }));

  const limit = collapseLimit(analysis.collapseDrift, project, springs.springs);
  const sways = swaysOf(model, structure);
  const where = (displacement: number): string => `at a displacement of ${formatNumber(displacement)} ${units.length}`;
  const [displacements, baseShears]: number[][] = [[], []];
  let collapse: Collapse | undefined;
  let failure: string | undefined;
  let spentLaws: string[] = [];
  for (let step = 0; step <= steps && !collapse && spentLaws.length === 0; step++) {
    const at = (target * step) / steps + 0;
    try {
      if (step > 0) pusher.pushTo(at);
    } catch (error) {
      if (!(error instanceof NotConverged)) throw error;
      const name = springs.springs[error.spring]?.name ?? 'the structure';
      failure =
        `the iteration did not converge ${where(at)}, with ${name} furthest from balance. This is not a collapse: ` +
        'the curve is kept up to there. Where strength falls steeply, the curve may turn back on itself. Control a ' +
        'node just above the part that gives way, or give the laws some hardening.';
      break;
    }
    tally.endStep();
    onStep?.({ step, structure, springs, valueOf });
    displacements.push(at);
    baseShears.push(pusher.state[structure.size]);
    for (const { row, values } of outputs) values.push(valueOf(row));
    const collapsed = collapsedStorey(
      sways,
      sways.map(({ drift }) => valueOf(drift)),
      limit,
    );
    if (collapsed) warnings.push(collapseWarning((collapse = { ...collapsed, at }), where(at), structure));
    spentLaws = spentLawWarnings(springs);
    onProgress({ stage: 'Pushing', fraction: step / steps });
  }

  const { rows, arrange } = fieldRows(model, structure);
  const profile = storeyProfile(structure.storeys, profileRows(storeys).map(valueOf));
  if (!springs.isDamper.includes(0))
    warnings.push('The model has no law that yields, so its curve is a straight line.');
  const spent = baseShears.findIndex((shear) => shear * baseShears[1] < 0);
  if (spent >= 0) {
    warnings.push(
      `No lateral strength is left ${where(displacements[spent])}. From there on the base shear holds the model back from falling.`,
    );
  }
  warnings.push(
    ...spentLaws.map((warning) => `${warning} The push stopped at that step.`),
    ...largeDriftWarnings(profile, limit),
  );
  const largest = (values: number[]): number => largestMagnitude(Float64Array.from(values));
  const fields = arrange(rows.map(valueOf));
  delete fields.elements['damper-force'];
  return {
    failure,
    fields: {
      displacements,
      baseShears,
      peakBaseShear: pusher.strength,
      outputs: Object.fromEntries(
        outputs.map(({ output, values }) => [
          output.id,
          {
            peak: largest(values),
            final: values[values.length - 1],
            values,
            unit: unitLabel(probeDimension(output, model), units),
          },
        ]),
      ),
      storeys: profile && { ...profile, absoluteAcceleration: undefined },
      nonlinear: { springs: springs.summaries().filter(({ kind }) => kind === 'law'), iterations: tally.counts },
      collapse,
    },
    data: { fields },
  };
}
