// The eigenpairs of a small symmetric matrix, for linalg/symmetric-eigen.ts. Matrices are stored row by row.

import { Doubles, doubles } from './common/heap';
import { at, minusProduct, plusProduct, productPair, total } from './common/lanes';

export { doubles, freeAll, integers } from './common/heap';

const MOST_SWEEPS = 60;

function dot(x: usize, y: usize, length: i32): f64 {
  let sums = f64x2.splat(0);
  let k = 0;
  for (; k + 1 < length; k += 2) sums = plusProduct(sums, v128.load(at(x, k)), v128.load(at(y, k)));
  return total(sums) + (k < length ? load<f64>(at(x, k)) * load<f64>(at(y, k)) : 0);
}

/** y += factor·x */
function addScaled(y: usize, factor: f64, x: usize, length: i32): void {
  const both = f64x2.splat(factor);
  let k = 0;
  for (; k + 1 < length; k += 2) v128.store(at(y, k), plusProduct(v128.load(at(y, k)), both, v128.load(at(x, k))));
  if (k < length) store<f64>(at(y, k), load<f64>(at(y, k)) + factor * load<f64>(at(x, k)));
}

/** (x, y) ← (c·x − s·y, s·x + c·y), over an even length. */
function rotate(x: usize, y: usize, c: f64, s: f64, length: i32): void {
  const cos = f64x2.splat(c);
  const sin = f64x2.splat(s);
  for (const end = at(x, length); x < end; x += 16, y += 16) {
    const first = v128.load(x);
    const second = v128.load(y);
    v128.store(x, minusProduct(f64x2.mul(cos, first), sin, second));
    v128.store(y, productPair(sin, first, cos, second));
  }
}

/** A ← (I − v·vᵀ)·A·(I − v·vᵀ) on the lower triangle of the first `length` rows. */
function reflect(a: usize, size: i32, v: usize, length: i32, w: usize): void {
  for (let i = 0; i < length; i++) {
    store<f64>(at(w, i), dot(at(a, i * size), v, i + 1));
    addScaled(w, load<f64>(at(v, i)), at(a, i * size), i);
  }
  addScaled(w, -dot(v, w, length) / 2, v, length);
  for (let i = 0; i < length; i++) {
    addScaled(at(a, i * size), -load<f64>(at(v, i)), w, i + 1);
    addScaled(at(a, i * size), -load<f64>(at(w, i)), v, i + 1);
  }
}

/** Applies I − v·vᵀ to the first `length` rows of the basis. */
function reflectRows(basis: usize, width: i32, v: usize, length: i32, sums: usize): void {
  memory.fill(sums, 0, 8 * width);
  for (let i = 0; i < length; i++) addScaled(sums, load<f64>(at(v, i)), at(basis, i * width), width);
  for (let i = 0; i < length; i++) addScaled(at(basis, i * width), -load<f64>(at(v, i)), sums, width);
}

/** Householder's reduction of the lower triangle of `a`, which is applied to the rows of `basis` too. */
export function tridiagonalise(a: usize, diagonal: Doubles, beside: Doubles, basis: usize, width: i32): void {
  const size = diagonal.length;
  const work = changetype<usize>(doubles(max(size, width)));
  for (let i = size - 1; i > 0; i--) {
    // I − v·vᵀ, with |v|² = 2, folds row i onto its entry beside the diagonal.
    const v = at(a, i * size);
    const last = (beside[i - 1] = load<f64>(at(v, i - 1)));
    const rest = dot(v, v, i - 1);
    if (rest === 0) continue;
    beside[i - 1] = (last > 0 ? -1 : 1) * sqrt(rest + last * last);
    const lead = last - beside[i - 1];
    store<f64>(at(v, i - 1), lead);
    const normaliser = sqrt(2 / (rest + lead * lead));
    for (let j = 0; j < i; j++) store<f64>(at(v, j), normaliser * load<f64>(at(v, j)));
    reflect(a, size, v, i, work);
    reflectRows(basis, width, v, i, work);
  }
  for (let i = 0; i < size; i++) diagonal[i] = load<f64>(at(a, i * size + i));
}

/** Math.hypot is slow, and needed only where the squares leave the range of doubles. */
function lengthOf(x: f64, y: f64): f64 {
  const length = sqrt(x * x + y * y);
  return length > 1e-150 && length < 1e150 ? length : Math.hypot(x, y);
}

/** One implicit QR step with Wilkinson's shift (Golub and Van Loan, Matrix Computations, section 8.3). */
function sweep(diagonal: Doubles, beside: Doubles, first: i32, last: i32, basis: usize, width: i32): void {
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const tail = beside[last - 1];
  let lead = diagonal[first] - (diagonal[last] - tail * (tail / (half + (half < 0 ? -1 : 1) * lengthOf(half, tail))));
  let bulge = beside[first];
  for (let k = first; k < last; k++) {
    const length = lengthOf(lead, bulge);
    const c = length === 0 ? 1 : lead / length;
    const s = length === 0 ? 0 : -bulge / length;
    if (k > first) beside[k - 1] = length;
    const upper = diagonal[k];
    const lower = diagonal[k + 1];
    const between = beside[k];
    diagonal[k] = c * c * upper - 2 * c * s * between + s * s * lower;
    diagonal[k + 1] = s * s * upper + 2 * c * s * between + c * c * lower;
    lead = beside[k] = c * s * (upper - lower) + (c * c - s * s) * between;
    if (k + 1 < last) {
      bulge = -s * beside[k + 1];
      beside[k + 1] *= c;
    }
    rotate(at(basis, k * width), at(basis, (k + 1) * width), c, s, width);
  }
}

function isNegligible(diagonal: Doubles, beside: Doubles, i: i32): bool {
  return abs(beside[i]) <= f64.EPSILON * (abs(diagonal[i]) + abs(diagonal[i + 1]));
}

/** Leaves the eigenvalues in `diagonal`, and rotates the rows of `basis`, whose width is even. Returns whether it converged. */
export function diagonalise(diagonal: Doubles, beside: Doubles, basis: usize, width: i32): bool {
  let budget = MOST_SWEEPS * diagonal.length;
  for (let last = diagonal.length - 1; last > 0;) {
    if (isNegligible(diagonal, beside, last - 1)) {
      last--;
      continue;
    }
    if (budget-- === 0) return false;
    let first = last - 1;
    while (first > 0 && !isNegligible(diagonal, beside, first - 1)) first--;
    sweep(diagonal, beside, first, last, basis, width);
  }
  return true;
}
