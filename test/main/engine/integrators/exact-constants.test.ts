import { describe, expect, it } from 'vitest';
import { exactConstants } from '@main/engine/integrators/exact-constants';

const BITS = 900n;
const SQUARINGS = 80n;
const fixed = (x) => BigInt(x * 2 ** 200) << (BITS - 200n);
const float = (x) => Number(x) / 2 ** Number(BITS);
const product = (a, b) => a.map((row) => b.map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0n) >> BITS));

/** The exponential of the system for [u, v, p, ṗ] over a unit step, in 900-bit arithmetic. */
function reference(k, c) {
  // prettier-ignore
  const system = [[0, 1, 0, 0], [-k, -c, 1, 0], [0, 0, 0, 1], [0, 0, 0, 0]].map((row) => row.map((x) => fixed(x) >> SQUARINGS));
  let term = system.map((row, i) => row.map((_, j) => fixed(i === j ? 1 : 0)));
  let sum = term;
  for (let n = 1n; n < 25n; n++) {
    term = product(term, system).map((row) => row.map((x) => x / n));
    sum = sum.map((row, i) => row.map((x, j) => x + term[i][j]));
  }
  for (let n = 0; n < SQUARINGS; n++) sum = product(sum, sum);
  const [[a, b, c0, d], [aPrime, bPrime, cPrime, dPrime]] = sum.map(([u, v, p, slope]) =>
    [u, v, p - slope, slope].map(float),
  );
  return { a, b, c: c0, d, aPrime, bPrime, cPrime, dPrime };
}

function expectExact(k, c, tolerance) {
  const actual = exactConstants(k, c, 1);
  for (const [name, value] of Object.entries(reference(k, c))) {
    expect(Math.abs(actual[name] - value), `${name} at k = ${k}, c = ${c}`).toBeLessThan(
      tolerance * Math.abs(value) + 1e-200,
    );
  }
}

describe('exactConstants', () => {
  it.each([0, 0.05, 0.7, 1 - 1e-9, 1, 1 + 1e-9, 1.15, 1.16, 3, 1e4])('holds every digit at ζ = %d', (ratio) => {
    for (const omega of [1e-6, 1e-3, 0.3, 0.6, 0.99, 1.01, 2.5, 40]) expectExact(omega ** 2, 2 * ratio * omega, 1e-12);
    // The phase of so many cycles is itself known only to ωΔt times the rounding.
    expectExact(1e8, 2e4 * ratio, 1e-10);
  });

  it('serves a mass without a spring', () => {
    for (const damping of [0, 1e-9, 0.5, 1.5, 1e6]) expectExact(0, damping, 1e-13);
  });

  it('scales with the step', () => {
    const { a, b, c, d, aPrime, bPrime, cPrime, dPrime } = reference(9 / 16, 1 / 4);
    const expected = {
      a,
      b: b / 4,
      c: c / 16,
      d: d / 16,
      aPrime: aPrime * 4,
      bPrime,
      cPrime: cPrime / 4,
      dPrime: dPrime / 4,
    };
    for (const [name, value] of Object.entries(exactConstants(9, 1, 0.25)))
      expect(value).toBeCloseTo(expected[name], 14);
  });
});
