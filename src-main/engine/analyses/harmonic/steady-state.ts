import { formatNumber } from '@shared/format';
import { analysisFailure } from '@shared/problems';
import { solveComplex, type Complex } from '../../linalg/complex';
import { zeros, type Dense } from '../../linalg/dense';
import type { SymmetricMatrix } from '../../linalg/sparse';
import type { System } from '../../system/system';

/** Solves (K + iωC − ω²M)·x = p. */
export type SteadyState = (omega: number) => Complex<Float64Array>;

/** Only the lower triangles are read. */
export interface DenseSystem {
  mass: Dense;
  damping: Dense;
  stiffness: Dense;
  force: ArrayLike<number>;
}

const SINGULAR = 1e-14;

export function unbounded(omega: number): Error {
  const reason = omega === 0 ? 'the model can move without straining' : 'that is the frequency of an undamped mode';
  return analysisFailure(
    `the response at ${formatNumber(omega / (2 * Math.PI), 6)} Hz has no bound, because ${reason}. ` +
      `Add ${omega === 0 ? 'a support' : 'damping'}, or leave that frequency out.`,
    ['frequencies'],
  );
}

/** Null when the system is singular. */
export function solveDense(
  { mass, damping, stiffness, force }: DenseSystem,
  omega: number,
): Complex<Float64Array> | null {
  const size = force.length;
  // Scaling each equation by the size of its own terms makes translations and rotations comparable as pivots.
  const scales = Float64Array.from(
    stiffness,
    (row, i) => (row[i] + omega * Math.abs(damping[i][i]) + omega ** 2 * mass[i][i]) ** -0.5,
  );
  const a = { re: zeros(size), im: zeros(size) };
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      a.re[i][j] = a.re[j][i] = scales[i] * scales[j] * (stiffness[i][j] - omega * omega * mass[i][j]);
      a.im[i][j] = a.im[j][i] = scales[i] * scales[j] * omega * damping[i][j];
    }
  }
  const x = { re: scales.map((scale, i) => scale * force[i]), im: new Float64Array(size) };
  if (!solveComplex(a, x, SINGULAR)) return null;
  return { re: x.re.map((value, i) => scales[i] * value), im: x.im.map((value, i) => scales[i] * value) };
}

function lowerTriangle(matrix: SymmetricMatrix): Dense {
  const rows = zeros(matrix.size);
  matrix.forEach((row, column, value) => (rows[row][column] = value));
  return rows;
}

/** For a small system, or modal equations. */
export function smallSteadyState(system: System, force: Float64Array): SteadyState {
  const matrices = [system.mass, system.combination(0, 1, 0), system.stiffness];
  if (matrices.every(({ isDiagonal }) => isDiagonal)) {
    const [m, c, k] = matrices.map(({ values }) => values);
    return (omega) => {
      const x = { re: new Float64Array(force.length), im: new Float64Array(force.length) };
      force.forEach((p, i) => {
        const [re, im] = [k[i] - omega * omega * m[i], omega * c[i]];
        if (!(Math.hypot(re, im) > SINGULAR * k[i])) throw unbounded(omega);
        x.re[i] = (p * re) / (re * re + im * im);
        x.im[i] = (-p * im) / (re * re + im * im);
      });
      return x;
    };
  }
  const [mass, damping, stiffness] = matrices.map(lowerTriangle);
  return (omega) => {
    const x = solveDense({ mass, damping, stiffness, force }, omega);
    if (!x) throw unbounded(omega);
    return x;
  };
}
