import type { HarmonicExcitation } from '@shared/project/analyses';
import type { CaseShare, StaticLoad } from '@shared/project/loads';
import type { Project } from '@shared/project/project';
import { accelerationFactor } from '@shared/units';
import { addScaled, sparseDot } from '../linalg/vectors';
import type { AppliedLoad, ResponseRow, Structure } from './structure';

/** A load of fixed shape, per unit of its signal. */
export interface LoadPattern {
  force: Float64Array;
  /** What it adds to a response quantity at once, apart from the motion it causes. */
  directEffect(row: ResponseRow): number;
}

/** Some loads together with a combination of the project's load cases. */
export function combinedLoad(
  structure: Structure,
  project: Project,
  loads: StaticLoad[],
  cases: CaseShare[],
): AppliedLoad {
  const gravity = accelerationFactor('g', project.units);
  const total = structure.apply(loads, gravity);
  for (const { case: wanted, scale = 1 } of cases) {
    const { force, parts } = structure.apply(project.loadCases!.find(({ id }) => id === wanted)!.loads, gravity);
    addScaled(total.force, scale, force);
    addScaled(total.parts, scale, parts);
  }
  return total;
}

/** Serves the excitations of a time history too, whose signal it leaves aside. */
export function loadPattern(structure: Structure, project: Project, excitation: HarmonicExcitation): LoadPattern {
  const { scale = 1 } = excitation;
  switch (excitation.type) {
    case 'ground':
      return {
        force: structure.ground[excitation.direction]!.inertia.map((value) => -scale * value),
        directEffect: ({ ground }) => scale * (ground?.[excitation.direction] ?? 0),
      };
    case 'force': {
      const force = new Float64Array(structure.size);
      force[structure.equationOf(excitation)] = scale;
      return { force, directEffect: () => 0 };
    }
    case 'load-case': {
      const { force, parts } = combinedLoad(structure, project, [], [excitation]);
      return { force, directEffect: ({ applied }) => (applied ? sparseDot(applied, parts) : 0) };
    }
  }
}
