import type { Model } from '@shared/project/model';
import { ELEMENT_QUANTITIES, NODE_QUANTITIES, type Probe, type Quantity } from '@shared/project/outputs';
import { QUANTITIES } from '@shared/project/probes';

/** Where a model's results can be read, and what its users call those places. */
export interface Places {
  nodeNoun: string;
  elementNoun: string;
  nodes: string[];
  elements: string[];
  /** Of each node, where the model stands on the ground. */
  elevations?: number[];
  titles?: Partial<Record<Quantity, string>>;
}

const numbered = (items: unknown[]): string[] => items.map((_, index) => String(index + 1));

const PLACES: { [Kind in Model['kind']]: (model: Extract<Model, { kind: Kind }>) => Places } = {
  'shear-building': ({ storeys }) => {
    let elevation = 0;
    return {
      nodeNoun: 'Floor',
      elementNoun: 'Storey',
      nodes: numbered(storeys),
      elements: numbered(storeys),
      elevations: storeys.map(({ height }) => (elevation += height)),
      titles: { deformation: 'Storey drift', force: 'Storey shear' },
    };
  },
  matrices: ({ mass }) => ({ nodeNoun: 'Row', elementNoun: 'Element', nodes: numbered(mass), elements: [] }),
};

export function placesOf(model: Model): Places {
  return PLACES[model.kind](model as never);
}

export function quantityTitle(quantity: Quantity, places: Places): string {
  return places.titles?.[quantity] ?? QUANTITIES[quantity].title;
}

export function placeTitle(probe: Probe, places: Places): string {
  if ('node' in probe) return `${places.nodeNoun} ${probe.node}`;
  return 'element' in probe ? `${places.elementNoun} ${probe.element}` : 'Base';
}

export function quantitiesOf({ elements }: Places): Quantity[] {
  return [...NODE_QUANTITIES, ...(elements.length > 0 ? ELEMENT_QUANTITIES : []), 'base-shear'];
}

const isOneOf = <Item extends Quantity>(list: readonly Item[], quantity: Quantity): quantity is Item =>
  list.includes(quantity as Item);

/** Every place where the model has this quantity. */
export function probesOf(quantity: Quantity, { nodes, elements }: Places): Probe[] {
  if (isOneOf(NODE_QUANTITIES, quantity)) return nodes.map((node) => ({ node, dof: 'x', quantity }));
  if (isOneOf(ELEMENT_QUANTITIES, quantity)) return elements.map((element) => ({ element, quantity }));
  return [{ quantity, direction: 'x' }];
}
