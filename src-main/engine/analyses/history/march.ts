import { formatNumber, plural } from '@shared/format';
import { analysisFailure } from '@shared/problems';
import type { Collapse, RunProgress } from '@shared/results';
import { NonlinearNewmark, type Iteration } from '../../integrators/nonlinear-newmark';
import type { Load, Motion, Stepper } from '../../integrators/stepper';
import { IterationTally, NotConverged } from '../../nonlinear/convergence';
import type { SpringSet } from '../../nonlinear/spring-set';
import { EnergyMeter } from './energy';
import { marchFused } from './fused/march';
import { TIME_ROUNDING, evaluateLoad } from './loading';
import type { HistoryProblem } from './problem';
import { Recorder } from './recorder';
import { stateLayout, type RowMatrix } from './row-matrix';
import { setStartingMotion } from './start';

const MOST_STEPS = 20_000_000;
const MOST_KEPT_VALUES = 250_000_000;
const ENERGY_SAMPLES = 2000;

/** What to read at each step. */
export interface Watch {
  rows: RowMatrix;
  /** How many of the first rows keep their whole history. */
  withHistory: number;
  /** The run stops when a row's size passes its limit, and `find` then reads the cause from the values of the rows. */
  collapse?: { limits: Float64Array; find(values: Float64Array): Omit<Collapse, 'at'> | undefined };
  /** The length of the end of the run over which each row is averaged. */
  tail?: number;
  /** Sees the state of each step, as a `RowMatrix` reads it. */
  onStep?(step: number, state: Float64Array, springs?: SpringSet): void;
}

/** One pass through time at one step. */
export interface March {
  dt: number;
  /** Those that were completed. */
  steps: number;
  recorder: Recorder;
  energy: EnergyMeter;
  /** At the last step, as a `RowMatrix` reads it. */
  state: Float64Array;
  iteration?: Iteration;
  collapse?: Collapse;
  /** The name of the spring that was furthest from balance, when the next step did not converge. */
  stuckAt?: string;
}

/** When things are done in a march, in steps. */
export interface Schedule {
  lastStep: number;
  /** Between samples of the energies, of which there are at most `samples`. */
  stride: number;
  samples: number;
  /** Between looks at the largest motion. */
  noticeStride: number;
  tail: number;
}

/** Up to the first step that reaches the duration, rounding error aside. */
export function stepCount(duration: number, dt: number): number {
  return Math.ceil((duration / dt) * (1 - TIME_ROUNDING));
}

export function isAffordable(steps: number, withHistory: number): boolean {
  return steps <= MOST_STEPS && steps * withHistory <= MOST_KEPT_VALUES;
}

/** Twelve figures hide the rounding of step·Δt. */
export const timeOf = (step: number, dt: number): number => Number((step * dt).toPrecision(12));

function affordableSteps(duration: number, dt: number, withHistory: number): number {
  const steps = stepCount(duration, dt);
  if (isAffordable(steps, withHistory)) return steps;
  throw analysisFailure(
    `Δt = ${formatNumber(dt)} s over ${formatNumber(duration)} s makes ${plural(steps, 'step')} for ` +
      `${plural(withHistory, 'output')}. The limits are ${plural(MOST_STEPS, 'step')} and ` +
      `${plural(MOST_KEPT_VALUES, 'stored value')}. Raise Δt or shorten the duration.`,
    ['dt'],
  );
}

function scheduleOf({ duration }: HistoryProblem, { withHistory, tail = 0 }: Watch, dt: number): Schedule {
  const lastStep = affordableSteps(duration, dt, withHistory);
  const stride = Math.max(1, Math.ceil(lastStep / ENERGY_SAMPLES));
  const samples = Math.ceil(lastStep / stride) + 1;
  return { lastStep, stride, samples, noticeStride: 16 * stride, tail: Math.round(tail / dt) };
}

export function march(
  problem: HistoryProblem,
  watch: Watch,
  dt: number,
  onProgress: (progress: RunProgress) => void,
): March {
  const { system, patterns, integrator, nonlinear } = problem;
  const { size } = system;
  const schedule = scheduleOf(problem, watch, dt);
  const { lastStep, stride } = schedule;
  const layout = stateLayout(problem);
  const state = new Float64Array(layout.one + 1);
  state[layout.one] = 1;
  const [u, v, a] = [0, 1, 2].map((part) => state.subarray(part * size, (part + 1) * size));
  const motion: Motion = { u, v, a };
  const newLoad = (): Load => ({ factors: new Float64Array(patterns.length), force: new Float64Array(size) });
  let from = newLoad();
  let to = newLoad();

  const iteration = nonlinear && {
    springs: problem.origin().springs,
    tally: new IterationTally(),
    isModified: nonlinear.isModified,
  };
  const stepper: Stepper = iteration
    ? new NonlinearNewmark(integrator.scheme!, system, dt, iteration)
    : integrator.stepper(
        system,
        dt,
        patterns.map(({ force }) => force),
      );
  const recorder = new Recorder(watch.rows, watch.withHistory, lastStep, schedule.tail);
  const energy = new EnergyMeter(system, schedule.samples, stepper.work, iteration?.springs);
  const run: March = { dt, steps: 0, recorder, energy, state, iteration };
  const stage = `Δt = ${formatNumber(dt)} s`;

  function observe(): void {
    for (let k = 0; k < patterns.length; k++) state[layout.factors + k] = to.factors[k];
    if (iteration) state.set(iteration.springs.excess, layout.excess);
    recorder.record(run.steps, state);
    watch.onStep?.(run.steps, state, iteration?.springs);
    energy.update(motion, from, to);
    lookForCollapse();
    if (run.steps % stride === 0 || run.steps === lastStep || run.collapse) sample();
  }

  function lookForCollapse(): void {
    const collapse = watch.collapse?.find(recorder.values);
    if (collapse) run.collapse = { ...collapse, at: timeOf(run.steps, dt) };
  }

  function sample(): void {
    energy.sample(run.steps * dt, iteration?.tally.takeRecent());
    if (!energy.isFinite) {
      throw analysisFailure(
        `the response grew without bound by t = ${formatNumber(run.steps * dt)} s. ` +
          'Check the damping, and the sizes and units of the loads.',
      );
    }
    if (run.steps % schedule.noticeStride === 0) recorder.notice(motion);
    onProgress({ stage, fraction: run.steps / lastStep });
  }

  evaluateLoad(to, patterns, 0);
  setStartingMotion(motion, problem, to.force, iteration?.springs);
  if (marchFused(problem, watch, run, schedule, (fraction) => onProgress({ stage, fraction }))) lookForCollapse();
  else observe();
  try {
    while (run.steps < lastStep && !run.collapse) {
      const spent = from;
      from = to;
      to = spent;
      evaluateLoad(to, patterns, (run.steps + 1) * dt);
      stepper.advance(motion, from, to);
      run.steps++;
      observe();
    }
  } catch (error) {
    if (!(error instanceof NotConverged)) throw error;
    run.stuckAt = iteration!.springs.springs[error.spring].name;
  }
  recorder.stopAt(run.steps);
  return run;
}
