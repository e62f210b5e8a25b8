import type { NodeProbe } from '@shared/project/outputs';
import type { ByDirection } from '@shared/results';
import { sparseOf, type SparseVector } from '../linalg/vectors';
import type { ResponseRow } from './structure';

/** `ground` is how far the dof moves with the ground. */
export function motionRow(quantity: NodeProbe['quantity'], at: SparseVector, ground: ByDirection<number>): ResponseRow {
  return quantity === 'absolute-acceleration' ? { acceleration: at, ground } : { [quantity]: at };
}

export function unitVector(equation: number): SparseVector {
  return { indices: [equation], values: [1] };
}

/** ιᵀK·u from K·ι, with the rounding error of the entries that cancel removed. */
export function baseShearRow(stiffnessTimesInfluence: Float64Array, stiffnessDiagonal: Float64Array): ResponseRow {
  const cleaned = stiffnessTimesInfluence.map((value, i) =>
    Math.abs(value) > 8 * Number.EPSILON * stiffnessDiagonal[i] ? value : 0,
  );
  return { displacement: sparseOf(cleaned) };
}
