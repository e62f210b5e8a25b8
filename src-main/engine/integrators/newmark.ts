import type { System } from '../system/system';
import type { Integrator, Stepper } from './stepper';

/**
 * Chung and Hulbert (1993): Newmark's updates, with inertia taken at (1 − αM)·new + αM·old and every other force at
 * (1 − αF)·new + αF·old.
 */
export interface NewmarkScheme {
  alphaM: number;
  alphaF: number;
  beta: number;
  gamma: number;
}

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

/** Solves for the new acceleration rather than the new displacement, so that β = 0 needs no special case. */
function newmarkStepper({ alphaM, alphaF, beta, gamma }: NewmarkScheme, system: System, dt: number): Stepper {
  const { size } = system;
  const ahead = 1 - alphaF;
  const effectiveMass = system.factor(1 - alphaM, ahead * gamma * dt, ahead * beta * dt * dt);
  const [uBetween, vBetween, next] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  const [uFromOld, vFromOld, uFromNew, vFromNew] = [
    (1 / 2 - beta) * dt * dt,
    (1 - gamma) * dt,
    beta * dt * dt,
    gamma * dt,
  ];

  return {
    advance({ u, v, a }, { force: oldForce }, { force: newForce }) {
      for (let i = 0; i < size; i++) {
        const du = dt * v[i] + uFromOld * a[i];
        const dv = vFromOld * a[i];
        uBetween[i] = u[i] + ahead * du;
        vBetween[i] = v[i] + ahead * dv;
        u[i] += du;
        v[i] += dv;
        next[i] = ahead * newForce[i] + alphaF * oldForce[i];
      }
      system.subtractResistance(next, uBetween, vBetween);
      if (alphaM !== 0) system.mass.addProduct(next, -alphaM, a);
      effectiveMass.solve(next);
      for (let i = 0; i < size; i++) {
        a[i] = next[i];
        u[i] += uFromNew * next[i];
        v[i] += vFromNew * next[i];
      }
    },
  };
}

export function newmarkIntegrator(scheme: NewmarkScheme): Integrator {
  const { alphaM, alphaF, beta, gamma } = scheme;
  const shortfall = gamma / 2 - beta;
  return {
    stepper: (system, dt) => newmarkStepper(scheme, system, dt),
    // The undamped limit. Damping leaves it as it is for γ = ½, and raises it for γ > ½.
    stabilityLimit: shortfall > Number.EPSILON ? 1 / Math.sqrt(shortfall) : Infinity,
    stepsPerPeriod: beta === 0 ? 20 : 10,
    order: Math.abs(gamma - (1 / 2 - alphaM + alphaF)) < 1e-12 ? 2 : 1,
  };
}
