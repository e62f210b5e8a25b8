// Products between a basis of long vectors and a block of four, for linalg/basis.ts.
//
// Vectors follow each other `stride` bytes apart, a multiple of 32, and a basis has a multiple of four of them.
// `weights` has four numbers for each basis vector, one for each vector of the block.

import { plusProduct, total, totals } from './common/lanes';

/** The bytes of each vector that one pass covers, so that the block's share stays in the first-level cache. */
const SLICE: usize = 4096;

function accumulate(weights: usize, first: v128, second: v128): void {
  v128.store(weights, f64x2.add(v128.load(weights), totals(first, second)));
}

function projectSlice(pair: usize, block: usize, stride: usize, bytes: usize, weights: usize): void {
  let a0 = f64x2.splat(0);
  let a1 = a0;
  let a2 = a0;
  let a3 = a0;
  let b0 = a0;
  let b1 = a0;
  let b2 = a0;
  let b3 = a0;
  for (const end = block + bytes; block < end; block += 16, pair += 16) {
    const a = v128.load(pair);
    const b = v128.load(pair + stride);
    const x0 = v128.load(block);
    a0 = plusProduct(a0, a, x0);
    b0 = plusProduct(b0, b, x0);
    const x1 = v128.load(block + stride);
    a1 = plusProduct(a1, a, x1);
    b1 = plusProduct(b1, b, x1);
    const x2 = v128.load(block + 2 * stride);
    a2 = plusProduct(a2, a, x2);
    b2 = plusProduct(b2, b, x2);
    const x3 = v128.load(block + 3 * stride);
    a3 = plusProduct(a3, a, x3);
    b3 = plusProduct(b3, b, x3);
  }
  accumulate(weights, a0, a1);
  accumulate(weights + 16, a2, a3);
  accumulate(weights + 32, b0, b1);
  accumulate(weights + 48, b2, b3);
}

/** weights += basisᵀ·block */
export function project(basis: usize, count: usize, block: usize, stride: usize, weights: usize): void {
  for (let offset: usize = 0; offset < stride; offset += SLICE) {
    for (let k: usize = 0; k < count; k += 2) {
      projectSlice(basis + k * stride + offset, block + offset, stride, min(SLICE, stride - offset), weights + 32 * k);
    }
  }
}

/** Four basis vectors into two of the block. */
function combineSlice(four: usize, pair: usize, stride: usize, bytes: usize, weights: usize): void {
  const a0 = v128.load64_splat(weights);
  const b0 = v128.load64_splat(weights, 8);
  const a1 = v128.load64_splat(weights, 32);
  const b1 = v128.load64_splat(weights, 40);
  const a2 = v128.load64_splat(weights, 64);
  const b2 = v128.load64_splat(weights, 72);
  const a3 = v128.load64_splat(weights, 96);
  const b3 = v128.load64_splat(weights, 104);
  for (const end = pair + bytes; pair < end; pair += 16, four += 16) {
    const q0 = v128.load(four);
    let a = plusProduct(v128.load(pair), q0, a0);
    let b = plusProduct(v128.load(pair + stride), q0, b0);
    const q1 = v128.load(four + stride);
    a = plusProduct(a, q1, a1);
    b = plusProduct(b, q1, b1);
    const q2 = v128.load(four + 2 * stride);
    a = plusProduct(a, q2, a2);
    b = plusProduct(b, q2, b2);
    const q3 = v128.load(four + 3 * stride);
    v128.store(pair, plusProduct(a, q3, a3));
    v128.store(pair + stride, plusProduct(b, q3, b3));
  }
}

function areZero(weights: usize): bool {
  let any = v128.load(weights);
  for (let offset: usize = 16; offset < 128; offset += 16) any = v128.or(any, v128.load(weights + offset));
  return !v128.any_true(any);
}

/** block += basis·weights */
export function combine(basis: usize, count: usize, block: usize, stride: usize, weights: usize): void {
  for (let offset: usize = 0; offset < stride; offset += SLICE) {
    const bytes = min(SLICE, stride - offset);
    for (let k: usize = 0; k < count; k += 4) {
      if (areZero(weights + 32 * k)) continue;
      const four = basis + k * stride + offset;
      combineSlice(four, block + offset, stride, bytes, weights + 32 * k);
      combineSlice(four, block + 2 * stride + offset, stride, bytes, weights + 32 * k + 16);
    }
  }
}

export function dot(x: usize, y: usize, stride: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  for (const end = x + stride; x < end; x += 32, y += 32) {
    even = plusProduct(even, v128.load(x), v128.load(y));
    odd = plusProduct(odd, v128.load(x, 16), v128.load(y, 16));
  }
  return total(f64x2.add(even, odd));
}

/** y = keep·y + factor·x */
export function blend(y: usize, keep: f64, factor: f64, x: usize, stride: usize): void {
  const a = f64x2.splat(keep);
  const b = f64x2.splat(factor);
  for (const end = x + stride; x < end; x += 16, y += 16) {
    v128.store(y, plusProduct(f64x2.mul(a, v128.load(y)), b, v128.load(x)));
  }
}

/** y = diagonal·x */
export function weigh(y: usize, diagonal: usize, x: usize, stride: usize): void {
  for (const end = x + stride; x < end; x += 16, y += 16, diagonal += 16) {
    v128.store(y, f64x2.mul(v128.load(diagonal), v128.load(x)));
  }
}
