import type { MotionQuantity, StoreyProbe } from '@shared/project/outputs';
import type { ByDirection } from '@shared/results';
import type { SymmetricMatrix } from '../linalg/sparse';
import { sparseDot, sparseOf, type SparseVector } from '../linalg/vectors';
import type { ResponseRow, StoreyRows } from './structure';

/** `ground` is how far the dof moves with the ground. */
export function motionRow(quantity: MotionQuantity, at: SparseVector, ground: ByDirection<number>): ResponseRow {
  return quantity === 'absolute-acceleration' ? { acceleration: at, ground } : { [quantity]: at };
}

export function unitVector(equation: number): SparseVector {
  return { indices: [equation], values: [1] };
}

/** ιᵀK·u, with the rounding error of the entries of K·ι that cancel removed. */
export function baseShearRow(stiffness: SymmetricMatrix, influence: Float64Array): ResponseRow {
  const diagonal = stiffness.diagonal();
  const weights = stiffness
    .times(influence)
    .map((value, i) => (Math.abs(value) > 64 * Number.EPSILON * diagonal[i] ? value : 0));
  return { displacement: sparseOf(weights) };
}

export function storeyRow(storeys: StoreyRows[], { storey, quantity }: StoreyProbe): ResponseRow {
  return storeys[Number(storey) - 1][quantity === 'storey-drift' ? 'drift' : 'shear'];
}

/** The sum of rows of forces or displacements. */
export function sumOfRows(rows: ResponseRow[]): ResponseRow {
  const sum: ResponseRow = {};
  for (const part of ['displacement', 'velocity', 'applied'] as const) {
    const weights = new Map<number, number>();
    for (const { [part]: vector } of rows) {
      vector?.indices.forEach((index, k) => weights.set(index, (weights.get(index) ?? 0) + vector.values[k]));
    }
    if (weights.size > 0) sum[part] = { indices: [...weights.keys()], values: [...weights.values()] };
  }
  return sum;
}

/** The value of a row for a structure at rest in `u`, under a load with these parts. */
export function staticValue(row: ResponseRow, u: Float64Array, loadParts?: Float64Array): number {
  const { displacement, applied, derived } = row;
  if (derived) return derived.combine(Float64Array.from(derived.parts, (part) => staticValue(part, u, loadParts)));
  return (displacement ? sparseDot(displacement, u) : 0) + (applied && loadParts ? sparseDot(applied, loadParts) : 0);
}
