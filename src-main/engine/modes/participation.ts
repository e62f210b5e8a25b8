import type { Direction } from '@shared/project/references';
import type { ByDirection } from '@shared/results';
import { factorise } from '../linalg/factorise';
import type { SymmetricMatrix } from '../linalg/sparse';
import { addScaled, dot, invert, product } from '../linalg/vectors';
import type { GroundCoupling, Structure } from '../system/structure';
import type { Mode } from './mode-finder';

export function byDirection<Value>(
  structure: Structure,
  valueOf: (coupling: GroundCoupling, direction: Direction) => Value,
): ByDirection<Value> {
  return Object.fromEntries(
    Object.entries(structure.ground).map(([direction, coupling]) => [
      direction,
      valueOf(coupling, direction as Direction),
    ]),
  );
}

export function participationFactors(modes: Mode[], { inertia }: GroundCoupling): number[] {
  return modes.map(({ shape }) => dot(shape, inertia));
}

const MOST_ITERATIONS = 60;

/**
 * Σ Γ² over all modes, which is (Mι)ᵀM⁻¹(Mι). Scaled by its diagonal, a consistent mass matrix is so well conditioned
 * that a few conjugate-gradient steps cost less than its factor (Wathen, 1987). Any other matrix is factored.
 */
export function freeMass(mass: SymmetricMatrix, { inertia }: GroundCoupling): number {
  const inverse = invert(mass.diagonal());
  const precondition = (x: Float64Array): Float64Array => product(x, inverse);
  if (mass.isDiagonal) return dot(inertia, precondition(inertia));
  const residual = inertia.slice();
  let direction = precondition(residual);
  let size = dot(residual, direction);
  let total = 0;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    if (size <= Number.EPSILON * total) return total;
    const image = mass.times(direction);
    const step = size / dot(direction, image);
    total += step * size;
    addScaled(residual, -step, image);
    const next = precondition(residual);
    const nextSize = dot(residual, next);
    addScaled(next, nextSize / size, direction);
    [direction, size] = [next, nextSize];
  }
  const solution = inertia.slice();
  factorise(mass).solve(solution);
  return dot(solution, inertia);
}

/** The share of the free mass that the modes hold; all of it where there is none. */
export function massCaptured(modes: Mode[], mass: SymmetricMatrix, coupling: GroundCoupling): number {
  const free = freeMass(mass, coupling);
  const held = participationFactors(modes, coupling).reduce((sum, factor) => sum + factor ** 2, 0);
  return free > 0 ? Math.min(1, held / free) : 1;
}
