import { transpose, type Dense } from './dense';
import { addScaled, dot } from './vectors';

/** Ascending eigenvalues, and one eigenvector a row. */
export interface Eigenpairs {
  values: number[];
  vectors: Dense;
}

const MOST_SWEEPS = 60;

function ascending(values: ArrayLike<number>, vectors: Dense): Eigenpairs {
  const order = vectors.map((_, i) => i).sort((i, j) => values[i] - values[j]);
  return { values: order.map((i) => values[i]), vectors: order.map((i) => vectors[i]) };
}

/** (x, y) ← (c·x − s·y, s·x + c·y) */
function rotate(x: Float64Array, y: Float64Array, c: number, s: number): void {
  for (let k = 0; k < x.length; k++) {
    const first = x[k];
    x[k] = c * first - s * y[k];
    y[k] = s * first + c * y[k];
  }
}

/**
 * The implicit QR iteration with Wilkinson's shift (Golub and Van Loan, Matrix Computations, section 8.3).
 * `beside[i]` couples i and i + 1. The rotations are applied to the rows of `basis`, which may be only the columns of
 * the identity that are wanted. All three arguments are overwritten.
 */
export function tridiagonalEigen(diagonal: Float64Array, beside: Float64Array, basis: Dense): Eigenpairs {
  const negligible = (i: number): boolean =>
    Math.abs(beside[i]) <= Number.EPSILON * (Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]));
  let budget = MOST_SWEEPS * diagonal.length;
  for (let last = diagonal.length - 1; last > 0;) {
    if (negligible(last - 1)) {
      last--;
      continue;
    }
    if (budget-- === 0) throw new Error('the eigenvalue iteration did not converge');
    let first = last - 1;
    while (first > 0 && !negligible(first - 1)) first--;

    const half = (diagonal[last - 1] - diagonal[last]) / 2;
    const tail = beside[last - 1];
    const shift = diagonal[last] - tail * (tail / (half + (half < 0 ? -1 : 1) * Math.hypot(half, tail)));
    let lead = diagonal[first] - shift;
    let bulge = beside[first];
    for (let k = first; k < last; k++) {
      const length = Math.hypot(lead, bulge);
      const [c, s] = length === 0 ? [1, 0] : [lead / length, -bulge / length];
      if (k > first) beside[k - 1] = length;
      const [upper, lower, between] = [diagonal[k], diagonal[k + 1], beside[k]];
      diagonal[k] = c * c * upper - 2 * c * s * between + s * s * lower;
      diagonal[k + 1] = s * s * upper + 2 * c * s * between + c * c * lower;
      lead = beside[k] = c * s * (upper - lower) + (c * c - s * s) * between;
      if (k + 1 < last) {
        bulge = -s * beside[k + 1];
        beside[k + 1] *= c;
      }
      rotate(basis[k], basis[k + 1], c, s);
    }
  }
  return ascending(diagonal, basis);
}

/**
 * All eigenpairs, by Householder reduction to tridiagonal form. Only the lower triangle is read, and it is overwritten.
 * Asking for a few `entries` of each eigenvector saves most of the work.
 */
export function symmetricEigen(a: Dense, entries: number[] = a.map((_, i) => i)): Eigenpairs {
  const size = a.length;
  const beside = new Float64Array(size);
  const reflectors: Float64Array[] = [];
  for (let i = size - 1; i > 0; i--) {
    // I − v·vᵀ, with |v|² = 2, folds row i onto its entry beside the diagonal.
    const v = a[i].subarray(0, i);
    beside[i - 1] = v[i - 1];
    const rest = dot(v.subarray(0, i - 1), v);
    if (rest === 0) continue;
    beside[i - 1] = (v[i - 1] > 0 ? -1 : 1) * Math.sqrt(rest + v[i - 1] ** 2);
    v[i - 1] -= beside[i - 1];
    const normaliser = Math.sqrt(2 / (rest + v[i - 1] ** 2));
    for (let j = 0; j < i; j++) v[j] *= normaliser;
    reflect(a, v);
    reflectors.push(v);
  }

  const unitImages = entries.map((entry) => {
    const image = new Float64Array(size);
    image[entry] = 1;
    for (const v of reflectors) addScaled(image, -dot(v, image), v);
    return image;
  });
  const diagonal = Float64Array.from(a, (row, i) => row[i]);
  return tridiagonalEigen(diagonal, beside, transpose(unitImages));
}

/** A ← (I − v·vᵀ)·A·(I − v·vᵀ) on the leading block's lower triangle. */
function reflect(a: Dense, v: Float64Array): void {
  const w = new Float64Array(v.length);
  for (let i = 0; i < v.length; i++) {
    const row = a[i];
    let sum = row[i] * v[i];
    for (let j = 0; j < i; j++) {
      sum += row[j] * v[j];
      w[j] += row[j] * v[i];
    }
    w[i] += sum;
  }
  addScaled(w, -dot(v, w) / 2, v);
  for (let i = 0; i < v.length; i++) {
    const row = a[i];
    for (let j = 0; j <= i; j++) row[j] -= v[i] * w[j] + w[i] * v[j];
  }
}

/**
 * Jacobi rotations on a nearly diagonal matrix, applied to the rows of `basis` too. Unlike QR they find small
 * eigenvalues to full relative accuracy beside very large ones (Demmel and Veselić, 1992).
 */
export function jacobiEigen(a: Dense, basis: Dense): Eigenpairs {
  const tolerance = 1e-13;
  for (let sweep = 0, rotated = true; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false;
    for (let p = 0; p < a.length; p++) {
      for (let q = p + 1; q < a.length; q++) {
        const [pp, qq, pq] = [a[p][p], a[q][q], a[p][q]];
        if (Math.abs(pq) <= tolerance * Math.sqrt(Math.abs(pp * qq))) continue;
        rotated = true;
        const cotangent = (qq - pp) / (2 * pq);
        const t = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
        const c = 1 / Math.hypot(1, t);
        rotate(a[p], a[q], c, t * c);
        rotate(basis[p], basis[q], c, t * c);
        [a[p][p], a[q][q], a[p][q], a[q][p]] = [pp - t * pq, qq + t * pq, 0, 0];
        for (let k = 0; k < a.length; k++) {
          a[k][p] = a[p][k];
          a[k][q] = a[q][k];
        }
      }
    }
  }
  return ascending(
    a.map((row, i) => row[i]),
    basis,
  );
}
