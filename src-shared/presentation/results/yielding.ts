import type { ChartContent } from '../charts/chart';
import type { Table } from './table';
import { ductilityColumn, nameColumns, partsOf, tableOf, type NonlinearRun, type Part } from './springs';

/** A first yield, or a gap's first contact. */
export interface YieldEvent extends Part {
  /** From 1. Those in one step share it, since the run cannot tell which came first. */
  order: number;
  at: number;
}

export function yieldEvents(run: NonlinearRun): YieldEvent[] {
  const events = partsOf(run)
    .flatMap((part) => (typeof part.summary?.yieldsAt === 'number' ? [{ ...part, at: part.summary.yieldsAt }] : []))
    .sort((a, b) => Math.abs(a.at) - Math.abs(b.at));
  const instants = [...new Set(events.map(({ at }) => at))];
  return events.map((event) => ({ ...event, order: instants.indexOf(event.at) + 1 }));
}

export function yieldTable({ result, inputs }: NonlinearRun, events: YieldEvent[]): Table {
  const when =
    result.type === 'pushover' ? { title: 'Pushed', unit: inputs.units.length } : { title: 'Time', unit: 's' };
  return tableOf([
    { column: { title: 'Order', align: 'left' }, cells: events.map(({ order }) => order) },
    nameColumns(events)[0],
    { column: { ...when, digits: 5 }, cells: events.map(({ at }) => at) },
    ductilityColumn(events),
  ]);
}

/** For a shear building, which has no drawing to number. */
export function ductilityChart(run: NonlinearRun, events: YieldEvent[]): ChartContent {
  const storeys = partsOf(run).filter(({ summary }) => typeof summary?.ductility === 'number');
  return {
    label: 'Ductility profile',
    upright: true,
    xAxis: { title: 'Ductility', min: 0 },
    yAxis: { title: 'Storey', integer: true, min: 0, max: Number(storeys.at(-1)?.element ?? 0) + 1 },
    references: [{ axis: 'x', value: 1, label: 'Yield' }],
    series: [
      {
        name: 'Ductility',
        x: storeys.map(({ summary }) => summary!.ductility!),
        y: storeys.map(({ element }) => Number(element)),
        draw: 'both',
        labels: storeys.map(({ key }) => String(events.find((event) => event.key === key)?.order ?? '')),
      },
    ],
  };
}
