import { formatNumber } from '@shared/format';
import type { LineSeriesOption } from 'echarts/charts';
import type { GridComponentOption } from 'echarts/components';
import type { ComposeOption } from 'echarts/core';
import { axisName, colourToken, MARGIN } from '@shared/presentation/charts/chart';
import type { ChartAxis, ChartSeries, Diagonal, Point, Range, ReferenceLine } from '@shared/presentation/charts/chart';
import { diagonalOptions } from './diagonals';
import { thinPath } from '@shared/presentation/charts/paths';
import { allPoints, fractionOf, thin } from '@shared/presentation/charts/samples';

// Every text goes through a formatter function and no `rich` style is set, so ECharts never reads one as a template
// or as markup. The legend and the read-out are ordinary text in the page.

export type ChartOption = ComposeOption<LineSeriesOption | GridComponentOption>;

export interface DrawnSeries {
  series: ChartSeries;
  colour: number;
  peak?: Point;
}

export interface Drawing {
  drawn: DrawnSeries[];
  xAxis: ChartAxis;
  yAxis: ChartAxis;
  references: ReferenceLine[];
  diagonals?: Diagonal[];
  upright: boolean;
  paths?: boolean;
  /** What shows of the independent axis. */
  range: Range;
  /** Of the plot, in pixels. */
  width: number;
  height: number;
  token: (name: string) => string;
}

const FONT_SIZE = 11;
const TICK_DIGITS = 9;
const PIXELS_PER_TICK = { x: 80, y: 45 };
const ROUNDING = 1e-12;
const MOST_SYMBOLS = 60;
const DENSE_POINTS = 200;
const WEIGHTS = { faint: { width: 1, opacity: 0.55 }, bold: { width: 2.5 } };
const SYMBOL_SIZES = { line: 6, both: 6, points: 8, ring: 14 };

/** Ticks at 1, 2 and 5 in each decade, or fewer or more as the range and the room allow. */
function logTicks([from, to]: Range, most: number): number[] {
  const decades = Math.log10(to / from);
  const choices = [
    [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8],
    [1, 2, 3, 5, 7],
    [1, 2, 5],
  ];
  const mantissas = choices.find(({ length }) => length * decades <= most) ?? [1];
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(from)); power <= Math.ceil(Math.log10(to)); power++) {
    ticks.push(...mantissas.map((mantissa) => Number(`${mantissa}e${power}`)));
  }
  const inside = ticks.filter((tick) => tick >= from * (1 - 1e-9) && tick <= to * (1 + 1e-9));
  return inside.length > 1
    ? inside
    : [from, to].map((end, side) => Number((end * (side ? 0.9995 : 1.0005)).toPrecision(4)));
}

function axisOption(drawing: Drawing, which: 'x' | 'y'): object {
  const { token, range, upright } = drawing;
  const axis = drawing[`${which}Axis`];
  const independent = upright === (which === 'y');
  const [min, max] = independent ? range : [axis.min, axis.max];
  const ticks = Math.max(2, Math.round((which === 'x' ? drawing.width : drawing.height) / PIXELS_PER_TICK[which]));
  const customValues = axis.log && independent ? logTicks(range, 1.5 * ticks) : undefined;
  const isRound = (end?: number): boolean => !independent || !!axis.log || !!axis.integer || end === 0;
  return {
    type: axis.log ? 'log' : 'value',
    min,
    max,
    splitNumber: ticks,
    interval: axis.interval,
    minInterval: axis.integer ? 1 : undefined,
    name: axisName(axis),
    nameLocation: 'middle',
    nameGap: which === 'x' ? 25 : MARGIN.left - 15,
    nameMoveOverlap: false,
    nameTextStyle: { color: token('--text-muted'), fontSize: FONT_SIZE + 0.5 },
    axisLine: { show: true, onZero: false, lineStyle: { color: token('--border-strong') } },
    axisTick: { show: false, customValues },
    splitLine: { lineStyle: { color: token('--border'), opacity: 0.7 } },
    axisLabel: {
      customValues,
      color: token('--text-muted'),
      fontSize: FONT_SIZE,
      hideOverlap: true,
      showMinLabel: isRound(min) && undefined,
      showMaxLabel: isRound(max) && undefined,
      formatter: (value: number) => formatNumber(value, TICK_DIGITS),
    },
  };
}

