import type { PlaneModel } from '@shared/project/plane';
import type { GridSource } from '../ui/grid/source';
import type { Items } from './operations/sketch';

/** The rows of a table whose items are selected. */
export function rowsOfItems(source: GridSource, model: PlaneModel, items: Items): number[] {
  const kind = source.root[1] as keyof Items;
  if (!items[kind]?.length) return [];
  const [chosen, list] = [new Set(items[kind]), model[kind] ?? []];
  return [...Array(source.rowCount).keys()].filter((row) => chosen.has(list[source.indexOf?.(row) ?? row].id));
}
