import fc from 'fast-check';
import { expect, test } from 'vitest';
import { identity, multiply, transpose } from '@main/engine/linalg/dense';
import { symmetricEigen } from '@main/engine/linalg/symmetric-eigen';

const flat = (rows) => rows.flatMap((row) => [...row]);

// Small whole numbers give repeated eigenvalues and blocks that are already split.
const symmetric = fc
  .integer({ min: 1, max: 9 })
  .chain((size) =>
    fc.array(fc.array(fc.constantFrom(0, 0, 0, 1, -1, 2), { minLength: size, maxLength: size }), {
      minLength: size,
      maxLength: size,
    }),
  )
  .map((rows) => rows.map((row, i) => Float64Array.from(row, (value, j) => (j <= i ? value : rows[j][i]))));

test('eigenvectors are orthonormal and diagonalise the matrix', () => {
  fc.assert(
    fc.property(symmetric, (matrix) => {
      const { values, vectors } = symmetricEigen(matrix.map((row) => row.slice()));
      const unit = identity(matrix.length);
      const near = (rows) => flat(rows).map((value) => expect.closeTo(value, 11));
      expect(flat(multiply(vectors, transpose(vectors)))).toEqual(near(unit));
      expect(flat(multiply(multiply(vectors, matrix), transpose(vectors)))).toEqual(
        near(unit.map((row, i) => row.map((one) => one * values[i]))),
      );
      expect(values).toEqual(values.toSorted((a, b) => a - b));
    }),
    { seed: 1, numRuns: 500 },
  );
});
