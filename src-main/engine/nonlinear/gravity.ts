import type { Project } from '@shared/project/project';
import { isNonlinearLaw } from '@shared/project/springs';
import { supportedStiffness } from '../modes/shifted';
import { combinedLoad } from '../system/load-patterns';
import { staticValue } from '../system/rows';
import type { ResponseRow, Spring, Structure } from '../system/structure';
import { applyGradually } from './load-control';
import { SpringSet } from './spring-set';

/** A structure at rest under the loads that are held on it, from which an analysis measures its own motion. */
export interface Origin {
  springs: SpringSet;
  /** A response quantity in that state. */
  valueOf(row: ResponseRow): number;
}

/** The structure's springs, with those that can yield kept on their initial line if it is to stay `elastic`. */
export function activeSprings({ springs }: Structure, elastic = false): Spring[] {
  return springs.map((spring) =>
    spring.law && !isNonlinearLaw(spring.law, elastic)
      ? { ...spring, law: { type: 'elastic', k: spring.law.k } }
      : spring,
  );
}

/** The displacement under a static load, with the springs left in that state. */
export function solveStatically(
  structure: Structure,
  springs: SpringSet,
  force: Float64Array,
  name: string,
): Float64Array {
  const factorisation = supportedStiffness(structure);
  if (springs.isDamper.includes(0)) return applyGradually(structure, springs, force, name);
  const u = force.slice();
  factorisation.solve(u);
  springs.moveTo(u, new Float64Array(u.length), 0);
  return u;
}

/** Each call starts from new springs, since a run uses them up. */
export function underGravity(structure: Structure, project: Project, active: Spring[]): Origin {
  const springs = new SpringSet(active);
  const { cases = [] } = project.gravity ?? {};
  if (cases.length === 0) return { springs, valueOf: () => 0 };
  const { force, parts } = combinedLoad(structure, project, [], cases);
  const u = solveStatically(structure, springs, force, 'the gravity load');
  const excess = springs.excess.slice();
  springs.restart();
  return { springs, valueOf: (row) => staticValue(row, u, parts, excess) };
}
