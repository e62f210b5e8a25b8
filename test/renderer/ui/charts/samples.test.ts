import { extentOf, nearestIndex, peakOf, thin } from '@shared/presentation/charts/samples';
import { pan, WHOLE, zoomAbout, zoomTo } from '@renderer/ui/charts/zoom';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

describe('thinning', () => {
  it('keeps one-sample spikes in a million points', () => {
    const y = Float64Array.from({ length: 1_000_001 }, (_, i) => Math.sin(i));
    [y[123_457], y[123_458], y[999_999]] = [7, -9, 3];
    const points = thin({ x: { step: 1 }, y }, [0, 1e6], 500);
    expect(points.length).toBeLessThanOrEqual(1002);
    expect(points.filter((point) => Math.abs(point.y) > 1)).toEqual([
      { x: 123_457, y: 7 },
      { x: 123_458, y: -9 },
      { x: 999_999, y: 3 },
    ]);
  });

  it('keeps the extremes of any visible range, in order', () => {
    const values = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 300, maxLength: 300 });
    const property = fc.property(
      values,
      fc.integer({ min: 1, max: 140 }),
      fc.integer({ min: 141, max: 299 }),
      fc.boolean(),
      (y, from, to, log) => {
        const points = thin({ x: { step: 1 }, y }, [from, to], 7, log);
        const kept = points.filter(({ x }) => x >= from && x <= to).map((point) => point.y);
        const visible = y.slice(from, to + 1);
        expect([Math.min(...kept), Math.max(...kept)]).toEqual([Math.min(...visible), Math.max(...visible)]);
        expect(points.every(({ x }, i) => i === 0 || x > points[i - 1].x)).toBe(true);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it('gives every sample once zoomed in, and one beyond each edge', () => {
    const series = { x: { step: 1 }, y: new Float64Array(1e5) };
    expect(thin(series, [10.5, 13.5], 500).map(({ x }) => x)).toEqual([10, 11, 12, 13, 14]);
    expect(thin({ x: [], y: [] }, [0, 1], 500)).toEqual([]);
  });
});

it('finds the peak with its sign, the nearest sample and the extent', () => {
  const series = { x: [0, 0.1, 1, 10], y: [1, -4, 4, 2] };
  expect(peakOf(series)).toEqual({ x: 0.1, y: -4 });
  expect([-1, 0.5, 0.6, 99].map((x) => nearestIndex(series, x))).toEqual([0, 1, 2, 3]);
  expect(extentOf([series], 'x')).toEqual([0, 10]);
  expect(extentOf([series], 'x', true)).toEqual([0.1, 10]);
});

it('zooms about the pointer and never leaves the axis', () => {
  expect(zoomAbout(WHOLE, 0.25, 0.5)).toEqual([0.125, 0.625]);
  expect(zoomTo([0.5, 1], 0.5, 0)).toEqual([0.5, 0.75]);
  expect(pan([0.5, 0.75], 5)).toEqual([0.75, 1]);
  expect(zoomAbout([0.5, 0.75], 0.5, 100)).toEqual(WHOLE);
});
