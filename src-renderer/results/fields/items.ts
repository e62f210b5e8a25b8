import { fieldTables, type FieldTable } from '@shared/field-tables';
import type { Project } from '@shared/project/project';
import type { NodalField, ResultFields } from '@shared/results';
import type { Picked } from '../../drawing/hit-test';
import { largestOf, withoutNoise } from '@shared/presentation/results/quantities';

export type Item = Pick<Picked, 'kind' | 'id'>;

export interface Sorting {
  column: number;
  descending: boolean;
}

function cleaned(table: FieldTable): FieldTable {
  const sizes = table.columns.map(({ values }) => largestOf(values));
  const columns = table.columns.map((column) => {
    const largest = largestOf(sizes.filter((_, k) => table.columns[k].unit === column.unit));
    return { ...column, values: column.values.map((value) => value && withoutNoise(value, largest)) };
  });
  return { ...table, columns };
}

export function itemTables(project: Project, fields: ResultFields): FieldTable[] {
  return fieldTables(project, fields).map(cleaned);
}

/** The rows in the order to show them: by absolute value, with those that lack the quantity last. */
export function sortedRows({ ids, columns }: FieldTable, sorting?: Sorting): number[] {
  const rows = [...ids.keys()];
  const values = sorting && columns[sorting.column]?.values;
  if (!values) return rows;
  const sign = sorting.descending ? -1 : 1;
  const keys = Float64Array.from(values, (value) => (value === null ? Number.MAX_VALUE : sign * Math.abs(value)));
  return rows.sort((a, b) => keys[a] - keys[b]);
}

/** The sum of each column of forces. Moments about different points have none. */
export function forceSums({ columns }: FieldTable): (number | null)[] {
  const forces = columns.filter(({ key }) => key !== 'rz');
  const largest = largestOf(forces.map(({ values }) => largestOf(values)));
  return columns.map((column) => {
    if (!forces.includes(column)) return null;
    return withoutNoise(
      column.values.reduce<number>((sum, value) => sum + (value ?? 0), 0),
      largest,
    );
  });
}

export function kindOf({ item }: FieldTable): Item['kind'] {
  return item === 'Node' ? 'node' : 'element';
}

/** The props that make the drawing highlight an item. */
export function highlightOf(item?: Item): { highlightedNodes?: string[]; highlightedElements?: string[] } {
  if (!item) return {};
  return item.kind === 'node' ? { highlightedNodes: [item.id] } : { highlightedElements: [item.id] };
}

/** The node that moves farthest, by its place in the model, and how far. */
export function farthestMoved({ x, y }: NodalField): { node: number; distance: number } {
  let farthest = { node: 0, distance: 0 };
  x?.forEach((along, node) => {
    const distance = Math.hypot(along, y?.[node] ?? 0);
    if (distance > farthest.distance) farthest = { node, distance };
  });
  return farthest;
}
