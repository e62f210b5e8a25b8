import type { System } from '../system/system';
import type { Integrator, Stepper } from './stepper';

/** Wilson, Farhoomand and Bathe (1973): linear acceleration over θ·Δt, interpolated back to the end of the step. */
function wilsonStepper(theta: number, system: System, dt: number): Stepper {
  const { size } = system;
  const reach = theta * dt;
  const effectiveMass = system.factor(1, reach / 2, (reach * reach) / 6);
  const [uAhead, vAhead, aAhead] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];

  return {
    advance({ u, v, a }, { force: oldForce }, { force: newForce }) {
      for (let i = 0; i < size; i++) {
        uAhead[i] = u[i] + reach * v[i] + ((reach * reach) / 3) * a[i];
        vAhead[i] = v[i] + (reach / 2) * a[i];
        aAhead[i] = oldForce[i] + theta * (newForce[i] - oldForce[i]);
      }
      system.subtractResistance(aAhead, uAhead, vAhead);
      effectiveMass.solve(aAhead);
      for (let i = 0; i < size; i++) {
        const next = a[i] + (aAhead[i] - a[i]) / theta;
        u[i] += dt * v[i] + ((dt * dt) / 6) * (2 * a[i] + next);
        v[i] += (dt / 2) * (a[i] + next);
        a[i] = next;
      }
    },
  };
}

export function wilsonIntegrator(theta: number): Integrator {
  // A root of the step's characteristic equation passes −1 at (ωΔt)² = 12/(1 + 2θ − 2θ²): never, for θ > 1.366.
  const denominator = 1 + 2 * theta - 2 * theta * theta;
  return {
    stepper: (system, dt) => wilsonStepper(theta, system, dt),
    stabilityLimit: denominator > 0 ? Math.sqrt(12 / denominator) : Infinity,
    stepsPerPeriod: 10,
    order: 2,
  };
}
