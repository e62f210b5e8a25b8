/** Over the length of x. Four partial sums keep each addition from waiting for the last. */
export function dot(x: Float64Array, y: Float64Array): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let i = 0;
  for (const whole = x.length - 3; i < whole; i += 4) {
    a += x[i] * y[i];
    b += x[i + 1] * y[i + 1];
    c += x[i + 2] * y[i + 2];
    d += x[i + 3] * y[i + 3];
  }
  for (; i < x.length; i++) a += x[i] * y[i];
  return a + b + (c + d);
}

/** y += factor·x, over the length of x. */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < x.length; i++) y[i] += factor * x[i];
}

export function scale(x: Float64Array, factor: number): void {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
}

/** Entry by entry. */
export function product(
  x: Float64Array,
  y: Float64Array,
  result: Float64Array = new Float64Array(x.length),
): Float64Array {
  for (let i = 0; i < x.length; i++) result[i] = x[i] * y[i];
  return result;
}

/** Entry by entry and in place, with zero for zero. */
export function invert(x: Float64Array): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] = x[i] === 0 ? 0 : 1 / x[i];
  return x;
}

/** NaN when any entry is. */
export function largestMagnitude(x: Float64Array): number {
  let largest = 0;
  // A new largest is rare, so the test is quicker than Math.max alone.
  for (let i = 0; i < x.length; i++) if (!(Math.abs(x[i]) <= largest)) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

export function isZero(x: Float64Array): boolean {
  return x.every((value) => value === 0);
}

/** Fixed noise in (−½, ½), so that iterations started from it give the same result in every run. */
export function fillWithNoise(values: Float64Array, seed: number): Float64Array {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  for (let i = 0; i < values.length; i++) {
    // Marsaglia's xorshift32.
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    values[i] = state / 2 ** 32;
  }
  return values;
}

export function noise(length: number, seed: number): Float64Array {
  return fillWithNoise(new Float64Array(length), seed);
}

/** A few entries of a long vector. An index may repeat, and then its values add up. */
export interface SparseVector {
  indices: number[];
  values: number[];
}

export function sparseDot({ indices, values }: SparseVector, x: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += values[k] * x[indices[k]];
  return sum;
}

export function sparseScaled({ indices, values }: SparseVector, factor: number): SparseVector {
  return { indices, values: values.map((value) => factor * value) };
}

export function sparseOf(x: Float64Array): SparseVector {
  const sparse: SparseVector = { indices: [], values: [] };
  x.forEach((value, index) => {
    if (value === 0) return;
    sparse.indices.push(index);
    sparse.values.push(value);
  });
  return sparse;
}
