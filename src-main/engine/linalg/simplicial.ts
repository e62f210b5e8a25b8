import { zeros } from './dense';
import { inverseOrder, type Elimination } from './elimination';
import { ZERO_PIVOT, pivotSigns, type Factorisation } from './factorisation';
import type { SparseVector } from './vectors';

const LEAST_PIVOT_SHARE = 1e-4;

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
  readonly lower: Float64Array;
  readonly inversePivots: Float64Array;
  private readonly pivots: Float64Array;
  private readonly work: Float64Array;
  /** While factoring, each finished column waits in the list of the next row that it has an entry in. */
  private readonly lists: Record<'waiting' | 'nextWaiting' | 'cursor', Int32Array>;
  private places?: Int32Array;

  constructor(
    readonly elimination: Elimination,
    readonly columns: FactorColumns,
    values: Float64Array,
  ) {
    const { size } = elimination;
    this.lower = new Float64Array(columns.rows.length);
    [this.inversePivots, this.pivots, this.work] = zeros(3, size);
    this.lists = { waiting: new Int32Array(size), nextWaiting: new Int32Array(size), cursor: new Int32Array(size) };
    this.factor(values);
  }

  get negativePivots(): number {
    return pivotSigns(this.inversePivots, (place) => place).negativePivots;
  }

  get zeroPivots(): number[] {
    return pivotSigns(this.inversePivots, (place) => this.elimination.order[place]).zeroPivots;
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

  /**
   * Adds weight·b·bᵀ, whose entries the pattern must have, by method C1 of Gill, Golub, Murray and Saunders (1974).
   * Returns false, with the factor spoilt, when a pivot loses too many digits.
   */
  update(weight: number, { indices, values }: SparseVector): boolean {
    const { size, parent, order } = this.elimination;
    const { start, rows } = this.columns;
    const { lower, pivots, inversePivots, work } = this;
    const places = (this.places ??= inverseOrder(order));
    work.fill(0);
    let first = indices.length > 0 ? size : -1;
    indices.forEach((equation, k) => {
      work[places[equation]] += values[k];
      first = Math.min(first, places[equation]);
    });
    for (let j = first; j >= 0; j = parent[j]) {
      const entry = work[j];
      const pivot = pivots[j] + weight * entry * entry;
      if (!(Math.abs(pivot) > LEAST_PIVOT_SHARE * Math.abs(pivots[j])) || inversePivots[j] === 0) return false;
      inversePivots[j] = 1 / pivot;
      const gain = weight * entry * inversePivots[j];
      weight *= pivots[j] * inversePivots[j];
      pivots[j] = pivot;
      for (let k = start[j]; k < start[j + 1]; k++) lower[k] += gain * (work[rows[k]] -= entry * lower[k]);
    }
    return true;
  }

  /** Factors a matrix of the same pattern in place of the present one. */
  factor(values: Float64Array): void {
    const { size, columnStart, rows: rowsOfA, sources } = this.elimination;
    const { start, rows } = this.columns;
    const { lower, inversePivots, pivots, work } = this;
    const { waiting, nextWaiting, cursor } = this.lists;
    waiting.fill(-1);
    work.fill(0);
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
