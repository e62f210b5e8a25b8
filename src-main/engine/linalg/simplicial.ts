import type { Elimination } from './elimination';
import { ZERO_PIVOT, pivotSigns, type Factorisation } from './factorisation';

/** The rows of L below the diagonal, column by column, sorted. */
export interface FactorColumns {
  start: Int32Array;
  rows: Int32Array;
}

/** A column of L has the rows of that column of A and those of its children in the tree. */
export function factorColumns({ size, columnStart, rows: rowsOfA, parent, counts }: Elimination): FactorColumns {
  const start = new Int32Array(size + 1);
  for (let j = 0; j < size; j++) start[j + 1] = start[j] + counts[j];
  const rows = new Int32Array(start[size]);
  const firstChild = new Int32Array(size).fill(-1);
  const nextSibling = new Int32Array(size);
  const seenIn = new Int32Array(size).fill(-1);
  for (let j = 0; j < size; j++) {
    let end = start[j];
    const include = (row: number): void => {
      if (row === j || seenIn[row] === j) return;
      seenIn[row] = j;
      rows[end++] = row;
    };
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) include(rowsOfA[k]);
    for (let child = firstChild[j]; child >= 0; child = nextSibling[child]) {
      for (let k = start[child]; k < start[child + 1]; k++) include(rows[k]);
    }
    rows.subarray(start[j], end).sort();
    if (parent[j] < 0) continue;
    nextSibling[j] = firstChild[parent[j]];
    firstChild[parent[j]] = j;
  }
  return { start, rows };
}

/** Left-looking LDLᵀ, one column at a time: the quickest for small systems. */
export class SimplicialFactorisation implements Factorisation {
  readonly negativePivots: number;
  readonly zeroPivots: number[];
  private readonly lower: Float64Array;
  private readonly inversePivots: Float64Array;
  private readonly work: Float64Array;

  constructor(
    private readonly elimination: Elimination,
    private readonly columns: FactorColumns,
    values: Float64Array,
  ) {
    const { size, order } = elimination;
    this.lower = new Float64Array(columns.rows.length);
    this.inversePivots = new Float64Array(size);
    this.work = new Float64Array(size);
    this.factor(values);
    ({ negativePivots: this.negativePivots, zeroPivots: this.zeroPivots } = pivotSigns(
      this.inversePivots,
      (place) => order[place],
    ));
  }

  solve(x: Float64Array): void {
    const { size, order } = this.elimination;
    const { start, rows } = this.columns;
    const { lower, inversePivots, work } = this;
    for (let j = 0; j < size; j++) work[j] = x[order[j]];
    for (let j = 0, k = 0; j < size; j++) {
      const value = work[j];
      for (const end = start[j + 1]; k < end; k++) work[rows[k]] -= lower[k] * value;
    }
    for (let j = size - 1, k = start[size] - 1; j >= 0; j--) {
      let value = work[j] * inversePivots[j];
      for (const first = start[j]; k >= first; k--) value -= lower[k] * work[rows[k]];
      x[order[j]] = work[j] = value;
    }
  }

  private factor(values: Float64Array): void {
    const { size, columnStart, rows: rowsOfA, sources } = this.elimination;
    const { start, rows } = this.columns;
    const { lower, inversePivots, work } = this;
    const pivots = new Float64Array(size);
    // Each finished column waits in the list of the next row that it has an entry in.
    const waiting = new Int32Array(size).fill(-1);
    const nextWaiting = new Int32Array(size);
    const cursor = new Int32Array(size);
    const enqueue = (column: number, k: number): void => {
      if (k === start[column + 1]) return;
      cursor[column] = k;
      nextWaiting[column] = waiting[rows[k]];
      waiting[rows[k]] = column;
    };

    for (let j = 0; j < size; j++) {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) work[rowsOfA[k]] = values[sources[k]];
      const diagonal = work[j];
      for (let column = waiting[j], next; column >= 0; column = next) {
        next = nextWaiting[column];
        const multiple = lower[cursor[column]] * pivots[column];
        for (let k = cursor[column]; k < start[column + 1]; k++) work[rows[k]] -= lower[k] * multiple;
        enqueue(column, cursor[column] + 1);
      }
      pivots[j] = work[j];
      work[j] = 0;
      inversePivots[j] = Math.abs(pivots[j]) > ZERO_PIVOT * Math.abs(diagonal) ? 1 / pivots[j] : 0;
      for (let k = start[j]; k < start[j + 1]; k++) {
        lower[k] = work[rows[k]] * inversePivots[j];
        work[rows[k]] = 0;
      }
      enqueue(j, start[j]);
    }
  }
}
