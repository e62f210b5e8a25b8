import type { MotionQuantity, StoreyProbe } from '@shared/project/outputs';
import type { ByDirection } from '@shared/results';
import { sparseDot, sparseOf, type SparseVector } from '../linalg/vectors';
import type { ResponseRow, StoreyRows, Structure } from './structure';

/** `ground` is how far the dof moves with the ground. */
export function motionRow(quantity: MotionQuantity, at: SparseVector, ground: ByDirection<number>): ResponseRow {
  return quantity === 'absolute-acceleration' ? { acceleration: at, ground } : { [quantity]: at };
}

export function unitVector(equation: number): SparseVector {
  return { indices: [equation], values: [1] };
}

/** ιᵀ·f(u), with the rounding error of the entries of K·ι that cancel removed. */
export function baseShearRow(
  { stiffness, springs }: Pick<Structure, 'stiffness' | 'springs'>,
  influence: Float64Array,
): ResponseRow {
  const diagonal = stiffness.diagonal();
  const weights = stiffness
    .times(influence)
    .map((value, i) => (Math.abs(value) > 64 * Number.EPSILON * diagonal[i] ? value : 0));
  const excess = Float64Array.from(springs, ({ law, deformation }) => (law ? sparseDot(deformation, influence) : 0));
  return { displacement: sparseOf(weights), excess: sparseOf(excess) };
}

export function storeyRow(storeys: StoreyRows[], { storey, quantity }: StoreyProbe): ResponseRow {
  return storeys[Number(storey) - 1][quantity === 'storey-drift' ? 'drift' : 'shear'];
}

/** The sum of rows of forces or displacements. */
export function sumOfRows(rows: ResponseRow[]): ResponseRow {
  const sum: ResponseRow = {};
  for (const part of ['displacement', 'velocity', 'excess', 'applied'] as const) {
    const weights = new Map<number, number>();
    for (const { [part]: vector } of rows) {
      vector?.indices.forEach((index, k) => weights.set(index, (weights.get(index) ?? 0) + vector.values[k]));
    }
    if (weights.size > 0) sum[part] = { indices: [...weights.keys()], values: [...weights.values()] };
  }
  return sum;
}

/** The value of a row for a structure at rest in `u`, under a load with these parts and with this excess in its springs. */
export function staticValue(
  row: ResponseRow,
  u: Float64Array,
  loadParts?: Float64Array,
  excess?: Float64Array,
): number {
  const { derived } = row;
  if (derived)
    return derived.combine(Float64Array.from(derived.parts, (part) => staticValue(part, u, loadParts, excess)));
  const term = (weights?: SparseVector, values?: Float64Array): number =>
    weights && values ? sparseDot(weights, values) : 0;
  return term(row.displacement, u) + term(row.applied, loadParts) + term(row.excess, excess);
}
