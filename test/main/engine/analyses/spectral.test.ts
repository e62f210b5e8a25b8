import { describe, expect, test } from 'vitest';
import { correlation } from '@main/engine/analyses/spectrum/combination';
import {
  attempt,
  building,
  gap,
  ground,
  history,
  motionOf,
  oscillator,
  run,
  shaking,
  storey,
} from '../../../support/engine';
import { STEEL, forceIn, frame, mappedMesh, wall } from '../../../support/planes';

const damping = { type: 'modal', ratio: 0.05 };
const baseShear = { id: 'V', quantity: 'base-shear', direction: 'x' };

describe('response spectrum', () => {
  const flat = { type: 'table', periods: [0, 10], values: [3, 3] };
  const spectral = (combination, more = {}) => ({
    type: 'response-spectrum',
    modes: 2,
    direction: 'x',
    combination,
    spectrum: flat,
    ...more,
  });
  const twoStoreys = {
    model: building(storey(2, 200), storey(1, 100)),
    damping,
    outputs: [
      baseShear,
      forceIn(2, 'deformation'),
      motionOf('v', 2, 'velocity'),
      motionOf('a', 2, 'absolute-acceleration'),
    ],
  };

  test('each output is combined from its own modal values', () => {
    // ω² = 50 and 200, with Γφ = (2/3, 4/3) and (1/3, −1/3).
    const { outputs, accelerations, storeys } = run(twoStoreys, spectral('srss'));
    expect(accelerations).toEqual([3, 3]);
    expect(gap(outputs.V.modal, [8, 1])).toBeLessThan(1e-12);
    expect(gap(outputs.V.shares, [64 / 65, 1 / 65])).toBeLessThan(1e-12);
    expect(outputs['deformation 2'].peak).toBeCloseTo(Math.hypot(0.04, 0.01), 12);
    expect(outputs.a.peak).toBeCloseTo(Math.hypot(4, 1), 12);
    expect(outputs.v).toBeUndefined();
    expect(storeys.shear[0]).toBeCloseTo(Math.sqrt(65), 12);
    expect(run(twoStoreys, spectral('abs')).outputs.V.peak).toBeCloseTo(9, 12);
  });

  test("CQC uses Der Kiureghian's coefficient", () => {
    const rho = (8 * 0.05 ** 2 * 1.5 * 0.5 ** 1.5) / (0.75 ** 2 + 4 * 0.05 ** 2 * 0.5 * 1.5 ** 2);
    expect(run(twoStoreys, spectral('cqc')).outputs.V.peak).toBeCloseTo(Math.sqrt(65 + 16 * rho), 12);
    expect(correlation(7, 0.02, 7, 0.08)).toBeCloseTo((2 * Math.sqrt(0.02 * 0.08)) / 0.1, 12);
    expect(correlation(5, 0.02, 6, 0.1)).toBeCloseTo(correlation(6, 0.1, 5, 0.02), 12);
    expect([correlation(5, 0, 5, 0), correlation(5, 0, 6, 0)]).toEqual([1, 0]);
  });

  test("an oscillator's peak from a record's spectrum is that of its history", () => {
    const project = { model: oscillator(0.5), damping, signals: [shaking()], outputs: [motionOf('u', 1)] };
    const { peak } = run(project, history('piecewise-exact', 0.001, { excitations: [ground()], duration: 8 })).outputs
      .u;
    const fromSpectrum = run(project, spectral('srss', { modes: 1, spectrum: { type: 'signal', signal: 'quake' } }));
    expect(fromSpectrum.outputs.u.peak / peak).toBeCloseTo(1, 3);
  });

  test('close modes under SRSS and periods outside the table are warned about, and a mechanism is refused', () => {
    const tuned = { model: building(storey(100, 10_000), storey(0.5, 50)), damping };
    const short = { type: 'table', periods: [0, 0.3], values: [1, 1], unit: 'g' };
    expect(run(tuned, spectral('srss', { spectrum: short })).warnings.join()).toMatch(
      /outside the spectrum.*Modes 1 and 2 are close/,
    );
    expect(attempt({ model: building(storey(1, 0)) }, spectral('cqc')).error).toMatch(/mechanism: floor 1/);
  });
});

