import { blockProduct, type Product } from './block-product';
import { largestMagnitude, product } from './vectors';

/** Where the lower triangle of a symmetric matrix has entries, row by row. Each row is sorted and ends on the diagonal. */
export interface Pattern {
  size: number;
  rowStart: Int32Array;
  columns: Int32Array;
  /** Where each equation lies in space, one array an axis. It only guides the order of elimination. */
  positions?: Float64Array[];
}

/** In entries. A smaller matrix is multiplied where it lies. */
const KERNEL_FROM = 2000;

/** Its values must not change once it has been multiplied by or measured. */
export class SymmetricMatrix {
  private product?: Product;
  private largest?: number;

  constructor(
    readonly pattern: Pattern,
    readonly values: Float64Array,
  ) {}

  static diagonal(values: Float64Array): SymmetricMatrix {
    const size = values.length;
    const rowStart = new Int32Array(size + 1);
    for (let i = 0; i <= size; i++) rowStart[i] = i;
    return new SymmetricMatrix({ size, rowStart, columns: rowStart.subarray(0, size) }, values);
  }

  get size(): number {
    return this.pattern.size;
  }

  get isDiagonal(): boolean {
    return this.values.length === this.size;
  }

  /** In magnitude. */
  get largestDiagonal(): number {
    return (this.largest ??= largestMagnitude(this.diagonal()));
  }

  diagonal(): Float64Array {
    if (this.isDiagonal) return this.values.slice();
    const { size, rowStart } = this.pattern;
    const diagonal = new Float64Array(size);
    for (let i = 0; i < size; i++) diagonal[i] = this.values[rowStart[i + 1] - 1];
    return diagonal;
  }

  /** y += factor·A·x */
  addProduct(y: Float64Array, factor: number, x: Float64Array): void {
    const { size, values } = this;
    if (this.isDiagonal) for (let i = 0; i < size; i++) y[i] += factor * values[i] * x[i];
    else if (values.length < KERNEL_FROM) this.addProductOnce(y, factor, x);
    else (this.product ??= blockProduct(this.pattern, values))(y, factor, x);
  }

  /** The same without the copy that makes further products quicker. */
  addProductOnce(y: Float64Array, factor: number, x: Float64Array): void {
    const { size, rowStart, columns } = this.pattern;
    const { values } = this;
    for (let i = 0, k = 0; i < size; i++, k++) {
      const own = factor * x[i];
      let sum = 0;
      for (const diagonal = rowStart[i + 1] - 1; k < diagonal; k++) {
        const j = columns[k];
        sum += values[k] * x[j];
        y[j] += values[k] * own;
      }
      y[i] += factor * sum + values[k] * own;
    }
  }

  times(x: Float64Array, result: Float64Array = new Float64Array(this.size)): Float64Array {
    if (this.isDiagonal) product(this.values, x, result);
    else this.addProduct(result.fill(0), 1, x);
    return result;
  }

  /** |x|ᵀ|A||x|: the size of the terms in xᵀAx, and so the scale of its rounding error. */
  absoluteForm(x: Float64Array): number {
    const { size, rowStart, columns } = this.pattern;
    let total = 0;
    for (let i = 0, k = 0; i < size; i++, k++) {
      let sum = 0;
      for (const diagonal = rowStart[i + 1] - 1; k < diagonal; k++) sum += Math.abs(this.values[k] * x[columns[k]]);
      total += Math.abs(x[i]) * (2 * sum + Math.abs(this.values[k] * x[i]));
    }
    return total;
  }

  /** Visits the lower triangle. */
  forEach(visit: (row: number, column: number, value: number) => void): void {
    const { size, rowStart, columns } = this.pattern;
    for (let i = 0; i < size; i++) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) visit(i, columns[k], this.values[k]);
    }
  }

  /** The diagonal stays whole. */
  withoutZeros(): SymmetricMatrix {
    const { size, rowStart: oldStart, columns: oldColumns, positions } = this.pattern;
    const [rowStart, columns] = [new Int32Array(size + 1), new Int32Array(oldColumns.length)];
    const values = new Float64Array(oldColumns.length);
    for (let i = 0, end = 0; i < size; i++) {
      for (let k = oldStart[i]; k < oldStart[i + 1]; k++) {
        if (this.values[k] === 0 && oldColumns[k] !== i) continue;
        columns[end] = oldColumns[k];
        values[end++] = this.values[k];
      }
      rowStart[i + 1] = end;
    }
    // What is left over was never touched, so it takes no memory.
    const pattern = { size, rowStart, columns: columns.subarray(0, rowStart[size]), positions };
    return new SymmetricMatrix(pattern, values.subarray(0, rowStart[size]));
  }

  /** The matrix with every other equation replaced by that of the identity. */
  restrictedTo(kept: (equation: number) => boolean): SymmetricMatrix {
    const values = new Float64Array(this.values.length);
    let k = 0;
    this.forEach((row, column, value) => {
      values[k++] = kept(row) && kept(column) ? value : Number(row === column);
    });
    return new SymmetricMatrix(this.pattern, values);
  }
}
