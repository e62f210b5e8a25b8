import { elementsOf, nodesOf, turnsOnly } from './project/items';
import type { ElementQuantity, Quantity } from './project/outputs';
import { QUANTITIES } from './project/probes';
import type { Project } from './project/project';
import type { NodalField, ResultFields } from './results';
import { unitLabel } from './units';

/** The values of some nodes or elements that have the same quantities in the same units. */
export interface FieldTable {
  title: string;
  item: 'Node' | 'Element';
  ids: string[];
  /** `key` is a dof or an element's quantity. A value is null where the item lacks it. */
  columns: { key: string; title: string; unit: string; values: (number | null)[] }[];
}

type Column = Omit<FieldTable['columns'][0], 'values'> & { values: Float64Array };

function table(
  title: string,
  item: FieldTable['item'],
  ids: string[],
  places: number[],
  columns: Column[],
): FieldTable {
  const kept = places.filter((place) => columns.some(({ values }) => !Number.isNaN(values[place])));
  return {
    title,
    item,
    ids: kept.map((place) => ids[place]),
    columns: columns
      .map((column) => ({
        ...column,
        values: kept.map((place) => (Number.isNaN(column.values[place]) ? null : column.values[place])),
      }))
      .filter(({ values }) => values.some((value) => value !== null)),
  };
}

/** A result's fields as tables to show or print. One with no rows is left out. */
export function fieldTables({ model, units }: Project, fields: ResultFields): FieldTable[] {
  const unitOf = (quantity: Quantity, turns: boolean): string => {
    const { dimension, turning = dimension } = QUANTITIES[quantity];
    return unitLabel(turns ? turning : dimension, units);
  };

  const nodeIds = nodesOf(model).map(({ id }) => id);
  const nodal = (title: string, quantity: Quantity, field: NodalField): FieldTable => {
    const columns = Object.entries(field).map(([dof, values]) => ({
      key: dof,
      title: dof,
      unit: unitOf(quantity, dof === 'rz'),
      values,
    }));
    return table(title, 'Node', nodeIds, [...nodeIds.keys()], columns);
  };

  const elements = elementsOf(model);
  const ofElements = (title: string, marker: ElementQuantity, turns = false): FieldTable => {
    const places = [...elements.keys()].filter(
      (k) => elements[k].quantities.includes(marker) && turnsOnly(model, k) === turns,
    );
    const columns = [...new Set(places.flatMap((k) => elements[k].quantities))].flatMap((quantity) => {
      const values = fields.elements[quantity];
      return values
        ? [{ key: quantity, title: QUANTITIES[quantity].title, unit: unitOf(quantity, turns), values }]
        : [];
    });
    return table(
      title,
      'Element',
      elements.map(({ id }) => id),
      places,
      columns,
    );
  };

  return [
    nodal('Displacements', 'displacement', fields.displacement),
    nodal('Reactions', 'reaction', fields.reaction),
    ofElements('Member forces', 'axial'),
    ofElements('Stresses', 'stress-xx'),
    ofElements(model.kind === 'plane' ? 'Links' : 'Storey springs', 'force'),
    ofElements('Rotational links', 'force', true),
  ].filter(({ ids }) => ids.length > 0);
}
