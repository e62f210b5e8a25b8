import { elementsOf, nodesOf } from '@shared/project/items';
import type { Model } from '@shared/project/model';
import type { ResultFields } from '@shared/results';
import type { ResponseRow, Structure } from './structure';

/** The displacement and reactions of every node, and every quantity of every element. */
export interface FieldRows {
  rows: ResponseRow[];
  /** Sorts one value for each row into fields. NaN stands for a value that has no meaning. */
  arrange(values: ArrayLike<number>): ResultFields;
}

export function fieldRows(model: Model, structure: Structure): FieldRows {
  const [nodes, elements] = [nodesOf(model), elementsOf(model)];
  const rows: ResponseRow[] = [];
  const places: [field: keyof ResultFields, name: string, index: number][] = [];
  nodes.forEach(({ id, dofs, supported }, index) => {
    for (const [quantity, wanted] of [
      ['displacement', dofs],
      ['reaction', supported],
    ] as const) {
      for (const dof of wanted) {
        rows.push(structure.row({ node: id, dof, quantity }));
        places.push([quantity, dof, index]);
      }
    }
  });
  elements.forEach(({ id, quantities }, index) => {
    for (const quantity of quantities) {
      rows.push(structure.row({ element: id, quantity }));
      places.push(['elements', quantity, index]);
    }
  });

  return {
    rows,
    arrange(values) {
      const fields: Record<keyof ResultFields, Record<string, Float64Array>> = {
        displacement: {},
        reaction: {},
        elements: {},
      };
      places.forEach(([field, name, index], row) => {
        if (Number.isNaN(values[row])) return;
        fields[field][name] ??= new Float64Array((field === 'elements' ? elements : nodes).length).fill(NaN);
        fields[field][name][index] = values[row];
      });
      return fields;
    },
  };
}
