import { scaled } from '@main/engine/signals/series';
import { plural } from '@shared/format';
import { badInput } from '@shared/problems';
import { cutShort, quoted, type StatedChannel, type Warn } from './format';
import type { Block, Entry } from './section';
import { statedUnit } from './stated-units';
import { timeAxis } from './text/times';

const PARTS_OF_G: Record<string, number> = { 'g/10': 0.1, mg: 1e-3, 'milli-g': 1e-3, ug: 1e-6, 'micro-g': 1e-6 };

/** The values under the unit that a header names. Parts of g become g, and no name leaves the unit to be asked for. */
export function inUnit(values: Float64Array, entry?: Entry): Pick<StatedChannel, 'values' | 'unit'> {
  const name = entry?.text.toLowerCase().replace(/[\s.]+$/, '');
  if (!entry || !name) return { values };
  if (Object.hasOwn(PARTS_OF_G, name)) return { values: scaled(values, PARTS_OF_G[name]), unit: 'g' };
  const unit = statedUnit([name]);
  if (unit) return { values, unit };
  throw badInput(
    `line ${entry.line} gives the unit as ${quoted(entry.text)}, which is no unit of acceleration. Choose the ` +
      "accelerogram's file.",
  );
}

/** A recorder's counts carry its zero offset. */
export function withoutMean(values: Float64Array): Float64Array {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.map((value) => value - mean);
}

/** The columns of values that were read row by row. */
export function columnsOf(values: Float64Array, count: number): Float64Array[] {
  if (values.length % count !== 0) throw cutShort(`its values do not fill rows of ${count}`);
  const { length } = values;
  return Array.from({ length: count }, (_, column) =>
    new Float64Array(length / count).map((_, row) => values[row * count + column]),
  );
}

/** Times and values in turn, as film was digitised, `perLine` numbers a line from `firstLine` on. */
export function fromPairs(
  numbers: Float64Array,
  firstLine: number,
  perLine: number,
  warn: Warn,
): { dt: number; values: Float64Array } {
  const [times, values] = columnsOf(numbers, 2);
  // Rounding gives two close points the same time.
  const kept = [...times.keys()].filter((i) => times[i] !== times[i - 1]);
  const pick = (all: Float64Array): Float64Array => Float64Array.from(kept, (i) => all[i]);
  const lines = kept.map((i) => firstLine + Math.floor((2 * i) / perLine));
  const axis = timeAxis(pick(times), lines, warn);
  return { dt: axis.dt, values: axis.sample(pick(values)) };
}

export function warnOfSurplus({ count, line }: Block, found: number, warn: Warn): void {
  if (found > count) warn(`Line ${line} promises ${count} values, but there are ${found}. All are read.`);
}

/** Only a warning, because agencies also hand out files of one channel each. */
export function warnOfMissingChannels(found: number, recorded: number, warn: Warn): void {
  if (!(found < recorded)) return;
  warn(
    `The file holds ${found} of the recorder's ${plural(recorded, 'channel')}. If it should hold all, it is cut short.`,
  );
}
