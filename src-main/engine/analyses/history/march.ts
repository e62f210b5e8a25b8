import { formatNumber, plural } from '@shared/format';
import { analysisFailure } from '@shared/problems';
import type { RunProgress } from '@shared/results';
import type { Load, Motion } from '../../integrators/stepper';
import { EnergyMeter } from './energy';
import { TIME_ROUNDING, evaluateLoad } from './loading';
import type { HistoryProblem } from './problem';
import { Recorder } from './recorder';
import type { RowMatrix } from './row-matrix';
import { startingMotion } from './start';

export const MOST_STEPS = 20_000_000;
const MOST_KEPT_VALUES = 250_000_000;
const ENERGY_SAMPLES = 2000;

/** One pass through time at one step. */
export interface March {
  dt: number;
  steps: number;
  recorder: Recorder;
  energy: EnergyMeter;
  /** At the last step, as a `RowMatrix` reads it. */
  state: Float64Array;
}

/** Up to the first step that reaches the duration, rounding error aside. */
export function stepCount(duration: number, dt: number): number {
  return Math.ceil((duration / dt) * (1 - TIME_ROUNDING));
}

export function isAffordable(steps: number, withHistory: number): boolean {
  return steps <= MOST_STEPS && steps * withHistory <= MOST_KEPT_VALUES;
}

export function march(
  problem: HistoryProblem,
  rows: RowMatrix,
  withHistory: number,
  dt: number,
  onProgress: (progress: RunProgress) => void,
): March {
  const { system, patterns, integrator, duration } = problem;
  const { size } = system;
  const steps = stepCount(duration, dt);
  if (!isAffordable(steps, withHistory)) {
    throw analysisFailure(
      `Δt = ${formatNumber(dt)} s over ${formatNumber(duration)} s makes ${plural(steps, 'step')} for ` +
        `${plural(withHistory, 'output')}. The limits are ${plural(MOST_STEPS, 'step')} and ` +
        `${plural(MOST_KEPT_VALUES, 'stored value')}. Raise Δt or shorten the duration.`,
      ['dt'],
    );
  }

  const state = new Float64Array(3 * size + patterns.length);
  const [u, v, a] = [0, 1, 2].map((part) => state.subarray(part * size, (part + 1) * size));
  const motion: Motion = { u, v, a };
  const newLoad = (): Load => ({ factors: new Float64Array(patterns.length), force: new Float64Array(size) });
  let from = newLoad();
  let to = newLoad();

  const forces = patterns.map(({ force }) => force);
  const stepper = integrator.stepper(system, dt, forces);
  const recorder = new Recorder(rows, withHistory, steps);
  const energy = new EnergyMeter(system, stepper.work);
  const stride = Math.max(1, Math.ceil(steps / ENERGY_SAMPLES));
  const stage = `Δt = ${formatNumber(dt)} s`;

  evaluateLoad(to, patterns, 0);
  const start = startingMotion(system, problem.u0, problem.v0, to.force);
  u.set(start.u);
  v.set(start.v);
  a.set(start.a);

  for (let step = 0; step <= steps; step++) {
    if (step > 0) {
      const spent = from;
      from = to;
      to = spent;
      evaluateLoad(to, patterns, step * dt);
      stepper.advance(motion, from, to);
    }
    for (let k = 0; k < patterns.length; k++) state[3 * size + k] = to.factors[k];
    recorder.record(step, state);
    energy.update(motion, from, to);
    if (step % stride !== 0 && step !== steps) continue;

    if (!energy.isFinite) {
      throw analysisFailure(
        `the response grew without bound by t = ${formatNumber(step * dt)} s. ` +
          'Check the damping, and the sizes and units of the loads.',
      );
    }
    energy.sample(step * dt);
    if (step % (16 * stride) === 0) recorder.notice(motion);
    onProgress({ stage, fraction: step / steps });
  }
  return { dt, steps, recorder, energy, state };
}
