import { tidyNumber } from '@shared/exports/csv';
import type { Table, TableCell, TableColumn } from '@shared/tables';
import type { ChartAxis, ChartContent, ChartSeries } from '@shared/presentation/charts/chart';

type Column = TableColumn & { values: ArrayLike<TableCell> };

function valuesOf({ x, y }: ChartSeries, axis: 'x' | 'y'): ArrayLike<number> {
  if (axis === 'y') return y;
  return 'step' in x ? Float64Array.from(y, (_, k) => tidyNumber(k * x.step)) : x;
}

function areEqual(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  return a.length === b.length && Array.prototype.every.call(a, (value, k) => value === b[k]);
}

/** Every sample of every series, whatever the zoom. Series share the first column if they have the same abscissae. */
export function chartTable({ label, series, xAxis, yAxis, upright }: ChartContent): Table {
  const [along, across] = upright ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const [alongAxis, acrossAxis] = upright ? [yAxis, xAxis] : [xAxis, yAxis];
  const abscissae = series.map((each) => valuesOf(each, along));
  const isShared = abscissae.every((values) => areEqual(values, abscissae[0]));
  const heading = ({ title, unit }: ChartAxis, name?: string): TableColumn => ({
    title: name && name !== title ? `${name}: ${title}` : title,
    unit,
  });
  const columns = series.flatMap((each, k): Column[] => [
    ...(isShared && k > 0 ? [] : [{ ...heading(alongAxis, isShared ? undefined : each.name), values: abscissae[k] }]),
    { ...heading(acrossAxis, each.name), values: valuesOf(each, across) },
    ...(each.labels ? [{ ...heading({ title: 'Label' }, each.name), values: each.labels }] : []),
  ]);
  const length = Math.max(0, ...columns.map(({ values }) => values.length));
  return { label, columns, rows: Array.from({ length }, (_, row) => columns.map(({ values }) => values[row])) };
}
