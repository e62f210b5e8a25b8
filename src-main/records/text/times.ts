import { MOST_SAMPLES, interpolate, sampleCount } from '@main/engine/signals/series';
import { formatNumber } from '@shared/format';
import { badInput } from '@shared/problems';
import { brokenRow } from './table';

/** A step, in the unit of the times, and the way to put a column on it. */
export interface TimeAxis {
  dt: number;
  sample(values: Float64Array): Float64Array;
}

/** As a fraction of the step: the scatter of times that were summed in single precision or cut to six figures. */
const JITTER = 0.02;

const stepsOf = (times: Float64Array): Float64Array => times.slice(1).map((time, i) => time - times[i]);

/** Whether a column without a heading runs like a time. A few faults must not disguise it: they are to be refused. */
export function risesSteadily(values: Float64Array): boolean {
  const steps = stepsOf(values);
  if (steps.length < 8) return steps.length > 0 && steps.every((step) => Math.abs(step - steps[0]) < JITTER * step);
  const count = (test: (step: number) => boolean): number => steps.filter(test).length;
  return count((step) => step < 0) <= Math.max(1, steps.length / 50) && count((step) => step > 0) >= steps.length / 5;
}

export function countsByOne(values: Float64Array): boolean {
  return values.length > 1 && values.every((value, i) => Number.isInteger(value) && value === values[0] + i);
}

/** The last decimal place that the times are written to. */
function resolutionOf(times: Float64Array): number {
  for (let scale = 1; scale <= 1e6; scale *= 10) {
    if (times.every((time) => Math.abs(time * scale - Math.round(time * scale)) < 1e-3)) return 1 / scale;
  }
  return 0;
}

/** The step or the rate with the fewest figures that is within `doubt` of `dt`. */
function tidyStep(dt: number, doubt: number): number {
  for (let digits = 1; digits <= 8; digits++) {
    const candidates = [Number(dt.toPrecision(digits)), 1 / Number((1 / dt).toPrecision(digits))];
    const tidy = candidates.find((candidate) => Math.abs(candidate - dt) <= doubt);
    if (tidy) return tidy;
  }
  return dt;
}

function evenStep(times: Float64Array): number | undefined {
  const steps = times.length - 1;
  const dt = (times[steps] - times[0]) / steps;
  const scatter = times.reduce((most, time, i) => Math.max(most, Math.abs(time - times[0] - i * dt)), 0);
  // Rounding explains scatter only while it is too fine to hide a missing row.
  const resolution = resolutionOf(times);
  if (scatter > Math.max(JITTER * dt, resolution <= dt / 3 ? resolution : 0)) return undefined;
  return tidyStep(dt, Math.max((2 * scatter) / steps, 1e-9 * dt));
}

/** Uneven times are resampled at their shortest step, or a tenth of their median step if that is longer. */
export function timeAxis(times: Float64Array, lines: number[], warn: (message: string) => void): TimeAxis {
  if (times.length < 2) throw badInput('it has one row of numbers, but a record needs at least two.');
  const steps = stepsOf(times);
  const fault = steps.findIndex((step) => step <= 0);
  if (fault >= 0) {
    throw brokenRow(lines[fault + 1], `has the time ${times[fault + 1]}, which does not come after ${times[fault]}`);
  }
  const even = evenStep(times);
  if (even) return { dt: even, sample: (values) => values };

  const sorted = steps.toSorted();
  const [shortest, median, longest] = [sorted[0], sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  const dt = Number(Math.max(shortest, median / 10).toPrecision(6));
  const count = sampleCount(times[times.length - 1] - times[0], dt);
  const longestAt = lines[steps.indexOf(longest) + 1];
  if (!(count <= Math.min(MOST_SAMPLES, 100 * times.length))) {
    throw brokenRow(longestAt, `jumps ahead in time by ${formatNumber(longest)}`);
  }
  warn(
    `The time steps are uneven, from ${formatNumber(shortest)} to ${formatNumber(longest)} (the longest ends on ` +
      `line ${longestAt}). The record is resampled along straight lines at a step of ${formatNumber(dt)}.`,
  );
  return { dt, sample: (values) => interpolate(times, values, dt, count) };
}
