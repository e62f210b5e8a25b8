import { ENOUGH_MASS } from '@shared/thresholds';
import { ritzSpectrum } from '../../linalg/ritz';
import { isZero } from '../../linalg/vectors';
import type { DampedStructure } from '../../system/damped-structure';
import type { GroundCoupling } from '../../system/structure';
import type { Forcing } from './problem';

const LANCZOS_STEPS = 24;

/** Modes this far below the shift are rigid-body modes. */
const RIGID = 1e-6;

/** The ground's share in the answer does not depend on its signal or scale, so it is found once for each structure. */
const reachedByGround = new WeakMap<GroundCoupling, number>();

/**
 * The shortest period that matters: the modes down to it hold 90% of the mass that the ground drives, of the static
 * strain energy under each force, and of the energy of the initial conditions. Null when nothing oscillates.
 * Lanczos steps started from each load give those shares without the modes themselves.
 */
export function governingPeriod({ structure, modes }: DampedStructure, { patterns, u0, v0 }: Forcing): number | null {
  const { shift, factorisation } = modes.shifted;
  const deflect = (force: Float64Array): Float64Array => {
    const x = force.slice();
    factorisation.solve(x);
    return x;
  };

  function eigenvalueReached(start: Float64Array, measure: 'mass' | 'strain'): number {
    if (isZero(start)) return 0;
    const steps = Math.min(LANCZOS_STEPS, modes.available + 2);
    const { values, weights } = ritzSpectrum((_, momentum) => deflect(momentum), structure.mass, start, steps);
    const spectrum = values
      .map((inverse, i) => ({ eigenvalue: 1 / inverse - shift, weight: weights[i] }))
      .filter(({ eigenvalue }) => eigenvalue > RIGID * shift || (measure === 'mass' && eigenvalue > -shift))
      .filter(({ eigenvalue }) => eigenvalue < Infinity)
      .map(({ eigenvalue, weight }) => ({ eigenvalue, share: measure === 'mass' ? weight : weight * eigenvalue }))
      .reverse();
    let missing = ENOUGH_MASS * spectrum.reduce((sum, { share }) => sum + share, 0);
    return spectrum.find(({ share }) => (missing -= share) <= 0)?.eigenvalue ?? 0;
  }

  function byGround(coupling: GroundCoupling): number {
    if (!reachedByGround.has(coupling)) reachedByGround.set(coupling, eigenvalueReached(coupling.influence, 'mass'));
    return reachedByGround.get(coupling)!;
  }

  const eigenvalue = Math.max(
    eigenvalueReached(u0, 'strain'),
    eigenvalueReached(v0, 'mass'),
    ...patterns.map(({ excitation, force }) =>
      excitation.type === 'ground'
        ? byGround(structure.ground[excitation.direction]!)
        : eigenvalueReached(deflect(force), 'strain'),
    ),
  );
  return eigenvalue > RIGID * shift ? (2 * Math.PI) / Math.sqrt(eigenvalue) : null;
}
