import { addScaled, dot } from './vectors';

/** A small matrix as a list of rows. */
export type Dense = Float64Array[];

export function zeros(rows: number, columns = rows): Dense {
  return Array.from({ length: rows }, () => new Float64Array(columns));
}

export function identity(size: number): Dense {
  const result = zeros(size);
  result.forEach((row, i) => (row[i] = 1));
  return result;
}

export function transpose(a: Dense): Dense {
  const result = zeros(a[0].length, a.length);
  a.forEach((row, i) => row.forEach((value, j) => (result[j][i] = value)));
  return result;
}

/** Σ weights[k]·rows[k] */
export function combineRows(weights: Float64Array, rows: Dense): Float64Array {
  const result = new Float64Array(rows[0].length);
  weights.forEach((weight, k) => {
    if (weight !== 0) addScaled(result, weight, rows[k]);
  });
  return result;
}

export function multiply(a: Dense, b: Dense): Dense {
  return a.map((row) => combineRows(row, b));
}

/** a += factor·b */
export function addScaledMatrix(a: Dense, factor: number, b: Dense): void {
  a.forEach((row, i) => addScaled(row, factor, b[i]));
}

/** The matrix of xᵢ·yⱼ, known to be symmetric, such as ΦᵀKΦ from the vectors φ and Kφ. */
export function symmetricProducts(x: Dense, y: Dense): Dense {
  const result = zeros(x.length);
  for (let i = 0; i < x.length; i++) for (let j = 0; j <= i; j++) result[i][j] = result[j][i] = dot(x[i], y[j]);
  return result;
}

/** L with A = L·Lᵀ, each row cut off after the diagonal; null when A is not positive definite. */
export function cholesky(a: Dense): Dense | null {
  const lower: Dense = [];
  for (const [i, source] of a.entries()) {
    const row = source.slice(0, i + 1);
    forwardSubstitute(lower, row);
    const pivot = row[i] - dot(row.subarray(0, i), row);
    if (!(pivot > a.length * Number.EPSILON * source[i])) return null;
    row[i] = Math.sqrt(pivot);
    lower.push(row);
  }
  return lower;
}

/** x ← L⁻¹x */
export function forwardSubstitute(lower: Dense, x: Float64Array): void {
  for (let i = 0; i < lower.length; i++) {
    const row = lower[i];
    let value = x[i];
    for (let j = 0; j < i; j++) value -= row[j] * x[j];
    x[i] = value / row[i];
  }
}

/** x ← L⁻ᵀx */
export function backSubstitute(lower: Dense, x: Float64Array): void {
  for (let i = lower.length - 1; i >= 0; i--) {
    const row = lower[i];
    const value = (x[i] /= row[i]);
    for (let j = 0; j < i; j++) x[j] -= row[j] * value;
  }
}
