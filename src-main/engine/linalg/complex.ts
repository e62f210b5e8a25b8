import type { Dense } from './dense';

export interface Complex<Part = number> {
  re: Part;
  im: Part;
}

/**
 * Solves A·x = b in place by Gaussian elimination with partial pivoting, and overwrites A. Returns false when a pivot
 * is no larger than `negligible`.
 */
export function solveComplex(a: Complex<Dense>, b: Complex<Float64Array>, negligible: number): boolean {
  const size = b.re.length;
  const magnitude = (row: number, column: number): number => Math.abs(a.re[row][column]) + Math.abs(a.im[row][column]);
  const inverses: Complex[] = [];
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (magnitude(i, k) > magnitude(best, k)) best = i;
    if (!(magnitude(best, k) > negligible)) return false;
    for (const list of [a.re, a.im, b.re, b.im] as Record<number, unknown>[])
      [list[k], list[best]] = [list[best], list[k]];

    const [pivotRe, pivotIm] = [a.re[k], a.im[k]];
    const squared = pivotRe[k] ** 2 + pivotIm[k] ** 2;
    const inverse = (inverses[k] = { re: pivotRe[k] / squared, im: -pivotIm[k] / squared });
    for (let i = k + 1; i < size; i++) {
      if (magnitude(i, k) === 0) continue;
      const [rowRe, rowIm] = [a.re[i], a.im[i]];
      const re = rowRe[k] * inverse.re - rowIm[k] * inverse.im;
      const im = rowRe[k] * inverse.im + rowIm[k] * inverse.re;
      for (let j = k + 1; j < size; j++) {
        rowRe[j] -= re * pivotRe[j] - im * pivotIm[j];
        rowIm[j] -= re * pivotIm[j] + im * pivotRe[j];
      }
      b.re[i] -= re * b.re[k] - im * b.im[k];
      b.im[i] -= re * b.im[k] + im * b.re[k];
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    let [re, im] = [b.re[i], b.im[i]];
    for (let j = i + 1; j < size; j++) {
      re -= a.re[i][j] * b.re[j] - a.im[i][j] * b.im[j];
      im -= a.re[i][j] * b.im[j] + a.im[i][j] * b.re[j];
    }
    b.re[i] = re * inverses[i].re - im * inverses[i].im;
    b.im[i] = re * inverses[i].im + im * inverses[i].re;
  }
  return true;
}