function labelStyle({ token }: Drawing): {
  color: string;
  fontSize: number;
  textBorderColor: string;
  textBorderWidth: number;
} {
  return { color: token('--text'), fontSize: FONT_SIZE, textBorderColor: token('--surface'), textBorderWidth: 3 };
}

function lineOption(drawing: Drawing, { series, colour }: DrawnSeries): LineSeriesOption {
  const { xAxis, yAxis, range, width, height, upright, paths } = drawing;
  const { draw = 'line', labels } = series;
  const isScatter = draw === 'points' || draw === 'ring';
  const thinned = (): Point[] =>
    paths ? thinPath(series, range, width, height) : thin(series, range, Math.ceil(width), xAxis.log);
  const points = upright || isScatter || labels ? allPoints(series) : thinned();
  const color = drawing.token(colourToken(colour));
  // Rounding noise just below zero would add a whole interval to the axis.
  const noise = yAxis.log ? 0 : ROUNDING * points.reduce((most, { y }) => Math.max(most, Math.abs(y) || 0), 0);
  const fits = (value: number, { log }: ChartAxis): boolean => Number.isFinite(value) && (!log || value > 0);
  return {
    type: 'line',
    data: points.map(({ x, y }) => (fits(x, xAxis) && fits(y, yAxis) ? [x, Math.abs(y) < noise ? 0 : y] : ['-', '-'])),
    color,
    ...(draw === 'ring' && { itemStyle: { color: 'transparent', borderColor: color, borderWidth: 2 } }),
    symbol: 'circle',
    symbolSize: SYMBOL_SIZES[draw],
    showSymbol: isScatter || (draw === 'both' && points.length <= MOST_SYMBOLS),
    lineStyle: {
      width: isScatter ? 0 : points.length > DENSE_POINTS ? 1.25 : 1.75,
      type: series.dashed ? [7, 5] : 'solid',
      join: 'bevel',
      ...(series.weight && WEIGHTS[series.weight]),
    },
    label: { show: !!labels, ...labelStyle(drawing), formatter: ({ dataIndex }) => labels?.[dataIndex] ?? '' },
    labelLayout: { hideOverlap: true },
    silent: true,
  };
}

function peakOption(drawing: Drawing, { series, colour, peak }: DrawnSeries): LineSeriesOption[] {
  const along = peak && fractionOf(drawing.range, peak.x, drawing.xAxis.log);
  if (!peak || along === undefined || !(along >= 0 && along <= 1)) return [];
  const text = `${formatNumber(peak.y)} ${drawing.yAxis.unit ?? ''}`;
  return [
    {
      type: 'line',
      data: [[peak.x, peak.y]],
      symbol: 'circle',
      symbolSize: 8,
      clip: false,
      z: 5,
      itemStyle: { color: drawing.token('--surface'), borderColor: drawing.token(colourToken(colour)), borderWidth: 2 },
      label: {
        show: drawing.drawn.length === 1 && series.peak !== 'unlabelled',
        position: along > 0.8 ? 'left' : 'right',
        ...labelStyle(drawing),
        formatter: () => text,
      },
      silent: true,
    },
  ];
}

function referenceOption(drawing: Drawing): LineSeriesOption {
  return {
    type: 'line',
    data: [],
    markLine: {
      silent: true,
      symbol: 'none',
      precision: -1,
      lineStyle: { color: drawing.token('--text-muted'), type: [3, 3], width: 1 },
      data: drawing.references.map(({ axis, value, label = '' }) => ({
        [`${axis}Axis`]: value,
        label: { position: 'insideEndTop', ...labelStyle(drawing), formatter: () => label },
      })),
    },
  };
}

export function chartOption(drawing: Drawing): ChartOption {
  return {
    animation: false,
    textStyle: { fontFamily: drawing.token('--font') },
    grid: { ...MARGIN, outerBoundsMode: 'none' },
    xAxis: axisOption(drawing, 'x'),
    yAxis: axisOption(drawing, 'y'),
    series: [
      ...drawing.drawn.map((drawn) => lineOption(drawing, drawn)),
      ...drawing.drawn.flatMap((drawn) => peakOption(drawing, drawn)),
      referenceOption(drawing),
      ...diagonalOptions(drawing),
    ],
  };
}
