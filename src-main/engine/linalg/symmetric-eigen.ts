import code from '../kernels/generated/eigen';
import { heapKernel, type HeapKernel } from '../kernels/heap';
import type { Dense } from './dense';

interface Functions {
  tridiagonalise(a: number, diagonal: number, beside: number, basis: number, width: number): void;
  diagonalise(diagonal: number, beside: number, basis: number, width: number): number;
}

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

const withKernel = heapKernel<Functions>(code);

/** `reduce` may first turn another matrix into the tridiagonal one, and the basis with it. */
function byQr(
  kernel: HeapKernel<Functions>,
  diagonal: number,
  beside: number,
  entries: number[],
  reduce?: (basis: number, width: number) => void,
): Eigenpairs {
  const { length: size } = kernel.doublesAt(diagonal);
  const width = entries.length + (entries.length % 2);
  const basis = kernel.functions.doubles(size * width);
  const rows = kernel.doublesAt(basis);
  entries.forEach((entry, column) => (rows[entry * width + column] = 1));
  reduce?.(basis, width);
  if (!kernel.functions.diagonalise(diagonal, beside, basis, width))
    throw new Error('the eigenvalue iteration did not converge');
  const vectors = Array.from({ length: size }, (_, i) => rows.slice(i * width, i * width + entries.length));
  return ascending(kernel.doublesAt(diagonal), vectors);
}

/** `beside[i]` couples i and i + 1. Only these `entries` of each eigenvector are found. */
export function tridiagonalEigen(diagonal: Float64Array, beside: Float64Array, entries: number[]): Eigenpairs {
  return withKernel((kernel) => byQr(kernel, kernel.put(diagonal), kernel.put(beside), entries));
}

/**
 * All eigenpairs, by Householder reduction and the QR iteration. Only the lower triangle is read. Asking for a few
 * `entries` of each eigenvector saves most of the work.
 */
export function symmetricEigen(a: Dense, entries: number[] = a.map((_, i) => i)): Eigenpairs {
  return withKernel((kernel) => {
    const { doubles, tridiagonalise } = kernel.functions;
    const [matrix, diagonal, beside] = [doubles(a.length ** 2), doubles(a.length), doubles(a.length)];
    const rows = kernel.doublesAt(matrix);
    a.forEach((row, i) => rows.set(row, i * a.length));
    return byQr(kernel, diagonal, beside, entries, (basis, width) =>
      tridiagonalise(matrix, diagonal, beside, basis, width),
    );
  });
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
