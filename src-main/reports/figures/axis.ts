import { scaleLinear, scaleLog } from 'd3-scale';
import type { ChartAxis, Range } from '@shared/presentation/charts/chart';

export interface Axis {
  domain: Range;
  at(value: number): number;
  ticks: number[];
}

const POINTS_A_TICK = { level: 40, upright: 22 };

function extentOf(values: number[], { log, min, max }: ChartAxis): Range {
  let [from, to] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value) && (!log || value > 0)) [from, to] = [Math.min(from, value), Math.max(to, value)];
  }
  if (from > to) [from, to] = log ? [1, 10] : [0, 1];
  [from, to] = [min ?? from, max ?? to];
  if (to - from > 1e-9 * Math.abs(to)) return [from, to];
  return log ? [from / 2, from * 2] : [min ?? from - (Math.abs(from) || 1), from + (Math.abs(from) || 1)];
}

/** `isTight` ends the axis at the data, as suits a time, instead of at round numbers. */
export function axisOf(axis: ChartAxis, values: number[], span: Range, isTight: boolean): Axis {
  const count = Math.max(
    2,
    Math.round(Math.abs(span[1] - span[0]) / (span[1] < span[0] ? POINTS_A_TICK.upright : POINTS_A_TICK.level)),
  );
  const scale = (axis.log ? scaleLog() : scaleLinear()).domain(extentOf(values, axis)).range(span);
  if (!isTight) scale.nice(count);
  const [from, to] = [axis.min ?? scale.domain()[0], axis.max ?? scale.domain()[1]];
  scale.domain([from, to]);
  const { interval } = axis;
  let ticks = interval
    ? Array.from({ length: Math.floor((to - from) / interval) + 1 }, (_, k) => from + k * interval)
    : scale.ticks(count);
  if (axis.log && to / from > 5)
    ticks = ticks.filter((tick) => (to / from > 300 ? '1' : '125').includes(tick.toExponential(0)[0]));
  return { domain: [from, to], at: scale, ticks: axis.integer ? ticks.filter(Number.isInteger) : ticks };
}
