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
import { equationOrder, graphOf } from '@main/engine/linalg/graph';
import { nestedDissection } from '@main/engine/linalg/nested-dissection';
import { SimplicialFactorisation, factorColumns } from '@main/engine/linalg/simplicial';
import { SupernodalSolver } from '@main/engine/linalg/supernodal';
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

test('both factorisations solve any pattern in any order', () => {
  fc.assert(
    fc.property(randomSystem, ({ size, springs, order }) => {
      const builder = new MatrixBuilder(size);
      for (let i = 0; i < size; i++) builder.add(i, i, 1);
      for (const [i, j, k] of springs) builder.addOuterProduct(k, { indices: [i, j], values: [1, -0.5] });
      const matrix = builder.build();
      const elimination = planElimination(matrix.pattern, Int32Array.from(order));
      expect(solveError(matrix, new SupernodalSolver(elimination).factorise(matrix))).toBeLessThan(1e-12);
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
  const graph = graphOf(pattern);
  const { counts } = planElimination(pattern, equationOrder(graph, nestedDissection(graph)));
  expect(counts.reduce((a, b) => a + b)).toBeLessThan(7.75 * 128 ** 2 * 7);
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
  const basis = new Basis(1301);
  stored.forEach((vector) => basis.add(vector));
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
