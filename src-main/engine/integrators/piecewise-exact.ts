import { analysisFailure } from '@shared/problems';
import { zeros, type Dense } from '../linalg/dense';
import type { SymmetricMatrix } from '../linalg/sparse';
import { dot } from '../linalg/vectors';
import type { System } from '../system/system';
import { exactConstants } from './exact-constants';
import { exactStep, type ExactStep } from './state-space';
import type { Integrator, Stepper, Work } from './stepper';

/** The state-space exponential costs the cube of this. */
const MOST_COUPLED_MODES = 300;

function quadraticForm(form: Dense, z: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < z.length; i++) sum += z[i] * dot(form[i], z);
  return sum;
}

function addWork(work: Work, { inputWork, dampingWork }: ExactStep, z: Float64Array): void {
  work.input += quadraticForm(inputWork, z);
  work.damping += quadraticForm(dampingWork, z);
}

function modeByMode(stiffness: Float64Array, damping: Float64Array, dt: number): Stepper {
  const constants = Array.from(stiffness, (k, mode) => exactConstants(k, damping[mode], dt));
  const steps = Array.from(stiffness, (k, mode) =>
    exactStep(Float64Array.of(k), [Float64Array.of(damping[mode])], [Float64Array.of(1)], dt),
  );
  const z = new Float64Array(4);
  const work = { input: 0, damping: 0 };
  return {
    work,
    advance({ u, v, a: acceleration }, from, to) {
      for (let mode = 0; mode < u.length; mode++) {
        const { a, b, c, d, aPrime, bPrime, cPrime, dPrime } = constants[mode];
        const u0 = (z[0] = u[mode]);
        const v0 = (z[1] = v[mode]);
        const p0 = (z[2] = from.force[mode]);
        const p1 = to.force[mode];
        z[3] = (p1 - p0) / dt;
        addWork(work, steps[mode], z);
        u[mode] = a * u0 + b * v0 + c * p0 + d * p1;
        v[mode] = aPrime * u0 + bPrime * v0 + cPrime * p0 + dPrime * p1;
        acceleration[mode] = p1 - damping[mode] * v[mode] - stiffness[mode] * u[mode];
      }
    },
  };
}

function coupled(system: System, damping: SymmetricMatrix, dt: number, patterns: Float64Array[]): Stepper {
  const { size } = system;
  if (size > MOST_COUPLED_MODES) {
    throw analysisFailure(
      `the damping couples ${size} modes, and the piecewise-exact method takes at most ${MOST_COUPLED_MODES} coupled ones. ` +
        'Superpose fewer modes, or use average acceleration.',
    );
  }
  const denseDamping = zeros(size);
  damping.forEach((i, j, value) => (denseDamping[i][j] = denseDamping[j][i] = value));
  const step = exactStep(system.stiffness.values, denseDamping, patterns, dt);
  const z = new Float64Array(step.transition.length);
  const work = { input: 0, damping: 0 };
  return {
    work,
    advance({ u, v, a }, from, to) {
      z.set(u);
      z.set(v, size);
      z.set(from.factors, 2 * size);
      for (let k = 0; k < patterns.length; k++)
        z[2 * size + patterns.length + k] = (to.factors[k] - from.factors[k]) / dt;
      addWork(work, step, z);
      for (let i = 0; i < size; i++) {
        u[i] = dot(step.transition[i], z);
        v[i] = dot(step.transition[size + i], z);
      }
      a.set(to.force);
      system.subtractResistance(a, u, v);
    },
  };
}

/** The exact response of modal equations to a load that is linear over each step. */
export const piecewiseExact: Integrator = {
  stepper(system, dt, patterns) {
    const damping = system.combination(0, 1, 0);
    return damping.isDiagonal
      ? modeByMode(system.stiffness.values, damping.values, dt)
      : coupled(system, damping, dt, patterns);
  },
  stabilityLimit: Infinity,
  stepsPerPeriod: 10,
  order: 2,
  needsModes: true,
};
