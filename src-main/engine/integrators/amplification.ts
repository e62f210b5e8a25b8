import type { StepTraits } from '@shared/lab';
import { SymmetricMatrix } from '../linalg/sparse';
import { System } from '../system/system';
import type { Integrator } from './stepper';

type State = [u: number, v: number, a: number];

/** What is left of an exact zero by the roots of a cubic. */
const ROUNDING = 1e-9;
const BISECTIONS = 200;

/** One step of the free vibration of an undamped oscillator with ω = 1, by the method's own stepper. */
export function freeStep(integrator: Integrator, omegaDt: number): (state: State) => State {
  const one = SymmetricMatrix.diagonal(Float64Array.of(1));
  const stepper = integrator.stepper(new System(one, one, { mass: 0, stiffness: 0 }, String), omegaDt, []);
  const unloaded = { factors: new Float64Array(0), force: new Float64Array(1) };
  return (state) => {
    const [u, v, a] = state.map((value) => Float64Array.of(value));
    stepper.advance({ u, v, a }, unloaded, unloaded);
    return [u[0], v[0], a[0]];
  };
}

/** Of λ³ − trace·λ² + minors·λ − determinant. */
function realRoot(trace: number, minors: number, determinant: number): number {
  let high = 1 + Math.max(Math.abs(trace), Math.abs(minors), Math.abs(determinant));
  let low = -high;
  for (let bisection = 0; bisection < BISECTIONS; bisection++) {
    const middle = (low + high) / 2;
    if (((middle - trace) * middle + minors) * middle < determinant) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * From the eigenvalues of the matrix that takes one step (Hughes, The Finite Element Method, chapter 9). The two that
 * carry the vibration are exp(Ω·(−ξ ± i)), and the third is spurious.
 */
export function stepTraits(integrator: Integrator, omegaDt: number): StepTraits {
  const step = freeStep(integrator, omegaDt);
  const [[a, d, g], [b, e, h], [c, f, i]] = [step([1, 0, 0]), step([0, 1, 0]), step([0, 0, 1])];
  const [trace, minors] = [a + e + i, a * e - b * d + (a * i - c * g) + (e * i - f * h)];
  const spurious = realRoot(trace, minors, a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g));
  const middle = (trace - spurious) / 2;
  const product = minors - 2 * middle * spurious;
  const spread = Math.sqrt(Math.abs(middle * middle - product));
  const oscillates = product > middle * middle;
  const spectralRadius = Math.max(Math.abs(spurious), oscillates ? Math.sqrt(product) : Math.abs(middle) + spread);
  if (!oscillates || omegaDt >= Math.PI) return { spectralRadius, periodElongation: null, numericalDamping: null };
  const angle = Math.atan2(spread, middle);
  const [periodElongation, numericalDamping] = [omegaDt / angle - 1, -Math.log(product) / (2 * angle)].map((value) =>
    Math.abs(value) < ROUNDING ? 0 : value,
  );
  return { spectralRadius, periodElongation, numericalDamping };
}
