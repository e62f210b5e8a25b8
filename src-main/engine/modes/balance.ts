// A shape can be right to nine digits and still give wrong forces, since a stiff member magnifies its roughness.

import type { Dense } from '../linalg/dense';
import { solveAll } from '../linalg/factorisation';
import { OrthonormalBasis } from '../linalg/orthonormal-basis';
import { WIDTH } from '../linalg/strips';
import { dot, invert, product } from '../linalg/vectors';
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
  const imbalance = mass.times(sum);
  const size = dot(sum, imbalance);
  stiffness.addProductOnce(imbalance, -1, image);
  if (shift !== 0) mass.addProductOnce(imbalance, -shift, image);
  const weighted = invert(mass.diagonal());
  return dot(imbalance, product(imbalance, weighted, weighted)) <= ACCEPTED_IMBALANCE ** 2 * size;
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
