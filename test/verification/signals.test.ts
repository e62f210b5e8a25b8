import { describe, expect, it } from 'vitest';
import { fourierSpectrum } from '@main/engine/signals/fourier';
import { inelasticSpectrum } from '@main/engine/signals/inelastic-spectra';
import { driftWarnings, kinematicsOf, measuresOf } from '@main/engine/signals/measures';
import { processed } from '@main/engine/signals/processing/apply';
import { rotatedSpectrum } from '@main/engine/signals/rotated-spectra';
import { peakOf } from '@main/engine/signals/series';
import { elasticSpectra } from '@main/engine/signals/spectra';
import { tabulated } from '@shared/design-spectra';
import peers from './fixtures/signals.json';

const sampled = (of, count = 1501, dt = 0.01) => ({ dt, values: new Float64Array(count).map((_, i) => of(i * dt)) });
// The motion of bench/references/signals.py.
const motion = sampled(
  (t) =>
    t ** 2 * Math.exp(-0.6 * t) * (Math.sin(4 * t + 0.9 * t ** 2) + 0.7 * Math.sin(31 * t) + 0.4 * Math.cos(97 * t)),
);
const after = (series, steps, partners = {}) =>
  processed(series, steps, {
    metresPerUnit: 1,
    spectra: [],
    partners: new Map(Object.entries(partners)),
    warnings: [],
  });
const off = (ours, theirs) => Math.abs(ours / theirs - 1);
const distance = ({ values }, theirs) =>
  Math.max(...theirs.map((value, k) => Math.abs(value - values[k * peers.every])));

