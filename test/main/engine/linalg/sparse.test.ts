import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Basis } from '@main/engine/linalg/basis';
import { blockProduct } from '@main/engine/linalg/block-product';
import { MatrixBuilder } from '@main/engine/linalg/builder';
import { combine } from '@main/engine/linalg/combine';
import { combineRows, zeros } from '@main/engine/linalg/dense';
import { planElimination } from '@main/engine/linalg/elimination';
import { solveAll } from '@main/engine/linalg/factorisation';
import { countNegativeEigenvalues, factorise } from '@main/engine/linalg/factorise';
import { findOrdering } from '@main/engine/linalg/ordering';
import { OrthonormalBasis } from '@main/engine/linalg/orthonormal-basis';
import { SimplicialFactorisation, factorColumns } from '@main/engine/linalg/simplicial';
import { SupernodalFactorisation } from '@main/engine/linalg/supernodal';
import { SymmetricMatrix } from '@main/engine/linalg/sparse';
import { dot, noise } from '@main/engine/linalg/vectors';
import { gap } from '../../../support/engine';
import { nets, randomMesh } from '../../../support/grids';

function solveError(matrix, factorisation) {
  // Five make one block of four and a single one.
  const solutions = [1, 2, 3, 4, 5].map((seed) => noise(matrix.size, seed));
  const solved = solveAll(
    factorisation,
    solutions.map((x) => matrix.times(x)),
  );
  return Math.max(...solved.map((x, k) => gap(x, solutions[k])));
}

const randomSystem = fc.integer({ min: 2, max: 40 }).chain((size) => {
  const index = fc.nat(size - 1);
  return fc.record({
    size: fc.constant(size),
    springs: fc.array(fc.tuple(index, index, fc.integer({ min: 1, max: 9 })), {
      minLength: 1,
      maxLength: 150,
      size: 'max',
    }),
    order: fc.shuffledSubarray([...Array(size).keys()], { minLength: size }),
  });
});

test('fronts solve any pattern, and columns do so in any order', () => {
  fc.assert(
    fc.property(randomSystem, ({ size, springs, order }) => {
      const builder = new MatrixBuilder(size);
      for (let i = 0; i < size; i++) builder.add(i, i, 1);
      for (const [i, j, k] of springs) builder.addOuterProduct(k, { indices: [i, j], values: [1, -0.5] });
      const matrix = builder.build();
      const elimination = planElimination(matrix.pattern, Int32Array.from(order));
      const { plan } = findOrdering(matrix.pattern, 0);
      expect(solveError(matrix, new SupernodalFactorisation(plan!, matrix))).toBeLessThan(1e-12);
      expect(
        solveError(matrix, new SimplicialFactorisation(elimination, factorColumns(elimination), matrix.values)),
      ).toBeLessThan(1e-12);
    }),
    { seed: 3, numRuns: 300 },
  );
});

test.each([
  [20, 31, 3],
  [57, 44, 1],
  [70, 45, 2],
])('a mesh of %i × %i nodes with %i dofs each is solved', (columns, rows, dofs) => {
  const matrix = randomMesh(columns, rows, dofs);
  expect(solveError(matrix, factorise(matrix))).toBeLessThan(1e-11);
});

test("nested dissection stays below George's 7.75 n² log₂ n entries on an n × n mesh", () => {
  const { pattern } = randomMesh(128, 128, 1);
  expect(findOrdering(pattern, Infinity).entries).toBeLessThan(7.75 * 128 ** 2 * 7);
});

test.each([
  ['scattered at random', (x, axis) => noise(x.length, axis)],
  ['on a few places only', (x, axis) => noise(x.length, axis).map((value) => Math.round(3 * value))],
  ['on one line', (x, axis) => x.map((value) => axis * value)],
  ['ever further apart', (x) => x.map((value) => 1.5 ** value)],
  ['all in one place', (x) => x.map((_, i) => (i % 2) * 1e-300)],
])('a mesh is solved with its nodes %s', (_, move) => {
  const { pattern, values } = randomMesh(45, 40, 1);
  const matrix = new SymmetricMatrix({ ...pattern, positions: pattern.positions!.map(move) }, values);
  const { order, entries } = findOrdering(matrix.pattern, Infinity);
  expect([...order].sort((a, b) => a - b)).toEqual([...order.keys()]);
  // Equations in one place are taken as fully coupled, so the count may only be too high.
  expect(entries).toBeGreaterThanOrEqual(planElimination(matrix.pattern, order).counts.reduce((a, b) => a + b));
  expect(solveError(matrix, factorise(matrix))).toBeLessThan(1e-10);
});

test('separate meshes are solved together', () => {
  const { stiffness } = nets(30, 5, true);
  expect(solveError(stiffness, factorise(stiffness))).toBeLessThan(1e-12);
});

test.each([6, 50])('negative pivots count the eigenvalues below a shift, on a net of side %i', (side) => {
  const { stiffness, mass, eigenvalues } = nets(side, 1, true);
  for (const shift of [0.011, 0.53, 3.217]) {
    expect(countNegativeEigenvalues(combine([1, stiffness], [-shift, mass]))).toBe(
      eigenvalues.filter((value) => value < shift).length,
    );
  }
});

