import { expect, it } from 'vitest';
import { measuresOf } from '@main/engine/signals/measures';

it('measures a constant acceleration as the closed forms do', () => {
  const measures = measuresOf({ dt: 0.25, values: new Float64Array(13).fill(-2) });
  const expected = { pga: 2, pgv: 6, pgd: 9, arias: (Math.PI / (2 * 9.80665)) * 12, cav: 6, d5_95: 2.7 };
  for (const [key, value] of Object.entries(expected)) expect(measures[key], key).toBeCloseTo(value, 12);
});

it('gives zeros, and no period, for ground at rest', () => {
  const { meanPeriod, predominantPeriod, ...sizes } = measuresOf({ dt: 1, values: new Float64Array(5) });
  expect([meanPeriod, predominantPeriod]).toEqual([null, null]);
  expect(Object.values(sizes)).toEqual(Array(9).fill(0));
});
