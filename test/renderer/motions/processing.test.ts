import { startOf } from '@shared/project/processing';
import { likelyPartner } from '@renderer/motions/partner';
import { tripartite } from '@renderer/motions/tabs/tripartite';
import { renameSignal, renameSpectrum } from '@renderer/project/names';
import { modelPeriods } from '@renderer/spectra/periods';
import { factorSoFar } from '@shared/project/processing';
import { findings } from '@shared/presentation/motions/verdict';
import { clipDiagonal } from '@renderer/ui/charts/diagonals';
import { expect, it } from 'vitest';
import { oscillator } from '../../e2e/support/oscillator';

const record = (id, source?): any => ({ id, type: 'samples', dt: 0.01, values: [0, 1], source });

it('guesses the other horizontal component, and no stranger', () => {
  const named = ['ELC-UP', 'KOBE090', 'ELC270', 'ELC180'].map((id) => record(id));
  expect(named.map((signal) => likelyPartner(signal, named)?.id)).toEqual([undefined, undefined, 'ELC180', 'ELC270']);
  const sourced = [
    record('a', { event: 'E', station: 'S', component: 'HNE' }),
    record('b', { event: 'E', station: 'S', component: 'HNZ' }),
    record('c', { event: 'F', station: 'S', component: 'HNN' }),
    record('d', { event: 'E', station: 'S', component: 'HNN' }),
  ];
  expect(likelyPartner(sourced[0], sourced)?.id).toBe('d');
});

it('places a trimmed and padded motion on the original’s clock', () => {
  const steps: any = [
    { type: 'trim', from: 3 },
    { type: 'pad', before: 1 },
  ];
  expect(startOf(steps, 0.01)).toBeCloseTo(2, 12);
});

it('offers a range that holds 0.2 to 2 times the first period', () => {
  expect(modelPeriods({ periods: [0.6283] })).toEqual([0.125, 1.26]);
  expect(modelPeriods({ periods: [0.7] })).toEqual([0.14, 1.4]);
  expect(modelPeriods(null)).toBeUndefined();
});

it('draws the diagonals of 1 g and of 1 m where PSv = g·T/2π and 2π/T', () => {
  const chart: any = { series: [{ y: [0.002, 3] }], xAxis: {}, yAxis: {} };
  const { diagonals, yAxis } = tripartite(chart, [0.01, 10], { force: 'N', length: 'm' }, true);
  const clipped = (label) =>
    clipDiagonal(
      diagonals!.find((line) => line.label === label)!,
      [0.01, 10],
      [yAxis.min!, yAxis.max!],
    );
  for (const { x, y } of clipped('1 g')) expect((2 * Math.PI * y) / x).toBeCloseTo(9.80665, 9);
  expect(clipped('1 m')).toEqual([
    { x: expect.closeTo(10, 9), y: expect.closeTo(0.2 * Math.PI, 9) },
    { x: expect.closeTo(0.2 * Math.PI, 9), y: 10 },
  ]);
});

it('never rounds a shortfall up to its limit', () => {
  const [text] = findings({ lowestRatio: 0.89996, lowestAt: 1, share: 0.9, meanPga: 1, requiredPga: null } as any);
  expect(text).toContain('89.996% of the target, at 1 s, short of the 90% required');
});

it('counts a record’s factor from the last step that set its size', () => {
  const [double, toPeak]: any[] = [{ factor: 2 }, { pga: 0.4 }].map((step) => ({ type: 'scale', ...step }));
  expect(factorSoFar([double, double])).toEqual({ factor: 4 });
  expect(factorSoFar([double, toPeak, double])).toEqual({ factor: 2, after: 'at 0.4 g' });
});

it('keeps steps, suites and analyses with a renamed signal or spectrum', () => {
  const processing = [
    { type: 'rotate', with: 'a', angle: 30 },
    { type: 'match', target: 'a', periods: [0.1, 1] },
  ];
  const project = oscillator({
    signals: [record('a'), { ...record('b'), processing }],
    spectra: [{ id: 'a' }],
    suites: [{ id: 's', signals: ['a', 'b'], target: 'a' }],
    analyses: [{ type: 'response-spectrum', spectrum: { type: 'design', spectrum: 'a' } }],
  });
  renameSignal(project, 0, 'north');
  renameSpectrum(project, 0, 'site');
  expect(processing).toMatchObject([{ with: 'north' }, { target: 'site' }]);
  expect(project.suites[0]).toMatchObject({ signals: ['north', 'b'], target: 'site' });
  expect(project.analyses[0].spectrum.spectrum).toBe('site');
});
