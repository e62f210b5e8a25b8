import { badInput } from '@shared/problems';
import { quantityOf } from './headings';
import type { Column, Table } from './table';
import { risesSteadily } from './times';

/** Records have up to three components, and perhaps a spare; wrapped series have five or more values a line. */
const MOST_COMPONENTS = 4;
const MOST_WRAPPED = 32;

/** The columns' values row by row, then `rest`. */
export function rowByRow(columns: Column[], rest: number[] = []): Float64Array {
  const full = columns.length * columns[0].values.length;
  return new Float64Array(full + rest.length).map((_, i) =>
    i < full ? columns[i % columns.length].values[Math.floor(i / columns.length)] : rest[i - full],
  );
}

/** The mean gap between `first[i]` and `second[i + shift]`. */
function meanGap(first: Float64Array, second: Float64Array, shift: number): number {
  const count = first.length - shift;
  let sum = 0;
  for (let i = 0; i < count; i++) sum += Math.abs(second[i + shift] - first[i]);
  return sum / count;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Whether the values run on more smoothly along the lines, and from each line to the next, than down the columns. */
export function smootherDirection(columns: Column[]): 'along' | 'down' | undefined {
  const series = columns.map(({ values }) => values);
  const down = mean(series.map((values) => meanGap(values, values, 1)));
  const along = mean(series.slice(1).map((values, i) => meanGap(series[i], values, 0)));
  const seam = meanGap(series[series.length - 1], series[0], 1);
  if (Math.max(along, seam) < 0.85 * down) return 'along';
  return down < 0.6 * along || along < 0.3 * seam ? 'down' : undefined;
}

/** Whether columns without times are one series written several values a line. */
export function isWrapped(columns: Column[], table: Table): boolean {
  if (columns.length < table.columns.length || columns.some(({ heading }) => quantityOf(heading))) return false;
  const { lines, shortRow } = table;
  if (lines.length === 1) return true;
  if (columns.length > MOST_WRAPPED) {
    throw badInput(`its series seem to run along the lines, from line ${lines[0]} on. Transpose them into columns.`);
  }
  const direction = smootherDirection(columns);
  if (direction) return direction === 'along';
  if (shortRow || columns.length > MOST_COMPONENTS) return true;
  if (columns.every(({ heading }) => heading)) return false;
  throw badInput(
    `its ${columns.length} columns may be separate components or one series wrapped over the lines. Say whether it ` +
      'is wrapped, or put a heading over each component.',
    ['wrapped'],
  );
}

/** Turns lines of several time–value pairs, "t a t a t a", into two columns. Any other table comes back as it is. */
export function unwrapPairs(table: Table): Table {
  const { columns, lines, shortRow } = table;
  const rest = shortRow?.values ?? [];
  if (columns.length < 4 || columns.length % 2 === 1 || rest.length % 2 === 1) return table;
  const [times, values] = [0, 1].map((parity): Column => {
    const isOwn = (_: unknown, i: number): boolean => i % 2 === parity;
    return { ...columns[parity], values: rowByRow(columns.filter(isOwn), rest.filter(isOwn)) };
  });
  if (columns[2].values[0] <= columns[0].values[0] || !risesSteadily(times.values) || risesSteadily(values.values)) {
    return table;
  }
  const lineOf = (i: number): number => lines[Math.floor((2 * i) / columns.length)] ?? shortRow?.line;
  return {
    ...table,
    columns: [times, values],
    lines: Array.from(times.values, (_, i) => lineOf(i)),
    shortRow: undefined,
  };
}
