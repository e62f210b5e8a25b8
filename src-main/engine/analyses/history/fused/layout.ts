import type { Kernel } from '../../../kernels/kernel';
import type { Bilinear } from '../../../laws/bilinear';
import type { SimplicialFactorisation } from '../../../linalg/simplicial';
import type { SymmetricMatrix } from '../../../linalg/sparse';
import type { SpringSet } from '../../../nonlinear/spring-set';

// The records of kernels/assembly/march/, as doubles, and the ways in and out of them.

export const DOF_FIELDS = 7;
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

/** Sparse rows, each from its own entry of `start` to the next. */
export interface SparseRows {
  start: Int32Array;
  indices: Int32Array;
  weights: Float64Array;
}

/** Both triangles, without the zeros. */
export function wholeRows(matrix: SymmetricMatrix): SparseRows {
  const start = new Int32Array(matrix.size + 2);
  matrix.forEach((row, column, value) => {
    if (value === 0) return;
    start[row + 2]++;
    if (column !== row) start[column + 2]++;
  });
  for (let i = 2; i < start.length; i++) start[i] += start[i - 1];
  const [indices, weights] = [new Int32Array(start[matrix.size + 1]), new Float64Array(start[matrix.size + 1])];
  const add = (row: number, column: number, value: number): void => {
    indices[start[row + 1]] = column;
    weights[start[row + 1]++] = value;
  };
  matrix.forEach((row, column, value) => {
    if (value === 0) return;
    add(row, column, value);
    if (column !== row) add(column, row, value);
  });
  return { start: start.subarray(0, matrix.size + 1), indices, weights };
}

export function reserveZeros(kernel: Kernel<unknown>, length: number): Float64Array {
  return kernel.doubles(kernel.reserve(8 * length), length).fill(0);
}

function storeTerms(kernel: Kernel<unknown>, { indices, weights }: SparseRows): number {
  const address = kernel.reserve(TERM_BYTES * indices.length);
  const doubles = kernel.doubles(address, 2 * indices.length);
  const integers = kernel.integers(address, 4 * indices.length);
  for (let k = 0; k < indices.length; k++) {
    doubles[2 * k] = weights[k];
    integers[4 * k + 2] = 8 * indices[k];
  }
  return address;
}

export function storeRows(kernel: Kernel<unknown>, rows: SparseRows): number {
  const terms = storeTerms(kernel, rows);
  return kernel.store(rows.start.map((k) => terms + TERM_BYTES * k));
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
  const { start, indices, weights } = springs;
  const terms = storeTerms(kernel, springs);
  const records = reserveZeros(kernel, SPRING_FIELDS * springs.count);
  const integers = kernel.integers(records.byteOffset, 2 * records.length);
  for (let i = 0, at = 0; i < springs.count; i++, at += SPRING_FIELDS) {
    const inline = Math.min(2, start[i + 1] - start[i]);
    for (let k = 0; k < 2 && inline > 0; k++) {
      records[at + k] = k < inline ? weights[start[i] + k] : 0;
      integers[2 * at + 4 + k] = 8 * indices[start[i] + Math.min(k, inline - 1)];
    }
    integers[2 * at + 6] = terms + TERM_BYTES * (start[i] + inline);
    integers[2 * at + 7] = terms + TERM_BYTES * start[i + 1];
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
