import type { SymmetricMatrix } from './sparse';

/** Sparse rows, each from its own entry of `start` to the next. */
export interface SparseRows {
  start: Int32Array;
  indices: Int32Array;
  weights: Float64Array;
}

/** Both triangles, without the diagonal and the zeros. */
export function couplingOf(matrix: SymmetricMatrix): SparseRows {
  const start = new Int32Array(matrix.size + 2);
  if (matrix.isDiagonal) return { start: start.subarray(1), indices: new Int32Array(), weights: new Float64Array() };
  matrix.forEach((row, column, value) => {
    if (value === 0 || column === row) return;
    start[row + 2]++;
    start[column + 2]++;
  });
  for (let i = 2; i < start.length; i++) start[i] += start[i - 1];
  const [indices, weights] = [new Int32Array(start[matrix.size + 1]), new Float64Array(start[matrix.size + 1])];
  const add = (row: number, column: number, value: number): void => {
    indices[start[row + 1]] = column;
    weights[start[row + 1]++] = value;
  };
  matrix.forEach((row, column, value) => {
    if (value === 0 || column === row) return;
    add(row, column, value);
    add(column, row, value);
  });
  return { start: start.subarray(0, matrix.size + 1), indices, weights };
}
