import { formatNumber } from '@shared/format';
import { DIMENSIONS, GRAVITY, siFactor, unitLabel, type Dimension, type Units } from '@shared/units';
import type { Amount } from './arithmetic';
import { normaliseNumerals, type DecimalMark } from './numerals';

/** What a field or a column holds. */
export interface QuantityKind {
  dimension: Dimension;
  units: Units;
  /** "%": a fraction that is shown and typed as a percentage. "g": an acceleration that is held in g. */
  shownAs?: '%' | 'g';
  integer?: boolean;
}

/** The `note` tells the user of a conversion. */
export type Reading = { value: number; note?: string } | { problem: string };

/** What a pasted block says about its bare numbers. */
export interface Convention {
  decimalMark?: DecimalMark;
  unit?: string;
}

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SHOWN_DIGITS = 6;

/** Drops the binary noise of a conversion, as in 3.6576000000000004. */
const tidy = (value: number): number => Number(value.toPrecision(15));
const displayScale = (kind: QuantityKind): number => (kind.shownAs === '%' ? 100 : 1);

export function unitOf(kind: QuantityKind): string {
  return kind.shownAs ?? unitLabel(kind.dimension, kind.units);
}

/** For reading. */
export function shortText(value: number | undefined, kind: QuantityKind): string {
  if (value === undefined) return '';
  return kind.integer ? String(value) : formatNumber(value * displayScale(kind), SHOWN_DIGITS);
}

/** For editing and copying. */
export function exactText(value: number | undefined, kind: QuantityKind): string {
  return value === undefined ? '' : String(tidy(value * displayScale(kind)));
}

function convert(amount: Amount, text: string, kind: QuantityKind): Reading {
  if (!amount.hasUnit) return { value: tidy(amount.value / displayScale(kind)) };
  const dimension = kind.shownAs === 'g' ? 'acceleration' : kind.dimension;
  const factor = kind.shownAs === 'g' ? GRAVITY : siFactor(dimension, kind.units);
  const is = (name: Dimension): boolean => DIMENSIONS[name].powers.every((power, i) => power === amount.powers[i]);
  const isWeight = dimension === 'mass' && is('force');
  if (!is(dimension) && !isWeight) {
    if (dimension === 'none')
      return { problem: `"${text}" has a unit, but this is a pure number. Leave the unit out.` };
    return { problem: `"${text}" is not in units of ${dimension}. Use ${unitOf(kind)} or another unit of that kind.` };
  }
  const value = tidy(amount.value / factor / (isWeight ? GRAVITY : 1));
  const result = `${shortText(value, kind)} ${unitOf(kind)}`.trim();
  if (isWeight) return { value, note: `${text} is a weight: divided by g, it is a mass of ${result}.` };
  return { value, note: text.replaceAll(' ', '') === result.replaceAll(' ', '') ? undefined : `${text} = ${result}` };
}

async function evaluate(text: string, kind: QuantityKind, { decimalMark, unit }: Convention): Promise<Reading> {
  const source = normaliseNumerals(text, decimalMark);
  if (PLAIN_NUMBER.test(source) && !unit) {
    return { value: kind.shownAs === '%' ? tidy(Number(source) / 100) : Number(source) };
  }
  // mathjs takes a while to load, and most numbers never need it.
  const { evaluateAmount } = await import('./arithmetic');
  const amount = evaluateAmount(source);
  if (amount.hasUnit || !unit) return convert(amount, text, kind);
  return convert(evaluateAmount(`(${source}) * (${unit})`), `${text} ${unit}`, kind);
}

/** Reads what a user typed or pasted: a number in any notation, with any unit of the right kind, or arithmetic. */
export async function readQuantity(entered: string, kind: QuantityKind, convention: Convention = {}): Promise<Reading> {
  const text = entered.trim();
  if (text === '') return { problem: 'This needs a number. Type one, or press Esc to keep the old value.' };
  let reading: Reading;
  try {
    reading = await evaluate(text, kind, convention);
  } catch (error) {
    return { problem: (error as Error).message };
  }
  if ('problem' in reading) return reading;
  if (!Number.isFinite(reading.value)) return { problem: `"${text}" does not come to a finite number. Correct it.` };
  if (kind.integer && !Number.isSafeInteger(reading.value)) return { problem: `"${text}" must be a whole number.` };
  return reading;
}
