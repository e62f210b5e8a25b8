import { describe, expect, it } from 'vitest';
import { driftWarnings, kinematicsOf } from '@main/engine/signals/measures';
import { peakOf, scaled } from '@main/engine/signals/series';
import { elasticSpectra } from '@main/engine/signals/spectra';
import { syntheticMotion } from '@main/engine/signals/synthetic';
import { assessSuite } from '@main/engine/signals/targets/scaling';
import { sampleSignals } from '@main/projects/signals';
import { designOrdinate, periodGrid } from '@shared/design-spectra';
import { convertUnits } from '@shared/project/convert-units';

const G = 9.80665;
const eurocode = { id: 'code', type: 'eurocode-8', ag: 0.2, ground: 'C', shape: 1 };
const asce = { id: 'code', type: 'asce-7', SDS: 1, SD1: 0.6, TL: 6 };
const noise = (seed) => ({ id: `n${seed}`, type: 'synthetic', seed, pga: 0.2, duration: 20, dt: 0.01 });

describe('design spectra, against their formulas worked by hand', () => {
  it.each([
    [eurocode, [0, 0.1, 0.6, 1.2, 4], [0.23, 0.4025, 0.575, 0.2875, 0.043125]],
    [{ ...eurocode, damping: 0.35 }, [0.4], [0.575 * 0.55]],
    [{ ...eurocode, q: 4 }, [0, 0.4, 1.2, 4], [0.46 / 3, 0.14375, 0.071875, 0.04]],
    [{ ...eurocode, shape: 2, ground: 'D', TD: 1 }, [0.05, 2], [0.63, 0.0675]],
    [asce, [0, 0.06, 0.6, 2, 12], [0.4, 0.7, 1, 0.3, 0.025]],
  ])('%j', (spectrum, periods, values) => {
    expect(periods.map((period) => designOrdinate(spectrum, period) / G)).toEqual(
      values.map((value) => expect.closeTo(value, 12)),
    );
  });
});

describe('a suite', () => {
  const motions = [1, 2, 3].map((seed) => syntheticMotion(noise(seed)));
  const suite = { id: 'suite', signals: ['a', 'b', 'c'], periods: [0.2, 2] };

  it('complies under its factors, and only just', () => {
    const { records } = assessSuite(suite, motions, eurocode);
    const under = (share) =>
      motions.map(({ dt, values }, k) => ({ dt, values: scaled(values, share * records[k].complyingFactor) }));
    const periods = periodGrid([0.2, 2], 1.003);
    const spectra = under(1).map((motion) => elasticSpectra(motion, [0.05], periods)[0].psa);
    const ratios = periods.map(
      (period, k) => (spectra[0][k] + spectra[1][k] + spectra[2][k]) / 3 / designOrdinate(eurocode, period),
    );
    expect(Math.min(...ratios)).toBeCloseTo(0.9, 2);
    expect(assessSuite(suite, under(1), eurocode).complies).toBe(true);
    expect(assessSuite(suite, under(0.995), eurocode).complies).toBe(false);
  });

  it('is held to the elastic spectrum, whatever the behaviour factor', () => {
    expect(assessSuite(suite, motions, { ...eurocode, q: 4 })).toEqual(assessSuite(suite, motions, eurocode));
  });

  it("fails on its mean PGA alone, where that is under Eurocode 8's", () => {
    const sine = { dt: 0.01, values: new Float64Array(2000).map((_, i) => Math.sin(2 * Math.PI * i * 0.01)) };
    const { complies, lowestRatio, records } = assessSuite(
      { ...suite, signals: ['a'], periods: [0.99, 1.01] },
      [sine],
      eurocode,
    );
    expect([complies, lowestRatio > 1]).toEqual([false, true]);
    expect(records[0].complyingFactor).toBeCloseTo(0.23 * G, 2);
  });
});

describe('matching', () => {
  it.each([
    [1, eurocode],
    [2, asce],
  ])('brings seed %i within 10%, and leaves the ground at rest', async (seed, target) => {
    const signal = { ...noise(seed), processing: [{ type: 'match', target: 'code', periods: [0.1, 3] }] };
    const project = { units: { force: 'kN', length: 'mm' }, signals: [signal], spectra: [target] };
    const motion = (await sampleSignals(project, [signal.id], null)).get(signal.id);
    const periods = periodGrid([0.1, 3], 1.004);
    const misfits = elasticSpectra(motion, [0.05], periods)[0].psa.map((psa, k) =>
      Math.abs(psa / 1000 / designOrdinate(target, periods[k]) - 1),
    );
    expect(Math.max(...misfits)).toBeLessThan(0.1);
    const { velocity, displacement } = kinematicsOf(motion);
    for (const history of [velocity, displacement])
      expect(Math.abs(history.at(-1)) / peakOf(history)).toBeLessThan(1e-6);
  });
});

it('takes the drift out of a record that it matches', async () => {
  const processing = [
    { type: 'trim', from: 4 },
    { type: 'match', target: 'code', periods: [0.2, 2] },
  ];
  const sample = async (steps) =>
    (
      await sampleSignals(
        { units: { force: 'N', length: 'm' }, signals: [{ ...noise(1), processing: steps }], spectra: [asce] },
        ['n1'],
        null,
      )
    ).get('n1');
  expect(driftWarnings(await sample(processing.slice(0, 1)))).toHaveLength(1);
  expect(driftWarnings(await sample(processing))).toEqual([]);
});

it('rotates a pair each from the other unrotated, in any units', async () => {
  const part = (id, value, other, angle) => ({
    id,
    type: 'samples',
    dt: 1,
    values: [0, value],
    processing: [{ type: 'rotate', with: other, angle }],
  });
  const project = {
    units: { force: 'kN', length: 'm' },
    model: { kind: 'shear-building', storeys: [] },
    signals: [part('x', 3, 'y', 90), part('y', 4, 'x', -90)],
  };
  const sampled = await sampleSignals(convertUnits(project, { force: 'kN', length: 'cm' }), ['x', 'y'], null);
  expect([...sampled.values()].map(({ values }) => values[1])).toEqual([
    expect.closeTo(400, 9),
    expect.closeTo(-300, 9),
  ]);
});
