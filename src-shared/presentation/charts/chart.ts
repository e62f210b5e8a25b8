export interface ChartAxis {
  title: string;
  unit?: string;
  log?: boolean;
  min?: number;
  max?: number;
  /** Between ticks, where round numbers do not suit. */
  interval?: number;
  /** For a count, such as a floor or a row. */
  integer?: boolean;
}

export interface ChartSeries {
  name: string;
  /** Ascending, unless the chart is upright or of paths. `{ step }` stands for 0, step, 2·step, … */
  x: ArrayLike<number> | { step: number };
  y: ArrayLike<number>;
  /** Which of the theme's series colours, from 0. The default is the place in the list. */
  colour?: number;
  dashed?: boolean;
  draw?: 'line' | 'points' | 'both' | 'ring';
  /** A text beside each point. */
  labels?: string[];
  /** Marks the largest absolute value, and states it in the legend. A lone series also labels the mark. */
  peak?: boolean | 'unlabelled';
  /** Behind the others, or standing out from them. */
  weight?: 'faint' | 'bold';
  /** One of a crowd, which the legend and the read-out leave out. */
  unlisted?: boolean;
}

/** The grid line y = factor·x^power, on two logarithmic axes. The y axis must have its `min` and `max`. */
export interface Diagonal {
  factor: number;
  power: 1 | -1;
  label?: string;
}

/** A straight line across the chart, where `axis` has this value. */
export interface ReferenceLine {
  axis: 'x' | 'y';
  value: number;
  label?: string;
}

export interface ChartContent {
  /** The accessible name. */
  label: string;
  series: ChartSeries[];
  xAxis: ChartAxis;
  yAxis: ChartAxis;
  references?: ReferenceLine[];
  diagonals?: Diagonal[];
  /** y is the independent variable, as in a storey profile. */
  upright?: boolean;
  /** The series go back and forth along x, as hysteresis loops do. */
  paths?: boolean;
}

export interface Point {
  x: number;
  y: number;
}

export type Range = [from: number, to: number];

/** The space around the plot, in pixels. It is fixed so that stacked charts line up. */
export const MARGIN = { left: 66, right: 18, top: 14, bottom: 42 };

export const TIME_AXIS: ChartAxis = { title: 'Time', unit: 's' };

const SERIES_COLOURS = 8;

export function colourToken(colour: number): string {
  return `--series-${(colour % SERIES_COLOURS) + 1}`;
}

export function axisName({ title, unit }: ChartAxis): string {
  return unit ? `${title} (${unit})` : title;
}
