import { formatNumber } from '@shared/format';
import type { ChartAxis, ChartContent, Point } from '@shared/presentation/charts/chart';
import type { DrawnSeries } from './option';
import { crossingsAt } from '@shared/presentation/charts/paths';
import { nearestIndex, pointAt } from '@shared/presentation/charts/samples';

const POSITION_DIGITS = 6;

export interface ReadOut {
  /** On the independent axis, as a number and as text. */
  value: number;
  position: string;
  /** `elsewhere` is the position of a series that has no sample at the read-out's own. */
  rows: { name: string; colour: number; text: string; elsewhere?: string }[];
}

const withUnit = (text: string, { unit = '' }: ChartAxis): string => `${text} ${unit}`.trim();

export function describePoint(chart: ChartContent, point: Point, which: keyof Point): string {
  const axis = chart[`${which}Axis`];
  const isPosition = which === (chart.upright ? 'y' : 'x') && !axis.log;
  return withUnit(formatNumber(point[which], isPosition ? POSITION_DIGITS : undefined), axis);
}

function readPaths({ xAxis, yAxis }: ChartContent, drawn: DrawnSeries[], value: number): ReadOut | undefined {
  const rows = drawn.flatMap(({ series, colour }) => {
    const ends = new Set(crossingsAt(series, value)?.map((y) => formatNumber(y)));
    return ends.size > 0 ? [{ name: series.name, colour, text: withUnit([...ends].join(' to '), yAxis) }] : [];
  });
  return rows.length > 0 ? { value, position: withUnit(formatNumber(value), xAxis), rows } : undefined;
}

/** Read from the full series, so that it shows true samples however far the line is thinned. */
export function readOutAt(chart: ChartContent, drawn: DrawnSeries[], value: number): ReadOut | undefined {
  if (chart.paths) return readPaths(chart, drawn, value);
  const [along, across] = chart.upright ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const found = drawn
    .filter(({ series }) => series.y.length > 0 && !series.unlisted)
    .map((entry) => ({ ...entry, point: pointAt(entry.series, nearestIndex(entry.series, value, along)) }));
  if (found.length === 0) return undefined;
  const distance = ({ point }: { point: Point }): number => Math.abs(point[along] - value);
  const nearest = found.reduce((best, row) => (distance(row) < distance(best) ? row : best)).point;
  const position = describePoint(chart, nearest, along);
  const rows = found.map(({ series: { name }, colour, point }) => {
    const own = describePoint(chart, point, along);
    return { name, colour, text: describePoint(chart, point, across), elsewhere: own === position ? undefined : own };
  });
  return { value: nearest[along], position, rows };
}
