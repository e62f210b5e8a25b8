import { formatNumber } from '@shared/format';
import { axisName, type ChartContent, type ChartSeries, type Point } from '@shared/presentation/charts/chart';
import { thinPath } from '@shared/presentation/charts/paths';
import { allPoints, extentOf, peakOf, thin } from '@shared/presentation/charts/samples';
import { INK, TEXT_WIDTH } from '../document';
import { shortened, widthOf } from '../font';
import { axisOf, type Axis } from './axis';
import { LABEL_SIZE, SERIES_COLOURS, disc, label, rectangle, type Figure, type Label, type Mark } from './figure';

const MARGIN = { left: 50, right: 12, bottom: 30 };
const LEGEND_LINE = 11;
/** Printed lines are thinned to this many points for each point of paper. */
const DETAIL = 2;
const MOST_DOTS = 80;
const [GRID, FAINT] = ['#e4e7ec', '#b4bcc8'];

const colourOf = ({ colour, weight }: ChartSeries, index: number): string =>
  weight === 'faint' ? FAINT : SERIES_COLOURS[(colour ?? index) % SERIES_COLOURS.length];

function pointsOf(series: ChartSeries, { upright, paths, xAxis }: ChartContent, width: number): Point[] {
  if (upright || series.draw === 'points' || series.labels) return allPoints(series);
  if (!paths) return thin(series, extentOf([series], 'x', xAxis.log), DETAIL * width, xAxis.log);
  const xs = allPoints(series).map(({ x }) => x);
  return thinPath(
    series,
    [xs.reduce((a, b) => Math.min(a, b), 0), xs.reduce((a, b) => Math.max(a, b), 0)],
    DETAIL * width,
    DETAIL * width,
  );
}

/** The parts of a line that lie between two heights. A point that is not finite breaks it. */
function clipped(points: Point[], top: number, bottom: number): Point[][] {
  const lines: Point[][] = [[]];
  points.slice(1).forEach((to, k) => {
    const from = points[k];
    const within = (point: Point): Point => {
      const y = Math.min(bottom, Math.max(top, point.y));
      return y === point.y ? point : { x: from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y), y };
    };
    if (
      !Number.isFinite(from.x + from.y + to.x + to.y) ||
      Math.max(from.y, to.y) < top ||
      Math.min(from.y, to.y) > bottom
    )
      return;
    if (lines.at(-1)!.at(-1) !== from) lines.push([within(from)]);
    lines.at(-1)!.push(within(to));
  });
  return lines;
}

/** Leaves out each label that would overlap an earlier one. */
export function uncrowded(labels: Label[]): Label[] {
  const overlap = (a: Label, b: Label): boolean =>
    Math.abs(a.y - b.y) < a.size && Math.abs(a.x - b.x) < 1 + widthOf(a.text + b.text, a.size) / 2;
  return labels.reduce<Label[]>(
    (kept, next) => (kept.some((other) => overlap(other, next)) ? kept : [...kept, next]),
    [],
  );
}

function legendOf({ series, yAxis }: ChartContent, width: number): { marks: Mark[]; height: number } {
  const listed = [...series.entries()].filter(([, { unlisted, peak }]) => !unlisted && (series.length > 1 || peak));
  const at = { x: MARGIN.left, y: LEGEND_LINE - 2 };
  const marks = listed.flatMap(([index, each]): Mark[] => {
    const peak = each.peak === true && peakOf(each);
    const stated = peak ? `: peak ${formatNumber(peak.y)} ${yAxis.unit ?? ''}` : '';
    const text = shortened(each.name, LABEL_SIZE, width - MARGIN.left - 30 - widthOf(stated, LABEL_SIZE)) + stated;
    const room = 28 + widthOf(text, LABEL_SIZE);
    if (at.x > MARGIN.left && at.x + room > width) [at.x, at.y] = [MARGIN.left, at.y + LEGEND_LINE];
    const [{ x, y }, colour] = [at, colourOf(each, index)];
    at.x += room;
    const key: Mark =
      each.draw === 'points' || each.draw === 'ring'
        ? { lines: [disc({ x: x + 7, y: y - 2.5 }, 2.5)], [each.draw === 'ring' ? 'stroke' : 'fill']: colour }
        : {
            lines: [
              [
                { x, y: y - 2.5 },
                { x: x + 14, y: y - 2.5 },
              ],
            ],
            stroke: colour,
            width: 1.4,
            dashed: each.dashed,
          };
    return [key, label(text, { x: x + 17, y }, 'start')];
  });
  return { marks, height: listed.length > 0 ? at.y + 6 : 8 };
}

