import { SymmetricMatrix } from '../linalg/sparse';
import { System } from '../system/system';
import type { Integrator } from './stepper';

/** Steps for the spurious root of a three-step method to die out. */
const SETTLING_STEPS = 40;

/**
 * By what fraction a method lengthens the period of an undamped oscillator at a step of ω·Δt below 1. Its free vibration
 * obeys uₙ₊₁ = 2ρ·cos Ω·uₙ − ρ²·uₙ₋₁, so four values give the angle Ω that it turns through in a step.
 */
export function periodError(integrator: Integrator, omegaDt: number): number {
  const one = SymmetricMatrix.diagonal(Float64Array.of(1));
  const stepper = integrator.stepper(new System(one, one, { mass: 0, stiffness: 0 }, String), omegaDt, []);
  const motion = { u: Float64Array.of(1), v: Float64Array.of(0), a: Float64Array.of(-1) };
  const unloaded = { factors: new Float64Array(0), force: new Float64Array(1) };
  const values = Array.from({ length: SETTLING_STEPS }, () => {
    stepper.advance(motion, unloaded, unloaded);
    return motion.u[0];
  });
  const [a, b, c, d] = values.slice(-4);
  const [twiceCosine, radiusSquared] = [(b * c - a * d) / (b * b - a * c), (c * c - b * d) / (b * b - a * c)];
  return omegaDt / Math.acos(twiceCosine / (2 * Math.sqrt(radiusSquared))) - 1;
}
