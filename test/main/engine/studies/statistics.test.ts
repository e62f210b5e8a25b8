import { describe, expect, it } from 'vitest';
import { idaPlan } from '@main/engine/studies/ida';
import { fitLognormal, statisticsOf } from '@main/engine/studies/statistics';

const capacities = (outcome, ...intensities) => intensities.map((intensity) => ({ signal: '', outcome, intensity }));

it('takes percentiles as NumPy does', () => {
  expect(statisticsOf([10, 1, 4, 2, 3])).toEqual({
    mean: 4,
    p16: expect.closeTo(1.64, 12),
    median: 3,
    p84: expect.closeTo(6.16, 12),
    max: 10,
  });
});

it('fits a lognormal curve by the moments of the logarithms when every record reaches the limit', () => {
  const { median, dispersion } = fitLognormal(capacities('reached', 1, 2, 4));
  expect([median, dispersion]).toEqual([2, Math.LN2 * Math.sqrt(2 / 3)].map((value) => expect.closeTo(value, 10)));
});

it('counts records that never reach it, as scipy.stats.norm.fit does with CensoredData', () => {
  const { median, dispersion } = fitLognormal([
    ...capacities('reached', 0.6, 0.9, 1.1, 1.4),
    ...capacities('survived', 1.5, 1.5),
    ...capacities('unknown', 0.8),
  ]);
  expect([median, dispersion]).toEqual([1.252109, 0.445843].map((value) => expect.closeTo(value, 4)));
});

describe('the hunt for collapse, on a structure whose drift is 1% of the intensity', () => {
  async function hunt(endingAt) {
    const ida = {
      id: '',
      type: 'ida',
      analysis: '',
      suite: '',
      measure: 'pga',
      step: 1,
      most: 6,
      limitStates: [{ id: 'damage', drift: 0.015 }],
    } as const;
    const plan = idaPlan(ida as any, new Map([['quake', 0.5]]), undefined);
    const runs = [];
    await plan.chains[0].follow(async (variation) => {
      const ending = endingAt(variation.intensity);
      runs.push({
        ...variation,
        ending,
        warnings: [],
        peaks: {},
        driftRatio: ending === 'complete' ? variation.intensity / 100 : undefined,
      });
      return runs.at(-1);
    });
    const [damage, collapse] = plan.summarise(runs, []).fragilities.map((fragility) => fragility.capacities[0]);
    return { runs, damage, collapse };
  }

  it('closes in to 5%, from below', async () => {
    const { runs, damage, collapse } = await hunt((intensity) => (intensity > 3.3 ? 'collapse' : 'complete'));
    expect(runs.map(({ factor }) => factor / 2)).toEqual([1, 2, 3, 4, 3.5, 3.25, 3.375]);
    expect([damage.intensity, collapse.intensity, collapse.outcome]).toEqual([1.5, 3.25, 'reached']);
  });

  it('never takes a run that did not converge for a collapse', async () => {
    const { runs, damage, collapse } = await hunt((intensity) => (intensity > 3.3 ? 'not-converged' : 'complete'));
    expect(runs).toHaveLength(6);
    expect([damage.outcome, collapse.outcome, collapse.intensity]).toEqual(['reached', 'unknown', 3]);
  });
});
