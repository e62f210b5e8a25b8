import { checkProject } from '@main/engine/checks/project';
import { COMMON_MATERIALS, materialIn } from '@shared/common-materials';
import { convertUnits } from '@shared/project/convert-units';
import { propertiesOf, shapeFault } from '@shared/project/section-shapes';
import { expect, test } from 'vitest';
import { projectOf } from '../support/engine';
import { beamLine, FIXED } from '../support/planes';

const near = (value) => expect.closeTo(value, 6);
const I_SHAPE = { type: 'i', depth: 30, width: 15, flange: 1, web: 0.5 } as const;

test.each<[any, number, number, number]>([
  [{ type: 'rectangle', depth: 6, width: 2 }, 12, 36, 10],
  [{ type: 'circle', diameter: 4 }, 4 * Math.PI, 4 * Math.PI, (24 / 7) * Math.PI],
  // By parts, with the parallel-axis theorem.
  [I_SHAPE, 44, 2 * (15 / 12 + 15 * 14.5 ** 2) + (0.5 * 28 ** 3) / 12, 15],
  [{ type: 'box', depth: 20, width: 10, wall: 1 }, 56, 2 * (8 / 12 + 8 * 9.5 ** 2) + (2 * 20 ** 3) / 12, 40],
])('%j has its closed forms', (shape, A, I, shearArea) => {
  expect(propertiesOf(shape)).toEqual({ A: near(A), I: near(I), shearArea: near(shearArea) });
});

test('a thin tube has 2πrt, πr³t and half its area in shear', () => {
  const { A, I, shearArea } = propertiesOf({ type: 'round-tube', diameter: 2.0001, wall: 0.0001 });
  expect([A / 1e-4, I / 1e-4, shearArea / A]).toEqual([near(2 * Math.PI), near(Math.PI), near(0.5)]);
});

test('impossible shapes name the size at fault', () => {
  expect(shapeFault({ ...I_SHAPE, flange: 15 })?.size).toBe('flange');
  expect(shapeFault({ ...I_SHAPE, web: 0 })?.size).toBe('web');
  expect(shapeFault({ type: 'round-tube', diameter: 2, wall: 1 })?.size).toBe('wall');
});

test('a shape converts with the units, and must agree with its section', () => {
  const section = { id: 'bar', A: 0.12, I: 0.0036, shape: { type: 'rectangle', depth: 0.6, width: 0.2 } };
  const projectWith = (bar) => projectOf({ model: beamLine(3, 2, [FIXED, []], { sections: [bar] }) });
  const converted: any = convertUnits(projectWith(section), { force: 'N', length: 'mm' });
  expect(converted.model.sections[0].shape).toEqual({ type: 'rectangle', depth: 600, width: 200 });
  expect(checkProject(converted)).toEqual([]);
  expect(checkProject(projectWith({ ...section, I: 0.002 }))[0].message).toMatch(
    /I is 0.002, but its shape gives 0.0036/,
  );
});

test('common materials come in the project’s units', () => {
  const named = (name, units) =>
    materialIn(
      units,
      COMMON_MATERIALS.find((it) => it.name.includes(name))!,
    );
  expect(named('S235', { force: 'N', length: 'mm' })).toMatchObject({ E: 210_000, density: 7.85e-9 });
  expect(named('A992', { force: 'kip', length: 'in' }).E).toBeCloseTo(29_000, 1);
  const concrete = named('4000 psi', { force: 'lbf', length: 'ft' });
  expect(concrete.E / 144_000).toBeCloseTo(3605, 0);
  expect(concrete.density! * 32.174).toBeCloseTo(150, 1);
});
