import { describe, expect, it } from 'vitest';
import { labTasks } from '@main/services/lab';
import {
  METHODS,
  building,
  gap,
  ground,
  history,
  motionOf,
  oscillator,
  projectOf,
  run,
  shaking,
  storey,
} from '../../../support/engine';

const traits = (method, ratio) => labTasks['lab.methods']({ methods: [method], ratio }).methods[0];
const column = ({ columns, rows }, title) =>
  rows.map((row) => row[columns.findIndex((other) => other.title === title)]);
const requestFor = (fields, analysis) => ({
  project: projectOf({ ...fields, analyses: [{ id: 'run', ...analysis }] }),
  file: null,
  analysis: 'run',
});

describe('the traits of a method, against closed forms', () => {
  const turn = 2 * Math.PI * 0.1;

  it.each([
    ['average-acceleration', 2 * Math.atan(turn / 2)],
    ['central-difference', 2 * Math.asin(turn / 2)],
    ['piecewise-exact', turn],
  ])('%s turns through its own angle each step, without damping', (name, angle) => {
    const found = traits({ name }, 0.1);
    expect(found.periodElongation).toBeCloseTo(turn / angle - 1, 12);
    expect(found.numericalDamping).toBe(0);
    expect(
      gap(
        found.vibration,
        found.vibration.map((_, i) => Math.cos(i * angle)),
      ),
    ).toBeLessThan(1e-12);
  });

  it('has the spectral radius of a damped Newmark scheme', () => {
    const radius = Math.sqrt(1 - (0.1 * turn ** 2) / (1 + 0.3025 * turn ** 2));
    expect(traits({ name: 'newmark', beta: 0.3025, gamma: 0.6 }, 0.1).spectralRadius).toBeCloseTo(radius, 12);
  });

  it.each([
    [{ name: 'hht', alpha: -0.1 }, 0.9 / 1.1],
    [{ name: 'generalised-alpha', rhoInfinity: 0.6 }, 0.6],
  ])('tends to ρ∞ for %j', (method, limit) => {
    expect(Math.abs(traits(method, 100).spectralRadius - limit)).toBeLessThan(0.02);
  });

  it.each([
    ['central-difference', 1 / Math.PI],
    ['linear-acceleration', Math.sqrt(3) / Math.PI],
  ])('passes a radius of 1 at the limit of %s', (name, limit) => {
    expect(traits({ name }, 0.1).stabilityLimit).toBeCloseTo(limit, 12);
    expect(traits({ name }, 0.999 * limit).spectralRadius).toBeCloseTo(1, 9);
    expect(traits({ name }, 1.001 * limit).spectralRadius).toBeGreaterThan(1.05);
  });
});

describe('the step-by-step table', () => {
  it("is Chopra's Table E5.1a for the half-sine pulse", async () => {
    const fields = {
      model: building(storey(0.45594, 18)),
      damping: { type: 'modal', ratio: 0.05 },
      signals: [{ id: 'p', type: 'expression', expression: '50*sin(pi*t/0.6)', dt: 0.1, duration: 0.6 }],
    };
    const analysis = history('piecewise-exact', 0.1, {
      duration: 1,
      excitations: [{ type: 'force', signal: 'p', node: '1', dof: 'x' }],
    });
    const { steps } = await labTasks['lab.steps']({ ...requestFor(fields, analysis), steps: 50 });
    const published = [0, 0.0882, 0.6317, 1.7599, 3.1497, 4.1377, 4.0222, 2.5102, 0.1609, -2.1049, -3.4534];
    for (const title of ['uᵢ', 'Converged uᵢ'])
      expect(column(steps, title)).toEqual(published.map((value) => expect.closeTo(value, 3)));
    const terms = ['Cpᵢ', 'Dpᵢ₊₁', 'Bu̇ᵢ', 'Auᵢ'].map((title) => column(steps, title)[4]);
    expect(terms.reduce((a, b) => a + b)).toBeCloseTo(published[5], 3);
  });

  const shaken = (model) => ({
    model,
    damping: { type: 'modal', ratio: 0.05 },
    signals: [shaking()],
    outputs: [motionOf('u', 1)],
  });
  const yielding = { law: { type: 'bilinear', k: 60, fy: 0.5, hardening: 0.05 } };
  const initial = [{ node: '1', dof: 'x', displacement: 0.003, velocity: 0.1 }];
  const nonlinearMethods = METHODS.filter(({ name }) => !['wilson', 'piecewise-exact'].includes(name));

  // The two are written apart: the table solves for displacement as textbooks do, and the engine for acceleration.
  it.each([
    ...METHODS.map((method) => [method, shaken(oscillator(0.8))]),
    ...nonlinearMethods.map((method) => [method, { ...shaken(oscillator(0.8, yielding)), gravity: { pDelta: true } }]),
    [{ name: 'average-acceleration' }, shaken(oscillator(0.8, { ...yielding, damper: { c: 0.3, exponent: 0.4 } }))],
  ])('gives the displacements of a run by %j', async (method, fields) => {
    const analysis = history(method, 0.04, { excitations: [ground()], initial });
    const { steps, iterations } = await labTasks['lab.steps']({ ...requestFor(fields, analysis), steps: 1000 });
    expect(gap(column(steps, 'uᵢ'), run(fields, analysis).values('u'))).toBeLessThan(1e-7);
    if (iterations) expect(iterations.some(({ rows }) => rows.length > 1)).toBe(true);
  });

  it('is refused for more than one dof', async () => {
    const request = requestFor(
      shaken(building(storey(1, 9), storey(1, 9))),
      history('wilson', 0.02, { excitations: [ground()] }),
    );
    await expect(labTasks['lab.steps']({ ...request, steps: 5 })).rejects.toThrow('has 2 free dofs');
  });
});

it('measures the error of average acceleration in a free vibration as theory gives it, and says why a step was refused', async () => {
  const fields = { model: oscillator(1), outputs: [motionOf('u', 1)] };
  const analysis = history('wilson', 0.1, {
    duration: 4,
    initial: [{ node: '1', dof: 'x', displacement: 1 }],
  });
  const methods = [{ name: 'average-acceleration' }, { name: 'central-difference' }];
  const [average, central] = (await labTasks['lab.compare']({ ...requestFor(fields, analysis), methods })).methods;
  for (const { dt, historyError } of average.trials) {
    const errors = Array.from({ length: Math.round(4 / dt) + 1 }, (_, i) =>
      Math.abs(Math.cos(2 * i * Math.atan(Math.PI * dt)) - Math.cos(2 * Math.PI * i * dt)),
    );
    expect(historyError).toBeCloseTo(Math.max(...errors), 9);
  }
  expect(central.trials[0].refusal).toContain('unstable');
});

it('shows the matrices of two storeys, and their modal forms', async () => {
  const project = projectOf({
    model: building(storey(2, 200), storey(1, 100)),
    damping: { type: 'rayleigh', mass: 0.5, stiffness: 0.01 },
  });
  const tables = await labTasks['lab.matrices']({ project });
  const expected = {
    0: [2, 0, 0, 1],
    1: [4, -1, -1, 1.5],
    2: [300, -100, -100, 100],
    4: [1, 0, 0, 1],
    5: [1, 0, 0, 2.5],
    6: [50, 0, 0, 200],
  };
  for (const [k, entries] of Object.entries(expected)) {
    expect(tables[k].rows.flatMap((row) => row.slice(1))).toEqual(entries.map((value) => expect.closeTo(value, 10)));
  }
});