describe('processing', () => {
  it.each(peers.filters)('filters as SciPy does: $step', ({ step, values }) => {
    expect(distance(after(motion, [{ type: 'filter', ...step }]), values)).toBeLessThan(1e-7);
  });

  it('takes out the polynomial that NumPy fits', () => {
    expect(distance(after(motion, [{ type: 'baseline', order: 3 }]), peers.baseline)).toBeLessThan(1e-12);
  });

  it.each(['acceleration', 'velocity', 'displacement'])('removes a pure drift when it fits the %s', (fit) => {
    const drift = sampled((t) => 0.1 - 0.02 * t + 0.003 * t * t);
    expect(driftWarnings(drift)[0]).toContain('velocity drifts');
    expect(peakOf(after(drift, [{ type: 'baseline', order: 2, fit }]).values)).toBeLessThan(1e-10);
  });

  it('warns of a displacement that stays, and not of one that returns', () => {
    const pulse = (cycles) => sampled((t) => (t < 1 ? cycles(2 * Math.PI * t) : 0));
    expect(driftWarnings(pulse(Math.sin))[0]).toContain('displacement drifts');
    expect(driftWarnings(pulse((x) => Math.sin(x) - 2 * Math.sin(2 * x)))).toEqual([]);
  });

  it.each([0.004, 0.025])('resamples to %f s, keeping what fits and aliasing nothing', (dt) => {
    const [slow, quick] = [(t) => Math.sin(2 * Math.PI * 7 * t), (t) => Math.sin(2 * Math.PI * 27 * t)];
    const kept = (t) => slow(t) + (27 < 0.5 / dt ? quick(t) : 0);
    const { values } = after(
      sampled((t) => slow(t) + quick(t)),
      [{ type: 'resample', dt }],
    );
    expect(values).toHaveLength(15 / dt + 1);
    expect(peakOf(values.map((value, i) => (i * dt > 2 && i * dt < 13 ? value - kept(i * dt) : 0)))).toBeLessThan(1e-3);
  });

  it('trims, tapers, pads and scales in the order given, and leaves the original alone', () => {
    const ramp = sampled((t) => t, 9, 1);
    const steps = [
      { type: 'trim', from: 2, to: 6 },
      { type: 'taper', start: 2 },
      { type: 'pad', before: 1, after: 2 },
      { type: 'scale', factor: 2 },
    ];
    expect([...after(ramp, steps).values]).toEqual(
      [0, 0, 3, 8, 10, 12, 0, 0].map((value) => expect.closeTo(value, 12)),
    );
    expect([...ramp.values]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
    expect(peakOf(after(ramp, [{ type: 'scale', pga: 0.5 }]).values)).toBeCloseTo(0.5 * 9.80665, 12);
  });

  it('rotates towards the other component', () => {
    const [north, east] = [3, 4].map((size) => sampled(() => size, 2));
    const angle = (Math.atan2(4, 3) * 180) / Math.PI;
    expect(after(north, [{ type: 'rotate', with: 'east', angle }], { east }).values[1]).toBeCloseTo(5, 12);
  });

  it.each([
    [{ type: 'filter', lowPass: 50 }, 'below 50 Hz'],
    [{ type: 'filter', highPass: 5, lowPass: 2 }, 'above the high-pass corner'],
    [{ type: 'trim', from: 9, to: 3 }, 'must have from 2'],
    [{ type: 'resample', dt: 1e-9 }, 'must have from 2'],
    [{ type: 'rotate', with: 'east', angle: 1 }, 'no other signal "east"'],
    [{ type: 'match', target: 'code', periods: [0.1, 2] }, 'no design spectrum "code"'],
  ])('refuses %j', (step, reason) => {
    expect(() => after(motion, [step])).toThrow(reason);
  });
});

describe('measures', () => {
  // eqsig takes g as 9.81 and durations to the nearest sample, and the predominant period lies on a grid of 2% steps.
  const tolerances = {
    arias: 5e-4,
    d5_95: 0.004,
    d5_75: 0.006,
    housner: 0.003,
    meanPeriod: 1e-3,
    predominantPeriod: 0.02,
  };
  it.each(Object.entries(peers.measures))('has the %s of eqsig and NumPy', (name, value) => {
    expect(off(measuresOf(motion)[name], value)).toBeLessThan(tolerances[name] ?? 1e-9);
  });

  it('builds up the Husid curve of a ramp as t³', () => {
    expect(kinematicsOf(sampled((t) => t)).husid[750]).toBeCloseTo(1 / 8, 6);
  });
});

describe('spectra', () => {
  it('finds the Fourier amplitude of a Gaussian pulse', () => {
    const { frequencies, amplitudes } = fourierSpectrum(sampled((t) => Math.exp(-(((t - 5) / 0.1) ** 2))));
    const exact = frequencies.map((hertz) => 0.1 * Math.sqrt(Math.PI) * Math.exp(-((Math.PI * 0.1 * hertz) ** 2)));
    expect(peakOf(amplitudes.map((value, k) => value - exact[k]))).toBeLessThan(1e-12);
  });

  it('smooths it as eqsig does', () => {
    const { frequencies, amplitudes } = fourierSpectrum(motion, 40);
    peers.smoothed.at.forEach((hertz, k) => {
      expect(
        off(tabulated({ periods: [...frequencies], values: [...amplitudes] }, hertz), peers.smoothed.values[k]),
      ).toBeLessThan(0.02);
    });
  });

  it('gives a motion along one line a RotD100 of its whole size, and a RotD50 of that times cos 45°', () => {
    const periods = [0, 0.03, 0.2, 1, 5];
    const [x, y] = [Math.cos, Math.sin].map((of) => after(motion, [{ type: 'scale', factor: of(Math.PI / 6) }]));
    const { rotD50, rotD100 } = rotatedSpectrum(x, y, 0.05, periods);
    elasticSpectra(motion, [0.05], periods)[0].psa.forEach((psa, k) => {
      expect(off(rotD100[k], psa)).toBeLessThan(0.004);
      expect(off(rotD50[k], psa * Math.SQRT1_2)).toBeLessThan(0.004);
    });
  });

  it.each(peers.inelastic)(
    'yields as OpenSees does at T = $period s',
    ({ period, reduction, hardening, yields, peak }) => {
      const request = { periods: [period], damping: 0.05, hardening };
      const byStrength = inelasticSpectrum(motion, { ...request, reduction });
      expect(off(byStrength.yieldDisplacement[0], yields)).toBeLessThan(0.005);
      expect(off(byStrength.peakDisplacement[0], peak)).toBeLessThan(0.005);

      // Several strengths can give one ductility, and the greatest of them counts.
      const byDuctility = inelasticSpectrum(motion, { ...request, ductility: peak / yields });
      expect(off(byDuctility.ductility[0], peak / yields)).toBeLessThan(0.001);
      expect(byDuctility.reduction[0]).toBeLessThan(1.01 * reduction);
    },
  );

  it('follows the equal-energy rule under an impulse', () => {
    const impulse = sampled((t) => (t === 0.001 ? 1000 : 0), 3000, 0.001);
    const { reduction } = inelasticSpectrum(impulse, { periods: [1], damping: 0, ductility: 5 });
    expect(reduction[0]).toBeCloseTo(Math.sqrt(2 * 5 - 1), 2);
  });
});
