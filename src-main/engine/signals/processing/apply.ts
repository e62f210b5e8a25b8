import { dampingOf, designOrdinate, elasticOf } from '@shared/design-spectra';
import { formatNumber, formatPercent, plural } from '@shared/format';
import type { Series } from '@shared/motions';
import { badInput } from '@shared/problems';
import {
  MATCH_TOLERANCE,
  SHORTEST_MATCHED_STEPS,
  STEP_TITLES,
  type Step,
  type StepOf,
} from '@shared/project/processing';
import type { DesignSpectrum } from '@shared/project/targets';
import { GRAVITY } from '@shared/units';
import { requireSound, type ItemCheck } from '../../checks/findings';
import { checkPeriodRange, findTarget } from '../../checks/targets';
import { driftWarnings } from '../measures';
import { LARGEST_VALUE, MOST_SAMPLES, peakOf, scaled } from '../series';
import { matched } from '../targets/matching';
import { withoutBaseline, withoutDrift } from './baseline';
import { butterworth } from './butterworth';
import { padded, rotated, tapered, trimmed } from './edits';
import { resampled } from './resample';

const MOST_POLYNOMIAL_ORDER = 9;
const MOST_FILTER_ORDER = 12;
const MOST_MATCHED_SAMPLES = 200_000;

export interface Surroundings {
  /** One of the series' own units, in m/s². */
  metresPerUnit: number;
  spectra: DesignSpectrum[];
  /** The other components that rotations name, in the same unit. */
  partners: Map<string, Series>;
  warnings: string[];
}

function checkLength(check: ItemCheck, samples: number, most = MOST_SAMPLES): void {
  if (samples >= 2 && samples <= most) return;
  check.refuse(
    `it comes to ${plural(Math.max(0, Math.round(samples)), 'sample')}, but must have from 2 to ${plural(most, 'sample')}.`,
  );
}

function checkFilter(check: ItemCheck, { highPass, lowPass, order }: StepOf<'filter'>, dt: number): void {
  const nyquist = 1 / (2 * dt);
  const expectation = `above zero and below ${formatNumber(nyquist)} Hz, which is all that this time step holds`;
  if (highPass === undefined && lowPass === undefined)
    check.refuse('it has no corner. Give a high-pass or a low-pass one.', 'highPass');
  check.range('the high-pass corner', highPass, (corner) => corner > 0 && corner < nyquist, expectation, 'highPass');
  check.range('the low-pass corner', lowPass, (corner) => corner > 0 && corner < nyquist, expectation, 'lowPass');
  check.range(
    'the low-pass corner',
    lowPass,
    (corner) => !(corner <= highPass!),
    'above the high-pass corner',
    'lowPass',
  );
  check.range(
    'the order',
    order,
    (value) => value >= 1 && value <= MOST_FILTER_ORDER,
    `from 1 to ${MOST_FILTER_ORDER}`,
    'order',
  );
}

