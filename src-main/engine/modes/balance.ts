// A shape can be right to nine digits and still give wrong forces, since a stiff member magnifies its roughness.

import type { Dense } from '../linalg/dense';
import { solveAll } from '../linalg/factorisation';
import { OrthonormalBasis } from '../linalg/orthonormal-basis';
import { WIDTH } from '../linalg/strips';
import type { Structure } from '../system/structure';
import type { ShiftedStiffness } from './shifted';

const ACCEPTED_IMBALANCE = 1e-7;

/**
 * Whether (K + σM)·image = M·sum, where `sum` is that of all shapes and `image` that of each over its λ + σ. So one
 * product tests them all. In the norm of M⁻¹, each counts alike.
 */
export function isBalanced(
  { mass, stiffness }: Structure,
  { shift }: ShiftedStiffness,
  sum: Float64Array,
  image: Float64Array,
): boolean {
  const [masses, inertia, elastic] = [mass.diagonal(), mass.times(sum), new Float64Array(sum.length)];
  stiffness.addProductOnce(elastic, 1, image);
  if (shift !== 0) mass.addProductOnce(elastic, shift, image);
  let error = 0;
  let size = 0;
  for (let i = 0; i < masses.length; i++) {
    if (masses[i] === 0) continue;
    error += (elastic[i] - inertia[i]) ** 2 / masses[i];
    size += inertia[i] ** 2 / masses[i];
  }
  return error <= ACCEPTED_IMBALANCE ** 2 * size;
}

/** A step of inverse iteration on the lowest shapes, in their order. */
export function refined({ mass }: Structure, { factorisation }: ShiftedStiffness, shapes: Dense): Dense {
  const images = solveAll(
    factorisation,
    shapes.map((shape) => mass.times(shape)),
  );
  // A solve magnifies what a shape holds of the lower modes, which must come out again.
  const basis = new OrthonormalBasis(mass, 0);
  const found: Dense = [];
  for (let first = 0; first < images.length; first += WIDTH)
    found.push(...basis.extend(images.slice(first, first + WIDTH)));
  return found;
}
