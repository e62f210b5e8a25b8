import { expect, test } from 'vitest';
import { factorise } from '@main/engine/linalg/factorise';
import { SymmetricMatrix } from '@main/engine/linalg/sparse';
import { dot } from '@main/engine/linalg/vectors';
import { highestFrequency } from '@main/engine/modes/highest-frequency';
import { ModeFinder } from '@main/engine/modes/mode-finder';
import { compileModel } from '@main/engine/system/compile';
import { gap } from '../../../support/engine';
import { nets } from '../../../support/grids';
import { PINNED, STEEL, beamLine, mappedMesh, wall } from '../../../support/planes';

function expectEigenpairs({ mass, stiffness }, modes, divisorOf = (_equation) => 1) {
  const scale = modes.at(-1).omega ** 2;
  modes.forEach(({ omega, shape }, i) => {
    const momentum = mass.times(shape);
    const residual = stiffness.times(shape).map((force, k) => (force - omega ** 2 * momentum[k]) / divisorOf(k));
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

function wallOnRigidBase() {
  const model = wall(24, 48, { materials: [STEEL, { ...STEEL, id: 'rigid', E: 1e9 * STEEL.E }] });
  for (const element of model.elements.slice(0, -34)) element.material = 'rigid';
  return model;
}

const gradedWall = () =>
  mappedMesh('triangle', 24, 48, (s, t) => ({ x: 10 * s ** 4, y: 20 * t ** 4, ...(t === 0 && { fix: PINNED }) }));

/** Their lowest frequency is repeated more often than the block is wide, and lies far below the beam's. */
const tunedMasses = (count, k) => () => {
  const model = beamLine(10, 40, [PINNED, PINNED]);
  const { id, x, y } = model.nodes.at(-2);
  for (let i = 0; i < count; i++) {
    model.nodes.push({ id: `mass ${i}`, x, y, fix: ['x'], mass: { y: 0.5 } });
    model.elements.push({
      id: `spring ${i}`,
      type: 'link',
      nodes: [id, `mass ${i}`],
      dof: 'y',
      law: { type: 'elastic', k },
    });
  }
  return model;
};

test.each([
  ['a nearly rigid part', wallOnRigidBase],
  ['very thin elements', gradedWall],
  ['a beam with twelve like tuned masses', tunedMasses(12, 1)],
  ['a beam with nine very soft ones', tunedMasses(9, 0.01)],
])('the elastic forces of each mode balance its inertia in %s too', (_, model) => {
  const structure = compileModel(model());
  for (const { omega, shape } of new ModeFinder(structure).lowest(12)) {
    const inertia = structure.mass.times(shape).map((momentum) => omega ** 2 * momentum);
    expect(gap(structure.stiffness.times(shape), inertia)).toBeLessThan(1e-7);
  }
});

test('the highest frequency is found to five digits', () => {
  const { mass, stiffness, eigenvalues } = nets(80, 1, true);
  expect(highestFrequency(mass, stiffness) / Math.sqrt(eigenvalues.at(-1))).toBeCloseTo(1, 5);
});

test('more copies of one frequency than the basis could hold are no obstacle', () => {
  const net: any = nets(3, 400, true);
  const modes = new ModeFinder(net).lowest(12);
  expect(
    gap(
      modes.map(({ omega }) => omega ** 2),
      net.eigenvalues.slice(0, 12),
    ),
  ).toBeLessThan(1e-9);
  expectEigenpairs(net, modes);
});

test.each([
  [[1e10], 5],
  [[1e14], 20],
  [[1e14, 3e14, 5e14, 7e14, 9e14, 2e15], 20],
  [[1e8, 1e16, 1e24], 30],
])('masses of %j on the corners of nets leave all of %i modes accurate', (masses, count) => {
  // Beside such a mass the rest of its net has none, and to the rest it is a support.
  const side = 12;
  const [net, held]: any[] = [nets(side, masses.length, true), nets(side, 1, true)];
  masses.forEach((mass, copy) => (net.mass.values[copy * side * side] = mass));
  const force = Float64Array.from({ length: held.size }, (_, i) => Number(i === 0));
  factorise(held.stiffness).solve(force);
  held.stiffness = held.stiffness.restrictedTo((equation) => equation > 0);
  held.mass.values[0] = 0;
  const others = new ModeFinder(held).lowest(Infinity).flatMap(({ omega }) => masses.map(() => omega ** 2));
  const expected = [...masses.map((mass) => 1 / (force[0] * mass)).reverse(), ...others];

  const modes = new ModeFinder(net).lowest(count);
  modes.forEach(({ omega }, k) => expect(Math.abs(omega ** 2 / expected[k] - 1)).toBeLessThan(1e-7));
  // In the norm of M⁻¹, which bounds the error whatever the masses.
  expectEigenpairs(net, modes, (equation) => Math.sqrt(net.mass.values[equation]));
});
