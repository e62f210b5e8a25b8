import { elementsOf, nodesOf } from '@shared/project/items';
import type { Model } from '@shared/project/model';
import type { ElementQuantity } from '@shared/project/outputs';
import type { Dof } from '@shared/project/references';
import type { ResponseRow, Structure } from '../../system/structure';

export interface ByColumn<Value> {
  displacement: Partial<Record<Dof, Value>>;
  elements: Partial<Record<ElementQuantity, Value>>;
}

/** For each node or element, the row of its value, or −1 if it has none. */
export type Column = Int32Array;

/** The rows of every displacement, and of some quantities of the elements. */
export function columnsOf(
  model: Model,
  structure: Structure,
  wanted: readonly ElementQuantity[],
): ByColumn<Column> & { rows: ResponseRow[] } {
  const rows: ResponseRow[] = [];
  const columns: ByColumn<Column> = { displacement: {}, elements: {} };
  nodesOf(model).forEach(({ id, dofs }, index, { length }) => {
    for (const dof of dofs) {
      const column = (columns.displacement[dof] ??= new Int32Array(length).fill(-1));
      column[index] = rows.push(structure.row({ node: id, dof, quantity: 'displacement' })) - 1;
    }
  });
  elementsOf(model).forEach(({ id, quantities }, index, { length }) => {
    for (const quantity of quantities) {
      if (!wanted.includes(quantity)) continue;
      const column = (columns.elements[quantity] ??= new Int32Array(length).fill(-1));
      column[index] = rows.push(structure.row({ element: id, quantity })) - 1;
    }
  });
  return { ...columns, rows };
}

export function listColumns<Value>({ displacement, elements }: ByColumn<Value>): Value[] {
  return [...Object.values(displacement), ...Object.values(elements)];
}

export function mapColumns<From, To>({ displacement, elements }: ByColumn<From>, to: (from: From) => To): ByColumn<To> {
  const map = (group: Record<string, From>): Record<string, To> =>
    Object.fromEntries(Object.entries(group).map(([name, from]) => [name, to(from)]));
  return { displacement: map(displacement), elements: map(elements) };
}

export function gather<Target extends Float32Array | Float64Array>(
  column: Column,
  values: Float64Array,
  target: Target,
  offset = 0,
): Target {
  for (let i = 0; i < column.length; i++) target[offset + i] = column[i] < 0 ? NaN : values[column[i]];
  return target;
}
