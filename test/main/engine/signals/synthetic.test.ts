import { describe, expect, it } from 'vitest';
import { integrate, peakOf } from '@main/engine/signals/series';
import { elasticSpectra } from '@main/engine/signals/spectra';
import { syntheticMotion } from '@main/engine/signals/synthetic';

const motion = (changes = {}) => syntheticMotion({ seed: 1, pga: 0.3, duration: 20, dt: 0.01, ...changes });

describe('syntheticMotion', () => {
  it.each([1, -5, 2 ** 40])('reaches its peak and ends at rest, with seed %d', (seed) => {
    const { dt, values } = motion({ seed });
    const velocity = integrate(values, dt);
    expect(values).toHaveLength(2001);
    expect(peakOf(values)).toBeCloseTo(0.3 * 9.80665, 12);
    for (const history of [values, velocity, integrate(velocity, dt)]) expect(history.at(-1)).toBeCloseTo(0, 10);
  });

  it('is the same earthquake at a finer step, and another with another seed', () => {
    const { values } = motion();
    const fine = motion({ dt: 0.005 }).values;
    expect(peakOf(values.map((value, i) => value - fine[2 * i]))).toBeLessThan(1e-3);
    expect(peakOf(motion({ seed: 2 }).values.map((value, i) => value - values[i]))).toBeGreaterThan(1);
  });

  it("shakes hardest near the ground's frequency", () => {
    const [{ psa }] = elasticSpectra(motion({ groundFrequency: 2, groundDamping: 0.1 }), [0.05], [0.125, 0.5, 2]);
    expect(psa[1]).toBeGreaterThan(2 * Math.max(psa[0], psa[2]));
  });

  // Saved projects depend on these numbers. They pin the generator, and must never be updated.
  it('gives the motion that this seed has always given', () => {
    const { values } = motion();
    expect([100, 500, 1000, 1900].map((i) => values[i].toPrecision(9))).toMatchInlineSnapshot(`
      [
        "-0.276489721",
        "-0.123877907",
        "-0.285067791",
        "-0.0656078874",
      ]
    `);
  });
});
