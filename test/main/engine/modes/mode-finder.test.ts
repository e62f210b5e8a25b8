import { expect, test } from 'vitest';
import { SymmetricMatrix } from '@main/engine/linalg/sparse';
import { dot } from '@main/engine/linalg/vectors';
import { highestFrequency } from '@main/engine/modes/highest-frequency';
import { ModeFinder } from '@main/engine/modes/mode-finder';
import { gap } from '../../../support/engine';
import { nets } from '../../../support/grids';

function expectEigenpairs({ mass, stiffness }, modes) {
  const scale = modes.at(-1).omega ** 2;
  modes.forEach(({ omega, shape }, i) => {
    const momentum = mass.times(shape);
    const residual = stiffness.times(shape).map((force, k) => force - omega ** 2 * momentum[k]);
    expect(Math.sqrt(dot(residual, residual))).toBeLessThan(1e-6 * scale);
    modes.forEach((other, j) => expect(dot(other.shape, momentum)).toBeCloseTo(Number(i === j), 9));
  });
}

test.each([
  ['pairs of equal frequencies', 45, 1, true, 30],
  ['more equal frequencies than the block is wide', 14, 7, true, 25],
  ['many copies of a tiny system', 2, 60, true, 50],
  ['a rigid-body mode', 45, 1, false, 12],
  ['more rigid-body modes than the block is wide', 12, 6, false, 20],
  ['a request for all modes', 9, 1, false, 81],
])('the modes of nets with %s match the closed form', (_, side, copies, isHeld, count) => {
  const net: any = nets(side, copies, isHeld);
  const modes = new ModeFinder(net).lowest(count);
  expect(
    gap(
      modes.map(({ omega }) => omega ** 2),
      net.eigenvalues.slice(0, count),
    ),
  ).toBeLessThan(1e-9);
  expect(modes.filter(({ omega }) => omega === 0)).toHaveLength(isHeld ? 0 : copies);
  expectEigenpairs(net, modes);
});

test('Lanczos and the dense solver agree where most dofs have no mass', () => {
  const net: any = nets(30, 1, true);
  net.mass = SymmetricMatrix.diagonal(net.mass.values.map((_, i) => (i % 7 === 0 ? 1 + i / 900 : 0)));
  const few = new ModeFinder(net).lowest(20);
  const all = new ModeFinder(net).lowest(Infinity);
  expect(all).toHaveLength(129);
  expect(
    gap(
      few.map(({ omega }) => omega),
      all.slice(0, 20).map(({ omega }) => omega),
    ),
  ).toBeLessThan(1e-11);
  expect(gap(few[7].shape, all[7].shape)).toBeLessThan(1e-7);
  expectEigenpairs(net, few);
});

test('the highest frequency is found to five digits', () => {
  const { mass, stiffness, eigenvalues } = nets(80, 1, true);
  expect(highestFrequency(mass, stiffness) / Math.sqrt(eigenvalues.at(-1))).toBeCloseTo(1, 5);
});