describe('frequency response', () => {
  const sweep = (frequencies, excitation, more = {}) => ({
    type: 'frequency-response',
    frequencies,
    excitations: [excitation],
    ...more,
  });
  const base = { type: 'ground', direction: 'x' };
  const push = (node) => ({ type: 'force', node, dof: 'x' });

  test('an oscillator has the closed-form magnification, phase and transmissibility', () => {
    const ratios = [0, 0.5, 1, 3];
    const project = {
      model: oscillator(1),
      damping,
      outputs: [motionOf('u', 1), motionOf('a', 1, 'absolute-acceleration')],
    };
    const magnification = ratios.map((r) => 1 / Math.hypot(1 - r * r, 0.1 * r));
    const { u } = run(project, sweep(ratios, { ...push('1'), scale: 4 * Math.PI ** 2 })).outputs;
    expect(gap(u.amplitude, magnification)).toBeLessThan(1e-12);
    expect(
      gap(
        u.phase,
        ratios.map((r) => (Math.atan2(0.1 * r, 1 - r * r) * 180) / Math.PI),
      ),
    ).toBeLessThan(1e-12);
    const { a } = run(project, sweep(ratios, base)).outputs;
    expect(
      gap(
        a.amplitude,
        ratios.map((r, k) => magnification[k] * Math.hypot(1, 0.1 * r)),
      ),
    ).toBeLessThan(1e-12);
  });

  test.each([0.0005, 0.3])('a range finds the resonant peak at ζ = %d', (zeta) => {
    const project = {
      model: oscillator(1 / 3.7),
      damping: { type: 'modal', ratio: zeta },
      outputs: [forceIn(1, 'force')],
    };
    const { outputs, frequencies } = run(project, sweep({ from: 0, to: 50 }, push('1')));
    expect(outputs['force 1'].peak * 2 * zeta * Math.sqrt(1 - zeta ** 2)).toBeCloseTo(1, 6);
    expect(outputs['force 1'].peakFrequency).toBeCloseTo(3.7 * Math.sqrt(1 - 2 * zeta ** 2), 3);
    expect(frequencies).toEqual([...new Set(frequencies)].sort((a: any, b: any) => a - b));
    expect(frequencies.length).toBeLessThan(400);
  });

  test('an undamped absorber stills its host, and an undamped resonance is refused or warned about', () => {
    const absorber = { model: building(storey(10, 900), storey(1, 4 * Math.PI ** 2)), outputs: [motionOf('u', 1)] };
    expect(run(absorber, sweep([1], push('1'))).outputs.u.amplitude[0]).toBeLessThan(1e-15);
    expect(attempt({ model: oscillator(1) }, sweep([1], base)).error).toMatch(/1 Hz has no bound/);
    expect(run({ model: oscillator(1) }, sweep({ from: 0.1, to: 2 }, base)).warnings[0]).toMatch(/no damping/);
  });

  test.each([
    ['a wall of two materials', 'quad'],
    ['a frame without damping', 'frame'],
  ])('the direct solution of %s is that on all its modes', (_, kind) => {
    const soil = { id: 'soil', E: 2e6, nu: 0.3, density: 2, rayleigh: { mass: 4, stiffness: 0.004 } };
    const model = kind === 'frame' ? frame(5, 8, [6, 3]) : wall(5, 12, { materials: [STEEL, soil] });
    if (kind === 'quad') for (const element of model.elements.slice(0, 15)) element.material = 'soil';
    const top = model.nodes.at(-1).id;
    const project = { model, outputs: [motionOf('u', top), motionOf('a', top, 'absolute-acceleration'), baseShear] };
    const frequencies = [0, 1.3, 9, 40, 300, 2];
    const [direct, modal] = [{}, { modes: 144 }].map((more) => run(project, sweep(frequencies, base, more)).outputs);
    for (const id of ['u', 'a', 'V']) {
      expect(
        gap(
          direct[id].amplitude.map((value, k) => value / modal[id].amplitude[k]),
          frequencies.map(() => 1),
        ),
      ).toBeLessThan(1e-6);
    }
  });

  test('a soil column on rock has the transfer function 1/cos(kH)', () => {
    const soil = [{ id: 'steel', E: 2.6e5, nu: 0.3, density: 2 }];
    const column = mappedMesh('quad', 1, 400, (s, t) => ({ x: s, y: 30 * t, fix: t === 0 ? ['x', 'y'] : ['y'] }), {
      materials: soil,
    });
    const frequencies = [0.5, 1.5, 4, 7];
    const { a } = run(
      { model: column, outputs: [motionOf('a', '0,400', 'absolute-acceleration')] },
      sweep(frequencies, base),
    ).outputs;
    expect(
      gap(
        a.amplitude,
        frequencies.map((f) => 1 / Math.abs(Math.cos((2 * Math.PI * f * 30) / Math.sqrt(1e5 / 2)))),
      ),
    ).toBeLessThan(1e-4);
  });
});
