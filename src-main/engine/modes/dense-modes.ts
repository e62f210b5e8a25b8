import { analysisFailure } from '@shared/problems';
import { backSubstitute, cholesky, forwardSubstitute, symmetricProducts, transpose, zeros } from '../linalg/dense';
import type { SymmetricMatrix } from '../linalg/sparse';
import { jacobiEigen, symmetricEigen, type Eigenpairs } from '../linalg/symmetric-eigen';
import type { MasslessDofs } from '../system/massless';

/** QR finds each eigenvalue to the rounding error of the largest. Past this spread the lowest need polishing. */
const WIDE_SPREAD = 1e7;

/** All modes of K·φ = λ·M·φ, with φᵀMφ = 1. Dofs without mass are condensed out statically. */
export function denseModes(mass: SymmetricMatrix, stiffness: SymmetricMatrix, massless: MasslessDofs): Eigenpairs {
  const kept = Array.from({ length: mass.size }, (_, equation) => equation).filter((i) => !massless.has(i));
  const restrict = (x: Float64Array): Float64Array => Float64Array.from(kept, (equation) => x[equation]);
  const expand = (x: Float64Array): Float64Array => {
    const whole = new Float64Array(mass.size);
    kept.forEach((equation, i) => (whole[equation] = x[i]));
    massless.follow(whole);
    return whole;
  };

  const [condensedMass, condensedStiffness] = [zeros(0), zeros(0)];
  for (let i = 0; i < kept.length; i++) {
    const unit = new Float64Array(kept.length);
    unit[i] = 1;
    const shape = expand(unit);
    condensedMass.push(restrict(mass.times(shape)));
    condensedStiffness.push(restrict(stiffness.times(shape)));
  }

  const lower = cholesky(condensedMass);
  if (!lower) throw analysisFailure('the mass matrix is singular on the dofs that carry mass. Check the masses.');
  const divide = (x: Float64Array, substitute: typeof forwardSubstitute): Float64Array => {
    if (mass.isDiagonal) lower.forEach((row, i) => (x[i] /= row[i]));
    else substitute(lower, x);
    return x;
  };
  const halfway = transpose(condensedStiffness.map((row) => divide(row, forwardSubstitute)));
  const { values, vectors } = symmetricEigen(halfway.map((row) => divide(row, forwardSubstitute)));
  const shapes = vectors.map((vector) => expand(divide(vector, backSubstitute)));

  if (values[values.length - 1] < WIDE_SPREAD * values[0]) return { values, vectors: shapes };
  const forces = shapes.map((shape) => stiffness.times(shape));
  return jacobiEigen(symmetricProducts(shapes, forces), shapes);
}