function frameOf({ xAxis, yAxis, references = [] }: ChartContent, x: Axis, y: Axis): Mark[] {
  const [[left, right], [bottom, top]] = [x.domain.map(x.at), y.domain.map(y.at)];
  const across = (axis: 'x' | 'y', value: number): Point[] =>
    axis === 'x'
      ? [top, bottom].map((end) => ({ x: x.at(value), y: end }))
      : [left, right].map((end) => ({ x: end, y: y.at(value) }));
  const shown = references.filter(
    ({ axis, value }) => value >= { x, y }[axis].domain[0] && value <= { x, y }[axis].domain[1],
  );
  return [
    {
      lines: [...x.ticks.map((tick) => across('x', tick)), ...y.ticks.map((tick) => across('y', tick))],
      stroke: GRID,
      width: 0.5,
    },
    { lines: [rectangle(left, top, right - left, bottom - top)], stroke: INK.muted, width: 0.5 },
    { lines: shown.map(({ axis, value }) => across(axis, value)), stroke: INK.muted, width: 0.6, dashed: true },
    ...shown.flatMap(({ axis, value, label: text }) =>
      text
        ? [
            label(
              text,
              { x: across(axis, value)[0].x + 3, y: across(axis, value)[0].y + (axis === 'x' ? 9 : -3) },
              'start',
              INK.muted,
            ),
          ]
        : [],
    ),
    ...x.ticks.map((tick) => label(formatNumber(tick, 6), { x: x.at(tick), y: bottom + 10 }, 'middle', INK.muted)),
    ...y.ticks.map((tick) => label(formatNumber(tick, 6), { x: left - 3, y: y.at(tick) + 2.5 }, 'end', INK.muted)),
    label(
      shortened(axisName(xAxis), LABEL_SIZE, right - left + MARGIN.left / 2),
      { x: (left + right) / 2, y: bottom + 22 },
      'middle',
    ),
    {
      ...label(
        shortened(axisName(yAxis), LABEL_SIZE, bottom - top + MARGIN.bottom),
        { x: 9, y: (top + bottom) / 2 },
        'middle',
      ),
      turned: true,
    },
  ];
}

/** The window's description of a chart, drawn for paper. */
export function chartFigure(chart: ChartContent, width = TEXT_WIDTH, height = 170): Figure {
  const legend = legendOf(chart, width);
  const [top, bottom] = [legend.height, legend.height + height - MARGIN.bottom];
  const points = chart.series.map((series) => pointsOf(series, chart, width));
  const all = points.flat();
  const x = axisOf(
    chart.xAxis,
    [...all.map((point) => point.x), ...(chart.upright ? [0] : [])],
    [MARGIN.left, width - MARGIN.right],
    !chart.upright && !chart.paths,
  );
  const y = axisOf(
    chart.yAxis,
    all.map((point) => point.y),
    [bottom, top],
    false,
  );
  const place = (point: Point): Point => ({
    x: point.x < x.domain[0] || point.x > x.domain[1] ? NaN : x.at(point.x),
    y: y.at(point.y),
  });
  const isInside = (point: Point): boolean =>
    Number.isFinite(point.x) && point.y > top - 0.01 && point.y < bottom + 0.01;

  const curves = chart.series.flatMap((series, index): Mark[] => {
    const { draw = 'line', dashed, weight, labels = [] } = series;
    const [placed, colour] = [points[index].map(place), colourOf(series, index)];
    const dots = draw === 'line' || (draw === 'both' && placed.length > MOST_DOTS) ? [] : placed.filter(isInside);
    const peak = series.peak && peakOf(series);
    return [
      {
        lines: draw === 'line' || draw === 'both' ? clipped(placed, top - 0.01, bottom + 0.01) : [],
        stroke: colour,
        width: weight === 'bold' ? 1.6 : weight ? 0.5 : 0.9,
        dashed,
      },
      ...dots.map((dot): Mark =>
        draw === 'ring' ? { lines: [disc(dot, 3.5)], stroke: colour } : { lines: [disc(dot, 1.8)], fill: colour },
      ),
      { lines: peak ? [place(peak)].filter(isInside).map((at) => disc(at, 2.5)) : [], stroke: colour },
      ...uncrowded(
        labels.flatMap((text, k) =>
          isInside(placed[k]) ? [label(text, { x: placed[k].x, y: placed[k].y - 4 }, 'middle', colour, 6.5)] : [],
        ),
      ),
    ];
  });
  return { width, height: bottom + MARGIN.bottom, marks: [...frameOf(chart, x, y), ...curves, ...legend.marks] };
}
