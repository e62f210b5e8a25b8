import { formatNumber } from '@shared/format';
import type { Dimension } from '@shared/units';
import { instantOf, type HistoryRun } from '@shared/presentation/results/histories';
import { askedOutputs } from '@shared/presentation/results/outputs';
import type { PushoverRun } from '@shared/presentation/results/capacity';
import { withUnit } from '@shared/presentation/results/quantities';

export type SteppedRun = HistoryRun | PushoverRun;

/** A pushover has no time of its own, so it is played in this many seconds. */
const PUSH_SECONDS = 8;

/** The steps of a run, and the time or control displacement of each. */
export interface Timeline {
  steps: number;
  title: string;
  dimension: Dimension;
  valueAt(step: number): number;
  stepAt(value: number): number;
  /** Such as "at 2.5 s". */
  textAt(step: number): string;
  /** At the speed 1×. */
  stepsPerSecond: number;
  /** The steps of the outputs' peaks, which thinning should keep. */
  landmarks: number[];
}

export const isHistory = (run: SteppedRun): run is HistoryRun => run.result.type === 'time-history';

const MOST_LANDMARKS = 20;

export function timelineOf(run: SteppedRun): Timeline {
  const nearest = (step: number, steps: number): number => Math.max(0, Math.min(steps, Math.round(step) || 0));
  if (isHistory(run)) {
    const { dt, steps, outputs } = run.result;
    const valueAt = (step: number): number => instantOf(run, step * dt);
    return {
      steps,
      title: 'Time',
      dimension: 'time',
      valueAt,
      stepAt: (time) => nearest(time / dt, steps),
      textAt: (step) => `at ${formatNumber(valueAt(step), 8)} s`,
      stepsPerSecond: 1 / dt,
      landmarks: askedOutputs(run)
        .slice(0, MOST_LANDMARKS)
        .map(({ id }) => nearest(outputs[id].peakTime / dt, steps)),
    };
  }
  const { displacements } = run.result;
  const steps = displacements.length - 1;
  return {
    steps,
    title: 'Pushed',
    dimension: 'length',
    valueAt: (step) => Number(displacements[step].toPrecision(12)),
    stepAt: (value) => nearest(value / displacements[1], steps),
    textAt: (step) => `at a displacement of ${withUnit(displacements[step], 'length', run.inputs.units)}`,
    stepsPerSecond: steps / PUSH_SECONDS,
    landmarks: [],
  };
}
