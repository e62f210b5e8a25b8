import { zeros } from '../linalg/dense';
import type { System } from '../system/system';
import type { Integrator, Load, Motion, NewmarkScheme, Stepper } from './stepper';

export function newmark(beta: number, gamma: number): NewmarkScheme {
  return { alphaM: 0, alphaF: 0, beta, gamma };
}

/** Hilber, Hughes and Taylor (1977). `alpha` in [−1/3, 0]; more negative damps the high modes more. */
export function hht(alpha: number): NewmarkScheme {
  return { alphaM: 0, alphaF: -alpha, beta: (1 - alpha) ** 2 / 4, gamma: 1 / 2 - alpha };
}

/** The scheme with the least low-frequency damping for a spectral radius `rhoInfinity` in [0, 1] at high frequencies. */
export function generalisedAlpha(rhoInfinity: number): NewmarkScheme {
  const alphaM = (2 * rhoInfinity - 1) / (rhoInfinity + 1);
  const alphaF = rhoInfinity / (rhoInfinity + 1);
  return { alphaM, alphaF, beta: (1 - alphaM + alphaF) ** 2 / 4, gamma: 1 / 2 - alphaM + alphaF };
}

/** The two halves of a step. It solves for the new acceleration, not the displacement, so β = 0 needs no special case. */
export class NewmarkStep {
  /** The factors of M, C and K in the matrix that the new acceleration is solved with. */
  readonly weights: [m: number, c: number, k: number];
  /** The motion at which the forces balance, but for the new acceleration's part. */
  readonly uBetween: Float64Array;
  readonly vBetween: Float64Array;

  constructor(
    private readonly scheme: NewmarkScheme,
    private readonly system: System,
    readonly dt: number,
  ) {
    const { alphaM, alphaF, beta, gamma } = scheme;
    this.weights = [1 - alphaM, (1 - alphaF) * gamma * dt, (1 - alphaF) * beta * dt * dt];
    [this.uBetween, this.vBetween] = zeros(2, system.size);
  }

  /** Writes the force that the new acceleration has to balance. */
  predict({ u, v, a }: Motion, { force: oldForce }: Load, { force: newForce }: Load, unbalanced: Float64Array): void {
    const { dt, system, uBetween, vBetween } = this;
    const { alphaM, alphaF, beta, gamma } = this.scheme;
    const ahead = 1 - alphaF;
    const uFromOld = (1 / 2 - beta) * dt * dt;
    const vFromOld = ahead * (1 - gamma) * dt;
    for (let i = 0; i < u.length; i++) {
      uBetween[i] = u[i] + ahead * (dt * v[i] + uFromOld * a[i]);
      vBetween[i] = v[i] + vFromOld * a[i];
      unbalanced[i] = ahead * newForce[i] + alphaF * oldForce[i];
    }
    system.subtractResistance(unbalanced, uBetween, vBetween);
    if (alphaM !== 0) system.mass.addProduct(unbalanced, -alphaM, a);
  }

  correct({ u, v, a }: Motion, next: Float64Array): void {
    const { dt } = this;
    const { beta, gamma } = this.scheme;
    for (let i = 0; i < u.length; i++) {
      u[i] += dt * (v[i] + dt * ((1 / 2 - beta) * a[i] + beta * next[i]));
      v[i] += dt * ((1 - gamma) * a[i] + gamma * next[i]);
      a[i] = next[i];
    }
  }
}

function newmarkStepper(scheme: NewmarkScheme, system: System, dt: number): Stepper {
  const step = new NewmarkStep(scheme, system, dt);
  const effectiveMass = system.factor(...step.weights);
  const next = new Float64Array(system.size);
  return {
    advance(motion, from, to) {
      step.predict(motion, from, to, next);
      effectiveMass.solve(next);
      step.correct(motion, next);
    },
  };
}

export function newmarkIntegrator(scheme: NewmarkScheme): Integrator {
  const { alphaM, alphaF, beta, gamma } = scheme;
  const shortfall = gamma / 2 - beta;
  return {
    stepper: (system, dt) => newmarkStepper(scheme, system, dt),
    scheme,
    // The undamped limit. Damping leaves it as it is for γ = ½, and raises it for γ > ½.
    stabilityLimit: shortfall > Number.EPSILON ? 1 / Math.sqrt(shortfall) : Infinity,
    stepsPerPeriod: beta === 0 ? 20 : 10,
    order: Math.abs(gamma - (1 / 2 - alphaM + alphaF)) < 1e-12 ? 2 : 1,
  };
}
