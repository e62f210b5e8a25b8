import { expect, test } from 'vitest';
import { lawState, traceLaw } from '@main/engine/laws/table';
import { gap } from '../../../support/engine';

const yielding = { k: 100, fy: 10, hardening: 0.1 };
const flag: any = { type: 'flag', ...yielding, dissipation: 0.5 };
const LAWS: any[] = [
  { type: 'bilinear', ...yielding },
  { type: 'menegotto-pinto', ...yielding },
  { type: 'bouc-wen', ...yielding },
  { type: 'peak-oriented', ...yielding, degradation: 0.4 },
  flag,
  { type: 'gap', k: 100, gap: 0.05, side: 'both' },
];

test('a flag yields at fy, drops by its height and returns to the origin', () => {
  const path = [0.05, 0.3, 0.27, 0.2, 0.22, 0.04, -0.3, -0.1, 0];
  expect(gap(traceLaw(flag, path), [5, 12, 9, 6.5, 8.5, 4, -12, -5.5, 0])).toBeLessThan(1e-14);
});

test('a flag stores the area under its way back', () => {
  const state = lawState(flag);
  state.trial(0.3);
  state.commit();
  expect(state.storedEnergy()).toBeCloseTo((0.05 * (12 + 7)) / 2 + (0.2 * (7 + 5)) / 2 + (0.05 * 5) / 2, 12);
});

test.each([
  [1, (x) => 1 - Math.exp(-x)],
  [2, Math.tanh],
])('Bouc–Wen of exponent %i loads along its closed form, whatever the step', (exponent, shape) => {
  const path = [0.003, 0.08, 0.09, 0.5];
  const expected = path.map((d) => 10 * d + 9 * shape(10 * d));
  expect(gap(traceLaw({ type: 'bouc-wen', ...yielding, exponent }, path), expected)).toBeLessThan(1e-5);
});

test.each(LAWS)('a $type trial starts from the committed state, and its tangent is its slope', (law) => {
  const state = lawState(law);
  const path = [0.07, 0.33, 0.29, -0.02, -0.41, -0.3, 0.013, 0.6];
  const expected = traceLaw(law, path);
  path.forEach((deformation, k) => {
    for (const stray of [5, -5, deformation + 1e-7]) state.trial(stray);
    const nearby = state.force;
    state.trial(deformation);
    expect(state.force).toBe(expected[k]);
    expect(state.tangent).toBeCloseTo((nearby - state.force) / 1e-7, 1);
    state.commit();
  });
});
