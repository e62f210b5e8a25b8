import { convertUnits, unconvertibleSignals } from '@shared/project/convert-units';
import { expect, test } from 'vitest';
import { building, ground, history, motionOf, projectOf, run, shaking, storey } from '../support/engine';

const US = { force: 'kip', length: 'in' } as const;
const force = (signal: string, more = {}) => ({ type: 'force', signal, node: '1', dof: 'x', ...more });
const driven = (signal, ...excitations) =>
  projectOf({
    model: building(storey(1, 1)),
    signals: [signal],
    analyses: [{ id: 'run', ...history('average-acceleration', 0.01, { excitations }) }],
  });

test('converts every number of a building, and comes back to the same ones', () => {
  const project = projectOf({ model: building(storey(60, 18640, { damper: { c: 100, exponent: 0.5 } })) });
  const converted: any = convertUnits(project, { force: 'N', length: 'cm' });
  expect(converted.model.storeys).toEqual([
    { mass: 600, height: 300, law: { type: 'elastic', k: 186400 }, damper: { c: 10000, exponent: 0.5 } },
  ]);
  expect(convertUnits(convertUnits(project, US), project.units)).toEqual(project);
});

test.each([
  building(storey(60, 18640, { damper: { c: 90 } })),
  { kind: 'matrices', mass: [[60]], stiffness: [[18640]], damping: [[90]], influence: [0.5] },
])('a $kind model responds the same in other units', (model) => {
  const project = projectOf({
    model,
    damping: { type: 'rayleigh', mass: 0.3, stiffness: 0.002 },
    signals: [shaking('push'), shaking('both')],
    outputs: [motionOf('u', 1)],
    analyses: [
      {
        id: 'run',
        ...history('average-acceleration', 0.01, {
          excitations: [force('push', { scale: 40 }), ground('both'), force('both', { scale: -25 })],
          initial: [{ node: '1', dof: 'x', displacement: 0.002, velocity: 0.05 }],
        }),
      },
    ],
  });
  const [metres, inches] = [project, convertUnits(project, US)].map((each) => run(each, each.analyses[0]).outputs.u);
  expect((0.0254 * inches.peak) / metres.peak).toBeCloseTo(1, 9);
  expect((0.0254 * inches.final) / metres.final).toBeCloseTo(1, 9);
});

test('a ground motion in the old units keeps its numbers and gains their unit', () => {
  const converted: any = convertUnits(driven(shaking(), ground()), US);
  expect(converted.signals).toEqual([{ ...shaking(), unit: 'm/s2' }]);
  expect(converted.analyses[0].excitations).toEqual([ground()]);
});

test('a formula for a force is multiplied, and an acceleration used as a force has a mass for its scale', () => {
  const formula = { id: 'f', type: 'expression', expression: '1 + t', dt: 0.1, duration: 1 };
  const units = { force: 'N', length: 'cm' } as const;
  expect(convertUnits(driven(formula, force('f')), units).signals).toMatchObject([{ expression: '1000 * (1 + t)' }]);
  const converted: any = convertUnits(driven({ ...formula, unit: 'g' }, force('f', { scale: 2 })), units);
  expect(converted.analyses[0].excitations[0].scale).toBe(20);
});

test('a signal with no unit and no use is left alone, and named', () => {
  const project = driven(shaking());
  expect(convertUnits(project, US).signals).toEqual(project.signals);
  expect(unconvertibleSignals(project)).toEqual(project.signals);
});
