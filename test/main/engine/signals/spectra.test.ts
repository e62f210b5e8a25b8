import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { elasticSpectra } from '@main/engine/signals/spectra';
import { syntheticMotion } from '@main/engine/signals/synthetic';

const series = (dt, values) => ({ dt, values: Float64Array.from(values) });
const one = (motion, damping, period) => {
  const [{ sd, sv, sa, psv, psa }] = elasticSpectra(motion, [damping], [period]);
  return { sd: sd[0], sv: sv[0], sa: sa[0], psv: psv[0], psa: psa[0] };
};
const expectNear = (actual, expected, label = '') => expect(Math.abs(actual / expected - 1), label).toBeLessThan(1e-3);

/** Runge–Kutta in small parts of each step, and on through the free vibration. */
function bruteForce({ dt, values }, ratio, period) {
  const omega = (2 * Math.PI) / period;
  const force = (u, v) => omega * omega * u + 2 * ratio * omega * v;
  const finest = 0.02 / (omega * Math.max(1, 2 * ratio));
  const peaks = { sd: 0, sv: 0, sa: 0 };
  let [u, v] = [0, 0];
  function cross(length, p0, p1) {
    const parts = Math.max(100, Math.ceil(length / finest));
    const [h, rise] = [length / parts, (p1 - p0) / parts];
    for (let i = 0, p = p0; i < parts; i++, p += rise) {
      const a1 = p - force(u, v);
      const a2 = p + rise / 2 - force(u + (h / 2) * v, v + (h / 2) * a1);
      const a3 = p + rise / 2 - force(u + (h / 2) * (v + (h / 2) * a1), v + (h / 2) * a2);
      const a4 = p + rise - force(u + h * (v + (h / 2) * a2), v + h * a3);
      u += h * v + ((h * h) / 6) * (a1 + a2 + a3);
      v += (h / 6) * (a1 + 2 * a2 + 2 * a3 + a4);
      peaks.sd = Math.max(peaks.sd, Math.abs(u));
      peaks.sv = Math.max(peaks.sv, Math.abs(v));
      peaks.sa = Math.max(peaks.sa, Math.abs(force(u, v)));
    }
  }
  for (let i = 1; i < values.length; i++) cross(dt, values[i - 1], values[i]);
  cross(2 * period, 0, 0);
  return peaks;
}

function expectBruteForce(motion, ratio, periods) {
  const [spectrum] = elasticSpectra(motion, [ratio], periods);
  periods.forEach((period, i) => {
    for (const [key, value] of Object.entries(bruteForce(motion, ratio, period))) {
      expectNear(spectrum[key][i], value, `${key} at T = ${period}, ζ = ${ratio}`);
    }
  });
}

describe('elasticSpectra', () => {
  it.each([0, 0.05, 0.5])('gives the overshoot of a suddenly applied load at ζ = %d', (ratio) => {
    for (const period of [1e-8, 1e-4, 0.013, 0.37, 2]) {
      const { psa } = one(series(0.02, Array(400).fill(3)), ratio, period);
      expectNear(psa, 3 * (1 + Math.exp((-Math.PI * ratio) / Math.sqrt(1 - ratio ** 2))), `T = ${period}`);
    }
  });

  it('finds the peak of a short pulse in the free vibration', () => {
    const { psa, psv, sv, sa } = one(series(0.1, [1, 1]), 0, 3);
    expectNear(psa, 2 * Math.sin((Math.PI * 0.1) / 3));
    expectNear(sa, psa);
    expectNear(sv, psv);
  });

  it('gives the PGA at T = 0, wherever that stands in the list', () => {
    const [{ sd, sv, sa, psa }] = elasticSpectra(series(0.01, [0, 2, -5, 1, 0]), [0.05], [1e-6, 0, 1e-7]);
    expect([sd[1], sv[1], sa[1], psa[1]]).toEqual([0, 0, 5, 5]);
    for (const i of [0, 2]) expectNear(sa[i], 5);
  });

  it('gives zeros for ground at rest', () => {
    expect(one(series(0.01, Array(50).fill(0)), 0, 0.003)).toEqual({ sd: 0, sv: 0, sa: 0, psv: 0, psa: 0 });
  });

  it('agrees with brute force on random records', () => {
    const values = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 2, maxLength: 150, size: 'max' });
    const period = fc.integer({ min: -100, max: 300 }).map((power) => 0.01 * 10 ** (power / 100));
    const ratio = fc.constantFrom(0, 0.02, 0.05, 0.3, 0.99, 1, 1.5, 8);
    fc.assert(
      fc.property(values, ratio, fc.array(period, { minLength: 1, maxLength: 3 }), (record, damping, periods) => {
        fc.pre(record.some(Boolean));
        expectBruteForce(series(0.01, record), damping, periods);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each([0, 0.05, 0.2])('passes over no peak of an earthquake at ζ = %d', (ratio) => {
    const periods = Array.from({ length: 24 }, (_, i) => 0.01 * 1.4 ** i);
    expectBruteForce(syntheticMotion({ seed: 7, pga: 0.3, duration: 20, dt: 0.01 }), ratio, periods);
  });

  it.each([0, 0.02, 0.1, 1.5])('does not stop before a weak tail that builds up a larger peak, at ζ = %d', (ratio) => {
    for (const period of [0.035, 0.08, 0.5, 3]) {
      for (const size of [0.003, 0.03, 0.3]) {
        const tail = Array.from({ length: 900 }, (_, i) => size * Math.sin((2 * Math.PI * i * 0.01) / period));
        expectBruteForce(series(0.01, [0, 1, ...Array(600).fill(0), ...tail]), ratio, [period]);
      }
    }
  });

  it('does not miss the drop of a load that never fades', () => {
    const ramp = Array.from({ length: 900 }, (_, i) => Math.min(1, i / 100));
    expectBruteForce(series(0.01, ramp), 0.05, [0.02, 0.03, 0.1]);
  });

  it('follows the ground under the heaviest damping', () => {
    const motion = syntheticMotion({ seed: 3, pga: 1, duration: 20, dt: 0.02 });
    for (const period of [1e-8, 1e-3]) expectNear(one(motion, 100, period).sa, 9.80665);
  });

  it('refuses a negative period or damping ratio', () => {
    expect(() => one(series(0.01, [0, 1]), 0.05, -1)).toThrow(/period is -1 s/);
    expect(() => one(series(0.01, [0, 1]), -0.05, 1)).toThrow(/damping ratio is -0.05/);
  });
});
