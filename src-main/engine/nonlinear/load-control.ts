import { formatPercent } from '@shared/format';
import { analysisFailure } from '@shared/problems';
import { adjustableSolver } from '../linalg/adjustable';
import type { Structure } from '../system/structure';
import { Newton } from './newton';
import type { SpringSet } from './spring-set';

const INCREMENTS = 20;
const LEAST_INCREMENT = 1e-5;
/** A spring that would move this many times its elastic range, in one increment, has become a mechanism. */
const RUNAWAY = 1e5;

/** Sets the Newton iteration for a static step from no displacement, in which dampers take no part. */
export function staticGains(springs: SpringSet): Float64Array {
  return Float64Array.from(springs.isDamper, (isDamper) => 1 - isDamper);
}

export function setStaticBase(newton: Newton, springs: SpringSet): void {
  for (let i = 0; i < springs.count; i++) newton.base[i] = springs.isDamper[i] ? 0 : springs.originDeformation[i];
}

function runaway({ coordinate }: Newton, { springs, count, coordinate: committed }: SpringSet): number | undefined {
  for (let i = 0; i < count; i++) {
    const { law } = springs[i];
    if (law && 'fy' in law && Math.abs(coordinate[i] - committed[i]) > (RUNAWAY * law.fy) / law.k) return i;
  }
  return undefined;
}

/** Raises a load in proportion from nothing, commits the springs as it goes, and returns the displacement. */
export function applyGradually(
  structure: Pick<Structure, 'size' | 'stiffness'>,
  springs: SpringSet,
  force: Float64Array,
  name: string,
): Float64Array {
  const gains = staticGains(springs);
  const solver = adjustableSolver(structure.stiffness, springs.vectors);
  const newton = new Newton(springs, { solver, length: structure.size, gains });
  setStaticBase(newton, springs);
  const still = new Float64Array(structure.size);
  let u = still;
  for (let reached = 0, increment = 1 / INCREMENTS; reached < 1;) {
    const share = Math.min(1, reached + increment);
    const x = force.map((value) => share * value);
    const failed = newton.solve(x) ? runaway(newton, springs) : newton.worst;
    if (failed === undefined) {
      springs.moveTo((u = x), still, 0);
      reached = share;
      increment = Math.min(2 * increment, 1 / INCREMENTS);
    } else if ((increment /= 2) < LEAST_INCREMENT) {
      throw analysisFailure(
        `no equilibrium was found beyond ${formatPercent(reached, 3)} of ${name}, with ${springs.springs[failed].name} giving way. ` +
          'The load may be more than the model can carry: lower it, or strengthen the model.',
      );
    }
  }
  return u;
}
