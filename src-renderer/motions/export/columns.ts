import type { NamedColumn } from '@shared/exports/csv';
import { axisName, type ChartContent } from '@shared/presentation/charts/chart';
import { allPoints } from '@shared/presentation/charts/samples';

export type NumberColumn = NamedColumn & { values: ArrayLike<number> };

/** A chart, and the numbers to export where its own curves would not tell all. */
export interface Plot {
  chart: ChartContent;
  columns?: NumberColumn[];
}

/** A column for each curve. Neighbours on the same abscissae share one column of those. */
export function columnsOf({ series, xAxis, yAxis }: ChartContent): NumberColumn[] {
  let last: number[] = [];
  return series.flatMap((each) => {
    const x = allPoints(each).map((point) => point.x);
    const isShared = x.length === last.length && x.every((value, k) => value === last[k]);
    last = x;
    const own = { title: `${each.name}: ${axisName(yAxis)}`, values: each.y };
    return isShared ? [own] : [{ title: axisName(xAxis), values: x }, own];
  });
}
