import type { SymmetricMatrix } from './sparse';
import { tridiagonalEigen } from './symmetric-eigen';
import { addScaled, dot, scale } from './vectors';

/** Ascending values, and the share of the start vector's M-norm that each stands for. */
export interface RitzSpectrum {
  values: number[];
  weights: number[];
}

const EXHAUSTED = 1e-12;

/**
 * Lanczos steps on an operator that is symmetric in the M inner product, given as `apply(x, Mx)`. The values and
 * weights are the Gauss rule for the start vector's spectral distribution, which lost orthogonality does not spoil,
 * so no vector is kept (Golub and Meurant, Matrices, Moments and Quadrature, 2010).
 */
export function ritzSpectrum(
  apply: (x: Float64Array, massTimesX: Float64Array) => Float64Array,
  mass: SymmetricMatrix,
  start: Float64Array,
  steps: number,
): RitzSpectrum {
  const diagonal: number[] = [];
  const beside: number[] = [];
  let previous: Float64Array = new Float64Array(start.length);
  let current: Float64Array = start.slice();
  while (diagonal.length < steps) {
    const weighted = mass.times(current);
    const norm = Math.sqrt(dot(current, weighted));
    if (!(norm > EXHAUSTED * Math.abs(diagonal.at(-1) ?? 0))) break;
    if (diagonal.length > 0) beside.push(norm);
    scale(current, 1 / norm);
    scale(weighted, 1 / norm);
    const next = apply(current, weighted);
    addScaled(next, -norm, previous);
    const along = dot(next, weighted);
    addScaled(next, -along, current);
    diagonal.push(along);
    [previous, current] = [current, next];
  }
  const { values, vectors } = tridiagonalEigen(Float64Array.from(diagonal), Float64Array.from(beside), [0]);
  return { values, weights: vectors.map(([first]) => first ** 2) };
}
