import { expect, test } from 'vitest';
import { previewModel } from '@main/engine/analyses/preview';
import {
  attempt,
  building,
  gap,
  ground,
  history,
  motionOf,
  projectOf,
  run,
  shaking,
  storey,
} from '../../../support/engine';

const uniform = (count) => building(...Array.from({ length: count }, () => storey(2, 800)));
const modes = (count) => ({ type: 'modal', modes: count });
const sum = (values) => values.reduce((a, b) => a + b, 0);

test.each([1, 5, 40])('a uniform building of %i storeys has the modes of a fixed–free chain', (count) => {
  const result = run({ model: uniform(count) }, modes(count));
  const angles = Array.from({ length: count }, (_, j) => ((2 * j + 1) * Math.PI) / (2 * count + 1));
  expect(
    gap(
      result.frequencies,
      angles.map((angle) => (20 * Math.sin(angle / 2)) / Math.PI),
    ),
  ).toBeLessThan(1e-13);

  const first = angles.map((_, floor) => Math.sin((floor + 1) * angles[0]) * Math.sqrt(2 / (2 * count + 1)));
  expect(gap(result.data.shapes[0].x, first)).toBeLessThan(1e-11);
  expect(result.participation.x[0]).toBeCloseTo(2 * sum(first), 10);
  expect(sum(result.effectiveMass.x)).toBeCloseTo(2 * count, 9);
  expect(result.freeMass.x).toBeCloseTo(2 * count, 10);
});

test('asking for more modes than exist returns all, with a warning', () => {
  const result = run({ model: uniform(3) }, modes(7));
  expect(result.periods).toHaveLength(3);
  expect(result.warnings).toEqual([expect.stringMatching(/7 modes.*only 3/)]);
});

test('a rigid-body mode has frequency zero and no period', () => {
  const result = run({ model: building(storey(3, 0), storey(6, 0.7), storey(0.1, 1e-3)) }, modes(2));
  expect([result.frequencies[0], result.periods[0]]).toEqual([0, null]);
  expect(result.frequencies[1]).toBeGreaterThan(0);
  expect(result.effectiveMass.x[0]).toBeCloseTo(9.1, 10);
  expect(result.warnings[0]).toMatch(/1 rigid-body mode.*floor/);
});

test('a tiny mass beside large ones leaves the low modes accurate', () => {
  const result = run({ model: building(storey(1e-13, 600), storey(1, 300), storey(1e-13, 50)) }, modes(1));
  expect(2 * Math.PI * result.frequencies[0]).toBeCloseTo(Math.sqrt(200), 9);
});

test('a full mass matrix and an influence vector give the closed-form effective masses', () => {
  const model = {
    kind: 'matrices',
    mass: [
      [2, 1],
      [1, 2],
    ],
    stiffness: [
      [6, 0],
      [0, 6],
    ],
    influence: [1, 0],
  };
  const result = run({ model }, modes(2));
  expect(
    gap(
      result.frequencies.map((f) => (2 * Math.PI * f) ** 2),
      [2, 6],
    ),
  ).toBeLessThan(1e-13);
  expect(gap(result.effectiveMass.x, [1.5, 0.5])).toBeLessThan(1e-13);
  expect(result.freeMass.x).toBeCloseTo(2, 12);
});

test('Rayleigh damping meets its two ratios, and modal ratios hold for the higher modes', () => {
  const rayleigh = run(
    { model: uniform(4), damping: { type: 'rayleigh', modes: [1, 3], ratios: [0.02, 0.05] } },
    modes(4),
  );
  expect(gap([rayleigh.dampingRatios[0], rayleigh.dampingRatios[2]], [0.02, 0.05])).toBeLessThan(1e-12);
  const modal = previewModel(projectOf({ model: uniform(4), damping: { type: 'modal', ratios: [0.02, 0.05] } }))!;
  expect(gap(modal.dampingRatios as number[], [0.02, 0.05, 0.05, 0.05])).toBeLessThan(1e-12);
});

test('negative damping and a dof with neither mass nor stiffness are reported', () => {
  const damping = { type: 'rayleigh', modes: [1, 2], ratios: [0.1, 0.01] };
  expect(run({ model: uniform(5), damping }, modes(5)).warnings[0]).toMatch(/Mode 3 has negative damping/);
  const model = {
    kind: 'matrices',
    mass: [
      [1, 0],
      [0, 0],
    ],
    stiffness: [
      [1, 0],
      [0, 0],
    ],
  };
  expect(attempt({ model }, modes(1)).error).toMatch(/mechanism: row 2/);
});

test('a storey so stiff that rounding may spoil the lowest frequency is warned of, with a bound that holds', () => {
  // The two floors move as one on the lower storey.
  const withTop = (k) => run({ model: building(storey(1, 0.1), storey(1, k)) }, modes(1));
  const { warnings, frequencies } = withTop(1e11);
  const [, percent] = /Rounding may have changed the frequency of mode 1 by up to ([\d.]+)%/.exec(warnings[0])!;
  expect(Math.abs((2 * Math.PI * frequencies[0]) / Math.sqrt(0.1 / 2) - 1)).toBeLessThan(Number(percent) / 100);
  expect(withTop(1e8).warnings).toEqual([]);
});

test.each([
  ['time history', history('average-acceleration', 0.02, { excitations: [ground()] })],
  [
    'frequency response',
    { type: 'frequency-response', frequencies: [0.01], excitations: [{ type: 'ground', direction: 'x' }] },
  ],
])('a %s of the whole system warns of such a storey too, and one by modes only once', (_, analysis) => {
  const roundingIn = (k, more = {}) =>
    run(
      { model: building(storey(1, 0.1), storey(1, k)), signals: [shaking()], outputs: [motionOf('top', 2)] },
      { ...analysis, ...more },
    ).warnings.filter((warning) => warning.startsWith('Rounding'));
  // The softest motion is (1, 1), with |x|ᵀ|K||x| = 4k and xᵀKx = 0.1.
  const [, percent] = /the natural frequencies by up to ([\d.]+)%/.exec(roundingIn(1e11)[0])!;
  expect(Number(percent) / 100 / ((Number.EPSILON * 4e11) / 0.1 / 2)).toBeCloseTo(1, 1);
  expect(roundingIn(1e11, { modes: 1 })).toHaveLength(1);
  expect(roundingIn(1e8)).toEqual([]);
});

test.each([{}, { modes: 2 }])('a frequency response %j warns where rounding has swallowed a storey', (more) => {
  const { warnings } = run(
    { model: building(storey(1, 0.1), storey(1, 1e15)), outputs: [motionOf('top', 2)] },
    { type: 'frequency-response', frequencies: [2], excitations: [{ type: 'ground', direction: 'x' }], ...more },
  );
  expect(warnings).toContainEqual(expect.stringMatching(/mechanism: floor \d.* so stiff that rounding hides the rest/));
});

test('of components that tie for the largest, the first is positive', () => {
  const model = {
    kind: 'matrices',
    mass: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    stiffness: [
      [2, -1, 0],
      [-1, 2, -1],
      [0, -1, 2],
    ],
  };
  const half = Math.SQRT1_2;
  const { shapes } = run({ model }, modes(3)).data;
  expect(
    gap(
      shapes.flatMap(({ x }) => [...x]),
      [0.5, half, 0.5, half, 0, -half, -0.5, half, -0.5],
    ),
  ).toBeLessThan(1e-12);
});