function checkStep(check: ItemCheck, step: Step, { dt, values }: Series, { spectra, partners }: Surroundings): void {
  const duration = (values.length - 1) * dt;
  const within = `from 0 to the record's ${formatNumber(duration, 6)} s`;
  const inRecord = (field: string, time?: number): void =>
    check.range(`"${field}"`, time, (value) => value >= 0 && value <= duration + dt / 2, within, field);
  switch (step.type) {
    case 'trim':
      inRecord('from', step.from);
      return checkLength(
        check,
        Math.round(Math.min(step.to ?? duration, duration) / dt) - Math.round((step.from ?? 0) / dt) + 1,
      );
    case 'pad':
      for (const field of ['before', 'after'] as const) check.notNegative(`"${field}"`, step[field], field);
      return checkLength(check, values.length + Math.max(0, (step.before ?? 0) + (step.after ?? 0)) / dt);
    case 'taper':
      inRecord('start', step.start);
      return inRecord('end', step.end);
    case 'baseline':
      return check.range(
        'the order',
        step.order,
        (n) => n >= 0 && n <= MOST_POLYNOMIAL_ORDER,
        `from 0 to ${MOST_POLYNOMIAL_ORDER}`,
        'order',
      );
    case 'filter':
      return checkFilter(check, step, dt);
    case 'resample':
      return step.dt > 0 ? checkLength(check, duration / step.dt + 1) : check.positive('the time step', step.dt, 'dt');
    case 'scale':
      if ((step.factor === undefined) === (step.pga === undefined))
        check.refuse('give either a factor or a peak acceleration.', 'factor');
      if (step.pga !== undefined && peakOf(values) === 0)
        check.refuse('a record of zeros cannot be scaled to a peak.', 'pga');
      return check.positive('the peak acceleration', step.pga, 'pga');
    case 'rotate': {
      const other = partners.get(step.with);
      if (!other)
        return check.refuse(`there is no other signal "${step.with}". Choose the component at right angles.`, 'with');
      if (Math.abs(other.dt / dt - 1) < 1e-9) return;
      return check.refuse(
        `"${step.with}" has a step of ${formatNumber(other.dt)} s, and this one ${formatNumber(dt)} s. Resample one first.`,
        'with',
      );
    }
    case 'match': {
      checkPeriodRange(check, step.periods, findTarget(check, step.target, spectra));
      checkLength(check, values.length, MOST_MATCHED_SAMPLES);
      if (peakOf(values) === 0) check.refuse('a record of zeros cannot be matched.');
      const least = SHORTEST_MATCHED_STEPS * dt;
      const expectation = `${formatNumber(least)} s or more at this time step; resample first to go shorter`;
      check.range(
        'the shortest period',
        step.periods[0],
        (period) => period <= 0 || period >= least * (1 - 1e-9),
        expectation,
        'periods',
        0,
      );
      return check.range(
        'the longest period',
        step.periods[1],
        (period) => period <= duration / 2,
        'half the duration or less; pad first',
        'periods',
        1,
      );
    }
  }
}

function match(series: Series, step: StepOf<'match'>, { spectra, metresPerUnit, warnings }: Surroundings): Series {
  const target = elasticOf(spectra.find(({ id }) => id === step.target)!);
  const atRest = driftWarnings(series).length > 0 ? withoutDrift(series) : series;
  const { motion, misfit } = matched(
    atRest,
    (period) => designOrdinate(target, period) / metresPerUnit,
    step.periods,
    dampingOf(target),
  );
  if (misfit > MATCH_TOLERANCE) {
    warnings.push(
      `Its spectrum is still ${formatPercent(misfit)} from "${step.target}" at some period. Narrow the range, pad the record, ` +
        'or start from one that is nearer the target.',
    );
  }
  return motion;
}

function applyStep(series: Series, step: Step, surroundings: Surroundings): Series {
  switch (step.type) {
    case 'trim':
      return trimmed(series, step);
    case 'pad':
      return padded(series, step);
    case 'taper':
      return tapered(series, step);
    case 'baseline':
      return withoutBaseline(series, step);
    case 'filter':
      return butterworth(series, step);
    case 'resample':
      return resampled(series, step.dt);
    case 'scale': {
      const factor = step.factor ?? (step.pga! * GRAVITY) / surroundings.metresPerUnit / peakOf(series.values);
      return { dt: series.dt, values: scaled(series.values, factor) };
    }
    case 'rotate':
      return rotated(series, surroundings.partners.get(step.with)!, step.angle);
    case 'match':
      return match(series, step, surroundings);
  }
}

/** Leaves the original untouched. The paths of its problems start at the signal. */
export function processed(original: Series, steps: Step[], surroundings: Surroundings): Series {
  return steps.reduce((series, step, index) => {
    requireSound(
      `step ${index + 1} (${STEP_TITLES[step.type]})`,
      (check) => checkStep(check, step, series, surroundings),
      ['processing', index],
    );
    const result = applyStep(series, step, surroundings);
    if (peakOf(result.values) <= LARGEST_VALUE) return result;
    throw badInput(`step ${index + 1} makes its values too large to compute with.`, ['processing', index]);
  }, original);
}
