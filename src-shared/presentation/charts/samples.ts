import type { ChartSeries, Point, Range } from './chart';

type Samples = Pick<ChartSeries, 'x' | 'y'>;

export function pointAt({ x, y }: Samples, index: number): Point {
  return { x: 'step' in x ? index * x.step : x[index], y: y[index] };
}

/** The first sample at or beyond `value` along an ascending axis; the number of samples if there is none. */
function firstFrom(series: Samples, value: number, axis: keyof Point): number {
  let [low, high] = [0, series.y.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pointAt(series, middle)[axis] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function nearestIndex(series: Samples, value: number, axis: keyof Point = 'x'): number {
  const after = Math.min(firstFrom(series, value, axis), series.y.length - 1);
  const distance = (index: number): number => Math.abs(pointAt(series, index)[axis] - value);
  return after > 0 && distance(after - 1) <= distance(after) ? after - 1 : after;
}

/** The first sample of the largest absolute value. */
export function peakOf(series: Samples): Point | undefined {
  const { y } = series;
  let peak = 0;
  for (let i = 1; i < y.length; i++) if (Math.abs(y[i]) > Math.abs(y[peak])) peak = i;
  return y.length > 0 ? pointAt(series, peak) : undefined;
}

export function allPoints(series: Samples): Point[] {
  return Array.from(series.y, (_, index) => pointAt(series, index));
}

/**
 * The samples in `range` and one on each side, cut down to the lowest and highest in each of `columns` columns.
 * With a column for each pixel the line looks the same, and no peak is lost.
 */
export function thin(series: Samples, [from, to]: Range, columns: number, log = false): Point[] {
  const { y } = series;
  const first = Math.max(0, firstFrom(series, from, 'x') - 1);
  const last = Math.min(y.length - 1, firstFrom(series, to, 'x'));
  const kept: number[] = [];
  const keep = (index: number): unknown => index !== kept.at(-1) && kept.push(index);
  if (last - first < 2 * columns) {
    for (let i = first; i <= last; i++) keep(i);
  } else {
    keep(first);
    for (let column = 1, start = first + 1; column <= columns; column++) {
      const edge = between([from, to], column / columns, log);
      const end = column === columns ? last : Math.min(last, firstFrom(series, edge, 'x'));
      if (end <= start) continue;
      let [lowest, highest] = [start, start];
      for (let i = start + 1; i < end; i++) {
        if (y[i] < y[lowest]) lowest = i;
        else if (y[i] > y[highest]) highest = i;
      }
      keep(Math.min(lowest, highest));
      keep(Math.max(lowest, highest));
      start = end;
    }
    keep(last);
  }
  return kept.map((index) => pointAt(series, index));
}

/** The value that lies this fraction of the way along an axis. */
export function between([from, to]: Range, fraction: number, log = false): number {
  return log ? from * (to / from) ** fraction : from + (to - from) * fraction;
}

/** The inverse of `between`. */
export function fractionOf([from, to]: Range, value: number, log = false): number {
  return log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

/** From the first to the last sample of any series along an ascending axis. Never empty. */
export function extentOf(all: Samples[], axis: keyof Point, log = false): Range {
  const ends = all.flatMap((series) => {
    const first = log ? firstFrom(series, Number.MIN_VALUE, axis) : 0;
    return first < series.y.length ? [first, series.y.length - 1].map((index) => pointAt(series, index)[axis]) : [];
  });
  if (ends.length === 0) return log ? [1, 10] : [0, 1];
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  if (from < to) return [from, to];
  return log ? [from / 2, to * 2] : [from - 1, to + 1];
}
