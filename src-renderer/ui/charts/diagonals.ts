import type { LineSeriesOption } from 'echarts/charts';
import type { Diagonal, Point, Range } from '@shared/presentation/charts/chart';
import type { Drawing } from './option';
import { between, fractionOf } from '@shared/presentation/charts/samples';

/** In pixels: how far a label stands from its line's right end, and the shortest line that has room for one. */
const [RISING_INSET, FALLING_INSET, SHORTEST_LABELLED] = [34, 92, 125];

/** The part of a diagonal that lies inside the plot, from its lower end to its upper. */
export function clipDiagonal({ factor, power }: Diagonal, xRange: Range, yRange: Range): Point[] {
  const heights = xRange.map((x) => factor * x ** power);
  const [low, high] = [Math.max(yRange[0], Math.min(...heights)), Math.min(yRange[1], Math.max(...heights))];
  return low < high ? [low, high].map((y) => ({ x: (y / factor) ** (1 / power), y })) : [];
}

export function diagonalOptions(drawing: Drawing): LineSeriesOption[] {
  const { diagonals = [], range, yAxis, width, height, token } = drawing;
  const yRange: Range = [yAxis.min!, yAxis.max!];
  return diagonals.flatMap((diagonal): LineSeriesOption[] => {
    const [low, high] = clipDiagonal(diagonal, range, yRange);
    if (!high) return [];
    const across = width * (fractionOf(range, high.x, true) - fractionOf(range, low.x, true));
    const up = height * (fractionOf(yRange, high.y, true) - fractionOf(yRange, low.y, true));
    const length = Math.hypot(across, up);
    const { label } = diagonal;
    const common = { type: 'line', silent: true, z: 1 } as const;
    const line: LineSeriesOption = {
      ...common,
      data: [low, high].map(({ x, y }) => [x, y]),
      showSymbol: false,
      lineStyle: { color: token(label ? '--border-strong' : '--border'), width: 1, opacity: label ? 1 : 0.6 },
    };
    if (!label || length < SHORTEST_LABELLED) return [line];
    // The two insets differ so that the two sets of labels stay apart.
    const along = diagonal.power > 0 ? 1 - RISING_INSET / length : FALLING_INSET / length;
    const text: LineSeriesOption = {
      ...common,
      data: [[between([low.x, high.x], along, true), between([low.y, high.y], along, true)]],
      symbol: 'circle',
      symbolSize: 1,
      color: 'transparent',
      label: {
        show: true,
        position: 'inside',
        rotate: (Math.atan(up / across) * 180) / Math.PI,
        color: token('--text-muted'),
        fontSize: 10.5,
        textBorderColor: token('--surface'),
        textBorderWidth: 4,
        formatter: () => label,
      },
    };
    return [line, text];
  });
}
