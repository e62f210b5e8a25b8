import type { ChartSeries, Point, Range } from './chart';
import { pointAt } from './samples';

// A path, such as a hysteresis loop, goes back and forth along x.

type Samples = Pick<ChartSeries, 'x' | 'y'>;

/** The share of its width that is left clear on each side, so that a loop's tips show. */
const CLEARANCE = 0.04;

function boundsOf(all: Samples[], axis: keyof Point): Range {
  let [from, to] = [Infinity, -Infinity];
  for (const series of all) {
    for (let i = 0; i < series.y.length; i++) {
      const value = pointAt(series, i)[axis];
      [from, to] = [Math.min(from, value), Math.max(to, value)];
    }
  }
  return from <= to ? [from, to] : [0, 0];
}

/** Along x. Never empty. */
export function pathExtent(all: Samples[]): Range {
  const [from, to] = boundsOf(all, 'x');
  const clear = CLEARANCE * (to - from) || 1;
  return [from - clear, to + clear];
}

/** Leaves out the samples that lie within half a pixel of the last one kept. */
export function thinPath(series: Samples, [from, to]: Range, width: number, height: number): Point[] {
  const [lowest, highest] = boundsOf([series], 'y');
  const [dx, dy] = [(to - from) / width / 2, (highest - lowest) / height / 2];
  const kept: Point[] = [];
  for (let i = 0; i < series.y.length; i++) {
    const [point, last] = [pointAt(series, i), kept.at(-1)];
    if (!last || Math.abs(point.x - last.x) > dx || Math.abs(point.y - last.y) > dy) kept.push(point);
  }
  return kept;
}

/** The least and the greatest y at which the path crosses `x`, if it does. */
export function crossingsAt(series: Samples, x: number): Range | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 1; i < series.y.length; i++) {
    const [a, b] = [pointAt(series, i - 1), pointAt(series, i)];
    if (a.x === b.x || (a.x - x) * (b.x - x) > 0) continue;
    const y = a.y + ((x - a.x) / (b.x - a.x)) * (b.y - a.y);
    [least, greatest] = [Math.min(least, y), Math.max(greatest, y)];
  }
  return least <= greatest ? [least, greatest] : undefined;
}
