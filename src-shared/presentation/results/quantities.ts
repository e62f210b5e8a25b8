import { formatNumber } from '../../format';
import { siFactor, unitLabel, type Dimension, type Units } from '../../units';

export function withUnit(value: number, dimension: Dimension, units: Units): string {
  return `${formatNumber(value)} ${unitLabel(dimension, units)}`;
}

/** A value in `from` units, times this, is the value in `to` units. */
export function conversion(dimension: Dimension, from: Units, to: Units): number {
  return siFactor(dimension, from) / siFactor(dimension, to);
}

export function scaled(values: Float64Array, factor: number): Float64Array {
  return factor === 1 ? values : values.map((value) => value * factor);
}

const NOISE = 1e-11;

/** Gives 0 for a value that is only rounding beside `largest`, the largest of its kind. */
export function withoutNoise(value: number, largest: number): number {
  return Math.abs(value) < NOISE * largest ? 0 : value;
}

export function largestOf(values: Iterable<number | null>): number {
  let largest = 0;
  for (const value of values) if (value !== null && Math.abs(value) > largest) largest = Math.abs(value);
  return largest;
}
