import type { Dimension } from '../../units';

/** A value in the old units, times this, is the value in the new ones. */
export type Factor = (dimension: Dimension) => number;

/** One in-place conversion for each member of a union, so that a new member does not compile until it has its own. */
export type Conversions<Union extends Record<Tag, string>, Tag extends string> = {
  [Member in Union as Member[Tag]]: (item: Member, factor: Factor) => void;
};

/** Drops binary noise and nothing more, so that 60 t comes back from kips and inches as 60. */
export function times(value: number, factor: number): number {
  if (factor === 1) return value;
  const exact = value * factor;
  const short = Number(exact.toPrecision(12));
  return Math.abs(short - exact) <= 1e-14 * Math.abs(exact) ? short : exact;
}

export function scale<Key extends string>(
  item: Partial<Record<Key, number>> | undefined,
  key: Key,
  factor: number,
): void {
  const value = item?.[key];
  if (item && value !== undefined) item[key] = times(value, factor);
}