test('a sum of matrices takes the union of their patterns', () => {
  const [a, b] = [randomMesh(4, 3, 1), randomMesh(3, 4, 1)];
  const x = noise(12, 1);
  const bx = b.times(x);
  expect(
    gap(
      combine([2, a], [-3, b]).times(x),
      a.times(x).map((value, i) => 2 * value - 3 * bx[i]),
    ),
  ).toBeLessThan(1e-14);
});

test('the basis kernels agree with plain products', () => {
  const stored = Array.from({ length: 7 }, (_, k) => noise(1301, k));
  const basis = Basis.of(stored);
  const vectors = Array.from({ length: 6 }, (_, k) => noise(1301, 20 + k));
  const products = basis.project(vectors);
  const sums = zeros(6, 1301);
  basis.addCombinations(sums, products);
  vectors.forEach((vector, j) => {
    expect(
      gap(
        products[j],
        stored.map((other) => dot(other, vector)),
      ),
    ).toBeLessThan(1e-13);
    expect(gap(sums[j], combineRows(products[j], stored))).toBeLessThan(1e-13);
  });
});

test.each([1301, 10_007])(
  'combinations of vectors of length %i are their plain sums, however few the weights',
  (length) => {
    const stored = Array.from({ length: 22 }, (_, k) => noise(length, k));
    const weights = [22, 3, 0, 22, 9, 22, 1, 17, 22].map((count, k) => noise(count, 30 + k));
    weights[3].fill(0, 4, 8);
    const sums = Basis.of(stored).combinations(weights);
    expect(sums).toHaveLength(weights.length);
    expect(sums[2].some(Boolean)).toBe(false);
    for (const k of [0, 1, 3, 4, 5, 6, 7, 8]) expect(gap(sums[k], combineRows(weights[k], stored))).toBeLessThan(1e-14);
  },
);

test.each([1, 1e-3, 1e-6, 1e-10])(
  'vectors that differ by %d of their length give an orthonormal basis of their span',
  (part) => {
    const metric = randomMesh(9, 7, 2);
    const basis = new OrthonormalBasis(metric, 1e-13);
    const near = (seed) => noise(metric.size, 0).map((value, i) => value + part * noise(metric.size, seed)[i]);
    const given = [1, 2, 3, 4, 5, 6, 7].map(near);
    const found = [given.slice(0, 4), given.slice(4)].flatMap((vectors) => basis.extend(vectors));
    expect(found).toHaveLength(7);
    found.forEach((x, i) => found.forEach((y, j) => expect(dot(x, metric.times(y))).toBeCloseTo(Number(i === j), 9)));
    const rebuilt = basis.combinations(basis.project(given.map((x) => metric.times(x))));
    rebuilt.forEach((x, k) => expect(gap(x, given[k])).toBeLessThan(1e-9));
  },
);

test('a basis takes no vector that is zero or a sum of others, nor more than its space holds', () => {
  const basis = new OrthonormalBasis(randomMesh(3, 2, 1), 1e-12);
  const [a, b] = [noise(6, 1), noise(6, 2)];
  expect(basis.extend([a, new Float64Array(6), a.map((value, i) => 3 * value - b[i]), b])).toHaveLength(2);
  expect(basis.extend([b, noise(6, 3)])).toHaveLength(1);
  expect(basis.extend([4, 5, 6, 7].map((seed) => noise(6, seed)))).toHaveLength(3);
  expect(basis.extend([noise(6, 8)])).toHaveLength(0);
});

test('a basis that restarts from combinations of its vectors spans those alone', () => {
  const basis = new OrthonormalBasis(SymmetricMatrix.diagonal(new Float64Array(6).fill(1)), 1e-13);
  const unit = (k) => Float64Array.from({ length: 6 }, (_, i) => Number(i === k));
  basis.extend([0, 1, 2, 3].map(unit));
  basis.extend([4, 5].map(unit));
  basis.restartFrom([Float64Array.of(3, 0, 0, 0, 0, 4), Float64Array.of(6, 0, 0, 0, 0, 8), Float64Array.of(0, 2)]);
  expect(basis.stripStart).toEqual([0, 2]);
  expect(gap(basis.project([Float64Array.of(1, 2, 3, 4, 5, 6)])[0], [(3 * 1 + 4 * 6) / 5, 2])).toBeLessThan(1e-14);
});

test('the product kernel agrees with the plain formula', () => {
  const matrix = randomMesh(13, 11, 3);
  const [x, y] = [noise(matrix.size, 1), noise(matrix.size, 2)];
  const expected = y.slice();
  matrix.forEach((i, j, value) => {
    expected[i] -= 3 * value * x[j];
    if (i !== j) expected[j] -= 3 * value * x[i];
  });
  blockProduct(matrix.pattern, matrix.values)(y, -3, x);
  expect(gap(y, expected)).toBeLessThan(1e-14);
});
