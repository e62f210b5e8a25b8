import { MOST_SAMPLES, peakOf } from '@main/engine/signals/series';
import { formatNumber, plural } from '@shared/format';
import { badInput } from '@shared/problems';
import type { RecordOptions } from '@shared/project/record-options';
import type { StatedChannel, Warn } from './format';
import { parseNumber } from './numbers';

const IMPOSSIBLE_PEAK = 1e30;
const STEP_RANGE = [1e-9, 1e6];
/** Headers round their peak, and some take it before the mean is removed or the record is resampled. */
const PEAK_TOLERANCE = 0.05;

function checkGiven({ unit, dt }: StatedChannel, options: RecordOptions, warn: Warn): void {
  const contradict = (key: 'unit' | 'dt', stated: string, given: string): void => {
    if (options.override) return warn(`The file states ${stated}, but it is read with ${given}, as given.`);
    throw badInput(`it states ${stated}, but ${given} was given. Leave ${key} out, or override the file.`, [key]);
  };
  if (unit && options.unit && unit !== options.unit) contradict('unit', `its unit as ${unit}`, options.unit);
  if (dt && options.dt && Math.abs(dt - options.dt) > 1e-4 * dt) {
    contradict('dt', `a time step of ${formatNumber(dt, 6)} s`, `${options.dt} s`);
  }
  const isGiven = options.dt !== undefined && (options.override || dt === undefined);
  const step = isGiven ? options.dt : dt;
  if (step !== undefined && !(step >= STEP_RANGE[0] && step <= STEP_RANGE[1])) {
    const range = STEP_RANGE.map((limit) => formatNumber(limit)).join(' to ');
    throw badInput(`the time step is ${formatNumber(step)} s, but it must be from ${range} s.`, isGiven ? ['dt'] : []);
  }
}

function checkPeak({ name, values, unit, peak = '' }: StatedChannel, warn: Warn): void {
  const [stated, found] = [Math.abs(parseNumber(peak)), peakOf(values)];
  const lastPlace = 10 ** -(/\.(\d+)$/.exec(peak)?.[1].length ?? 0);
  if (!(stated > 0 && Math.abs(found - stated) > PEAK_TOLERANCE * stated + lastPlace)) return;
  const peaks = `${formatNumber(stated)} ${unit ?? ''}`.trim();
  warn(
    `The header gives the peak of ${name} as ${peaks}, but the values reach ${formatNumber(found)}. Check the file.`,
  );
}

/** What holds for a channel of any format. */
export function checkChannel(channel: StatedChannel, options: RecordOptions, warn: Warn): void {
  const { values } = channel;
  if (values.length < 2 || values.length > MOST_SAMPLES) {
    throw badInput(
      `it has ${plural(values.length, 'sample')}, but a record needs 2 to ${plural(MOST_SAMPLES, 'sample')}.`,
    );
  }
  if (!(peakOf(values) < IMPOSSIBLE_PEAK))
    throw badInput('its values are too large to be accelerations. Check the file.');
  checkGiven(channel, options, warn);
  checkPeak(channel, warn);
}
