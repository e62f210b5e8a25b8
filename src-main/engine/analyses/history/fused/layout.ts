import type { Kernel } from '../../../kernels/kernel';
import type { Bilinear } from '../../../laws/bilinear';
import { couplingOf, type SparseRows } from '../../../linalg/coupling';
import type { SimplicialFactorisation } from '../../../linalg/simplicial';
import type { SymmetricMatrix } from '../../../linalg/sparse';
import type { SpringSet } from '../../../nonlinear/spring-set';

// The records of kernels/assembly/march/, as doubles, and the ways in and out of them.

/** Springs, dofs and rows each start with a combination. */
export const OWN_FIELDS_AT = 4;
export const DOF_FIELDS = 14;
export const ROW_FIELDS = ['values', 'lowest', 'highest', 'peaks', 'peakSteps', 'tailSums'] as const;
export const TOTALS = { step: 0, iterations: 4, mostIterations: 5, largest: 7, nextSample: 10, length: 11 };

const TERM_BYTES = 16;
const [LAW_AT, SET_AT, TRIAL_AT, SPRING_FIELDS] = [4, 7, 20, 28];
const SET_FIELDS = [
  'initial',
  'limits',
  'originDeformation',
  'originExcess',
  'originForce',
  'originStored',
  'deformation',
  'force',
  'tangent',
  'work',
  'peakDeformation',
  'peakForce',
  'yieldsAt',
] as const;

export function reserveZeros(kernel: Kernel<unknown>, length: number): Float64Array {
  return kernel.doubles(kernel.reserve(8 * length), length).fill(0);
}

/** Makes a record of so many `fields` for each row, and starts it with that row as a combination. */
export function storeRows(
  kernel: Kernel<unknown>,
  { start, indices, weights }: SparseRows,
  fields = OWN_FIELDS_AT,
): Float64Array {
  const count = start.length - 1;
  const [records, terms] = [reserveZeros(kernel, fields * count), reserveZeros(kernel, 2 * indices.length)];
  const addresses = kernel.integers(records.byteOffset, 2 * records.length);
  const offsets = kernel.integers(terms.byteOffset, 2 * terms.length);
  for (let row = 0, at = 0, term = 0; row < count; row++, at += fields) {
    const [first, end] = [start[row], start[row + 1]];
    for (let k = 0; k < 2 && first < end; k++) {
      records[at + k] = first + k < end ? weights[first + k] : 0;
      addresses[2 * at + 4 + k] = 8 * indices[Math.min(first + k, end - 1)];
    }
    if (end - first <= 2) continue;
    addresses[2 * at + 6] = terms.byteOffset + TERM_BYTES * term;
    for (let k = first + 2; k < end; k++, term++) {
      terms[2 * term] = weights[k];
      offsets[4 * term + 2] = 8 * indices[k];
    }
    addresses[2 * at + 7] = terms.byteOffset + TERM_BYTES * term;
  }
  return records;
}

export function storeCoupling(kernel: Kernel<unknown>, matrix: SymmetricMatrix): number {
  return matrix.isDiagonal ? 0 : storeRows(kernel, couplingOf(matrix)).byteOffset;
}

/** Returns the addresses of the factor's parts, and a function that copies its values again. */
export function storeFactor(
  kernel: Kernel<unknown>,
  { elimination: { order }, columns, lower, inversePivots }: SimplicialFactorisation,
): [Record<string, number>, () => void] {
  const [ownLower, ownPivots] = [reserveZeros(kernel, lower.length), reserveZeros(kernel, inversePivots.length)];
  const addresses = {
    pivotOffsets: kernel.store(order.map((equation) => 8 * equation)),
    columnEnds: kernel.store(columns.start.map((k) => 4 * k)),
    lowerOffsets: kernel.store(columns.rows.map((place) => 8 * order[place])),
    lower: ownLower.byteOffset,
    inversePivots: ownPivots.byteOffset,
  };
  return [addresses, () => (ownLower.set(lower), ownPivots.set(inversePivots))];
}

export function storeSprings(kernel: Kernel<unknown>, springs: SpringSet): Float64Array {
  const records = storeRows(kernel, springs, SPRING_FIELDS);
  for (let i = 0, at = 0; i < springs.count; i++, at += SPRING_FIELDS) {
    const { hardened, reach, plastic } = springs.laws[i] as Bilinear;
    records.set([hardened, reach, plastic], at + LAW_AT);
    // No tangent is in the factor yet.
    records.set([springs.deformation[i], springs.force[i], NaN], at + TRIAL_AT);
  }
  SET_FIELDS.forEach((name, field) => scatter(springs[name], records, SET_AT + field));
  return records;
}

export function retrieveSprings(records: Float64Array, springs: SpringSet, excess: Float64Array): void {
  SET_FIELDS.forEach((name, field) => gather(springs[name], records, SET_AT + field));
  springs.coordinate.set(springs.deformation);
  springs.peakCoordinate.set(springs.peakDeformation);
  springs.excess.set(excess);
  (springs.laws as Bilinear[]).forEach((law, i) => {
    law.plastic = records[SPRING_FIELDS * i + LAW_AT + 2];
    law.trial(springs.deformation[i]);
  });
}

/** Sets one field of every record. */
export function scatter(values: Float64Array | Int32Array, records: Float64Array, field: number): void {
  const fields = records.length / values.length;
  for (let i = 0; i < values.length; i++) records[fields * i + field] = values[i];
}

export function gather(values: Float64Array | Int32Array, records: Float64Array, field: number): void {
  const fields = records.length / values.length;
  for (let i = 0; i < values.length; i++) values[i] = records[fields * i + field];
}
