import { formatNumber } from '../../format';
import { LAW_TITLES } from '../../project/laws';
import type { Model } from '../../project/model';
import type { ElementProbe } from '../../project/outputs';
import { probeDimension } from '../../project/probes';
import { isNonlinearLaw, springsOf, type SpringPlace } from '../../project/springs';
import type { PushoverResult, SpringSummary, TimeHistoryResult } from '../../results';
import { unitLabel } from '../../units';
import type { TableCell, TableColumn } from '../../tables';
import { placesOf } from './places';
import { withoutNoise } from './quantities';
import type { FinishedRun } from './run';
import type { Table } from './table';

export type NonlinearRun = FinishedRun<TimeHistoryResult | PushoverResult>;

/** The law or the damper of a storey, link, truss or hinge. */
export interface Part extends SpringPlace {
  key: string;
  name: string;
  title: string;
  deformation: ElementProbe;
  force: ElementProbe;
  /** A linear law has none, nor has anything in a linear run. */
  summary?: SpringSummary;
}

const keyOf = ({ element, end }: SpringPlace, kind: SpringSummary['kind']): string =>
  JSON.stringify([element, end, kind]);

function nameOf({ element, end }: SpringPlace, model: Model): string {
  return end ? `Hinge ${end} of ${element}` : `${placesOf(model).elementNoun} ${element}`;
}

/** Whether anything in the model can trace a loop that is not a straight line. */
export function hasLoops(model: Model): boolean {
  return springsOf(model).some(({ law, damper }) => isNonlinearLaw(law) || damper);
}

/** In the model's order. */
export function partsOf({ inputs: { model }, result }: NonlinearRun): Part[] {
  const summaries = new Map(result.nonlinear?.springs.map((summary) => [keyOf(summary, summary.kind), summary]));
  return springsOf(model).flatMap(({ law, damper, ...spring }) => {
    const part = (kind: SpringSummary['kind'], title: string, force: ElementProbe): Part => {
      const key = keyOf(spring, kind);
      return { ...spring, key, name: nameOf(spring, model), title, force, summary: summaries.get(key) };
    };
    return [
      ...(law ? [part('law', LAW_TITLES[law.type], spring.force)] : []),
      ...(damper ? [part('damper', 'Damper', { element: spring.element, quantity: 'damper-force' })] : []),
    ];
  });
}

/** The most ductile first, and then those that dissipate the most. */
export function byDemand(parts: Part[]): Part[] {
  const size = ({ summary }: Part, key: 'ductility' | 'dissipated'): number => summary?.[key] ?? -1;
  return [...parts].sort(
    (a, b) => size(b, 'ductility') - size(a, 'ductility') || size(b, 'dissipated') - size(a, 'dissipated'),
  );
}

export interface Column {
  column: TableColumn;
  cells: TableCell[];
}

export function tableOf(columns: Column[]): Table {
  return {
    columns: columns.map(({ column }) => column),
    rows: columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row])),
  };
}

export function nameColumns(parts: Part[]): Column[] {
  return [
    { column: { title: 'Where', align: 'left' }, cells: parts.map(({ name }) => name) },
    { column: { title: 'Law', align: 'left' }, cells: parts.map(({ title }) => title) },
  ];
}

/** Hinges turn where links stretch, so a column of both has the unit in each cell instead of its heading. */
function measuredColumn(
  title: string,
  { inputs }: NonlinearRun,
  parts: Part[],
  probe: 'deformation' | 'force',
  valueOf: (summary: SpringSummary) => number,
): Column {
  const units = parts.map((part) => unitLabel(probeDimension(part[probe], inputs.model), inputs.units));
  const values = parts.map(({ summary }) => summary && valueOf(summary));
  if (new Set(units).size <= 1) return { column: { title, unit: units[0] }, cells: values };
  const cells = values.map((value, row) => (value === undefined ? null : `${formatNumber(value)} ${units[row]}`));
  return { column: { title }, cells };
}

export function ductilityColumn(parts: Part[]): Column {
  return { column: { title: 'Ductility', digits: 3 }, cells: parts.map(({ summary }) => summary?.ductility) };
}

/** A run that stopped early was still moving, so what it ends on is not residual. */
export function stoppedEarly({ status, result }: NonlinearRun): boolean {
  return status === 'incomplete' || result.collapse !== undefined;
}

export function demandTable(run: NonlinearRun, parts: Part[]): Table {
  if (!run.result.nonlinear) return tableOf(nameColumns(parts));
  const last = ({ finalDeformation, peakDeformation }: SpringSummary): number =>
    withoutNoise(finalDeformation, peakDeformation);
  return tableOf([
    ...nameColumns(parts),
    ductilityColumn(parts),
    measuredColumn('Peak deformation', run, parts, 'deformation', ({ peakDeformation }) => peakDeformation),
    measuredColumn(stoppedEarly(run) ? 'At the stop' : 'Residual', run, parts, 'deformation', last),
    measuredColumn('Peak force', run, parts, 'force', ({ peakForce }) => peakForce),
    {
      column: { title: 'Dissipated', unit: unitLabel('energy', run.inputs.units) },
      cells: parts.map(({ summary }) => summary?.dissipated),
    },
  ]);
}
