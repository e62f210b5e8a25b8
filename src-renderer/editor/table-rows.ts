import type { PlaneModel } from '@shared/project/plane';
import { tableOf, type TableName } from '../model/plane/tables';
import type { GridSource } from '../ui/grid/source';
import type { Items } from './operations/sketch';

/** The rows of a table whose items are selected. */
export function rowsOfItems(source: GridSource, model: PlaneModel, items: Items): number[] {
  const kind = source.root[1] as keyof Items;
  if (!items[kind]?.length) return [];
  const [chosen, list] = [new Set(items[kind]), model[kind] ?? []];
  return [...Array(source.rowCount).keys()].filter((row) => chosen.has(list[source.indexOf?.(row) ?? row].id));
}

/** The table of the first element, or else that of the nodes. */
export function tableOfItems(model: PlaneModel, { nodes, elements }: Items): TableName | undefined {
  const index = model.elements.findIndex(({ id }) => id === elements[0]);
  if (index >= 0) return tableOf(['model', 'elements', index], model);
  return nodes.length > 0 ? 'nodes' : undefined;
}
