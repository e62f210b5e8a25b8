import { addScaledMatrix, identity, multiply, transpose, zeros, type Dense } from '../linalg/dense';

/** One exact step of q̈ + C·q̇ + Λ·q = P·f with f linear in time, as matrices on the state z = (q, q̇, f, ḟ). */
export interface ExactStep {
  transition: Dense;
  /** zᵀ·W·z, with z at the start of the step, is the work of the load over it, or the energy that damping takes. */
  inputWork: Dense;
  dampingWork: Dense;
}

/** Over a slice this short beside the fastest time scale, six Taylor terms and Simpson's rule are exact enough. */
const SLICE = 1 / 64;
const TAYLOR_TERMS = 6;

function exponential(rates: Dense, time: number): Dense {
  let sum = identity(rates.length);
  for (let term = TAYLOR_TERMS; term >= 1; term--) {
    const product = multiply(rates, sum);
    sum = identity(rates.length);
    addScaledMatrix(sum, time / term, product);
  }
  return sum;
}

/** Eᵀ·W·E: the form W, seen from the state one transition E earlier. */
function earlier(form: Dense, transition: Dense): Dense {
  return multiply(transpose(transition), multiply(form, transition));
}

/** The matrix exponential by scaling and squaring, with the integrals of the two powers doubled along with it. */
export function exactStep(stiffness: Float64Array, damping: Dense, patterns: Float64Array[], dt: number): ExactStep {
  const modes = stiffness.length;
  const [firstVelocity, firstFactor, firstSlope] = [modes, 2 * modes, 2 * modes + patterns.length];
  const size = firstSlope + patterns.length;
  const [rates, inputPower, dampingPower] = [zeros(size), zeros(size), zeros(size)];
  let fastest = 1 / dt;
  for (let i = 0; i < modes; i++) {
    const velocity = firstVelocity + i;
    rates[i][velocity] = 1;
    rates[velocity][i] = -stiffness[i];
    rates[velocity].set(
      damping[i].map((value) => -value),
      firstVelocity,
    );
    dampingPower[velocity].set(damping[i], firstVelocity);
    patterns.forEach(
      (pattern, k) => (rates[velocity][firstFactor + k] = inputPower[velocity][firstFactor + k] = pattern[i]),
    );
    fastest = Math.max(fastest, Math.sqrt(stiffness[i]) + damping[i].reduce((sum, value) => sum + Math.abs(value), 0));
  }
  patterns.forEach((_, k) => (rates[firstFactor + k][firstSlope + k] = 1));

  const doublings = Math.ceil(Math.log2((fastest * dt) / SLICE));
  const slice = dt / 2 ** doublings;
  const halfway = exponential(rates, slice / 2);
  let transition = multiply(halfway, halfway);
  const [inputWork, dampingWork] = [inputPower, dampingPower].map((power) => {
    const work = zeros(size);
    addScaledMatrix(work, slice / 6, power);
    addScaledMatrix(work, (4 * slice) / 6, earlier(power, halfway));
    addScaledMatrix(work, slice / 6, earlier(power, transition));
    return work;
  });
  for (let doubling = 0; doubling < doublings; doubling++) {
    for (const work of [inputWork, dampingWork]) addScaledMatrix(work, 1, earlier(work, transition));
    transition = multiply(transition, transition);
  }
  return { transition, inputWork, dampingWork };
}
