import { SymmetricMatrix } from './sparse';
import type { SparseVector } from './vectors';

const LEAST_CAPACITY = 64;

/** Gathers the entries of a symmetric matrix in any order, and sums those that share a place. */
export class MatrixBuilder {
  private rows: Int32Array;
  private columns: Int32Array;
  private values: Float64Array;
  private count = 0;
  private readonly diagonal: Float64Array;

  constructor(
    readonly size: number,
    expectedEntries = 0,
  ) {
    const capacity = Math.max(expectedEntries, LEAST_CAPACITY);
    this.rows = new Int32Array(capacity);
    this.columns = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
    this.diagonal = new Float64Array(size);
  }

  /** From a list of rows, of which the two triangles are averaged. */
  static fromRows(rows: ArrayLike<number>[]): SymmetricMatrix {
    const builder = new MatrixBuilder(rows.length);
    rows.forEach((row, i) => {
      for (let j = 0; j <= i; j++) if (row[j] !== 0) builder.add(i, j, (row[j] + rows[j][i]) / 2);
    });
    return builder.build();
  }

  /** Adds to the entry and, off the diagonal, to its mirror image. */
  add(row: number, column: number, value: number): void {
    if (row === column) {
      this.diagonal[row] += value;
      return;
    }
    if (this.count === this.values.length) this.grow();
    this.rows[this.count] = Math.max(row, column);
    this.columns[this.count] = Math.min(row, column);
    this.values[this.count++] = value;
  }

  /** Adds factor·b·bᵀ: the matrix of a spring or dashpot whose deformation is bᵀu. */
  addOuterProduct(factor: number, { indices, values }: SparseVector): void {
    indices.forEach((row, i) => {
      indices.forEach((column, j) => {
        if (column <= row) this.add(row, column, factor * values[i] * values[j]);
      });
    });
  }

  build(positions?: Float64Array[]): SymmetricMatrix {
    const { size, count, rows, columns, values } = this;
    if (count === 0) return SymmetricMatrix.diagonal(this.diagonal);

    const bucketEnd = new Int32Array(size + 1);
    for (let k = 0; k < count; k++) bucketEnd[rows[k] + 1]++;
    for (let i = 0; i < size; i++) bucketEnd[i + 1] += bucketEnd[i];
    const byRow = new Int32Array(count);
    for (let k = 0; k < count; k++) byRow[bucketEnd[rows[k]]++] = k;

    const rowStart = new Int32Array(size + 1);
    const mergedColumns = new Int32Array(count + size);
    const mergedValues = new Float64Array(count + size);
    const seenInRow = new Int32Array(size).fill(-1);
    const sums = new Float64Array(size);
    for (let i = 0, next = 0, end = 0; i < size; i++) {
      const start = end;
      for (; next < bucketEnd[i]; next++) {
        const column = columns[byRow[next]];
        if (seenInRow[column] !== i) {
          seenInRow[column] = i;
          sums[column] = 0;
          let place = end++;
          for (; place > start && mergedColumns[place - 1] > column; place--) {
            mergedColumns[place] = mergedColumns[place - 1];
          }
          mergedColumns[place] = column;
        }
        sums[column] += values[byRow[next]];
      }
      for (let k = start; k < end; k++) mergedValues[k] = sums[mergedColumns[k]];
      mergedColumns[end] = i;
      mergedValues[end++] = this.diagonal[i];
      rowStart[i + 1] = end;
    }
    // What is left over was never touched, so it takes no memory.
    const pattern = { size, rowStart, columns: mergedColumns.subarray(0, rowStart[size]), positions };
    return new SymmetricMatrix(pattern, mergedValues.subarray(0, rowStart[size]));
  }

  private grow(): void {
    const capacity = 2 * this.values.length;
    const [rows, columns, values] = [new Int32Array(capacity), new Int32Array(capacity), new Float64Array(capacity)];
    rows.set(this.rows);
    columns.set(this.columns);
    values.set(this.values);
    [this.rows, this.columns, this.values] = [rows, columns, values];
  }
}
