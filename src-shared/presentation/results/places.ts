import { byId, elementsOf, nodesOf, type ElementItem, type NodeItem } from '../../project/items';
import { levelsOf } from '../../project/levels';
import type { Model } from '../../project/model';
import {
  ELEMENT_QUANTITIES,
  NODE_QUANTITIES,
  STOREY_QUANTITIES,
  type Probe,
  type Quantity,
} from '../../project/outputs';
import { QUANTITIES } from '../../project/probes';
import type { Direction, Dof } from '../../project/references';

interface Wording {
  nodeNoun: string;
  elementNoun: string;
  titles?: Partial<Record<Quantity, string>>;
}

/** Where a model's results can be read, and what its users call those places. */
export interface Places extends Wording {
  nodes: Map<string, NodeItem>;
  elements: Map<string, ElementItem>;
  /** Those of a frame. A shear building's storeys are its elements. */
  storeys: string[];
  /** The heights of the base and of each floor. */
  levels: number[];
  directions: Direction[];
}

const WORDINGS: Record<Model['kind'], Wording> = {
  'shear-building': {
    nodeNoun: 'Floor',
    elementNoun: 'Storey',
    titles: { deformation: 'Storey drift', force: 'Storey shear' },
  },
  matrices: { nodeNoun: 'Row', elementNoun: 'Element' },
  plane: { nodeNoun: 'Node', elementNoun: 'Element' },
};

/** A model is frozen, and listing a large one is too slow to repeat for every cell of a table. */
const listed = new WeakMap<Model, Places>();

export function placesOf(model: Model): Places {
  if (!listed.has(model)) {
    const levels = levelsOf(model);
    const plane = model.kind === 'plane';
    listed.set(model, {
      ...WORDINGS[model.kind],
      nodes: byId(nodesOf(model)),
      elements: byId(elementsOf(model)),
      storeys: plane ? levels.slice(1).map((_, index) => String(index + 1)) : [],
      levels,
      directions: plane ? ['x', 'y'] : ['x'],
    });
  }
  return listed.get(model)!;
}

const isOneOf = <Item extends Quantity>(list: readonly Item[], quantity: Quantity): quantity is Item =>
  list.includes(quantity as Item);

export function quantityTitle(quantity: Quantity, places: Places): string {
  return places.titles?.[quantity] ?? QUANTITIES[quantity].title;
}

/** The id of the node, element or storey; for the base shear, the direction. */
export function placeId(probe: Probe): string {
  if ('node' in probe) return probe.node;
  if ('storey' in probe) return probe.storey;
  return 'element' in probe ? probe.element : probe.direction;
}

export function placeNoun(probe: Probe, places: Places): string {
  if ('node' in probe) return places.nodeNoun;
  if ('storey' in probe) return 'Storey';
  return 'element' in probe ? places.elementNoun : 'Base';
}

export function placeTitle(probe: Probe, places: Places): string {
  const noun = placeNoun(probe, places);
  const planar = places.directions.length > 1;
  if ('direction' in probe) return planar ? `${noun} in ${probe.direction}` : noun;
  return `${noun} ${placeId(probe)}${planar && 'dof' in probe ? ` in ${probe.dof}` : ''}`;
}

/** Such as "Relative displacement, node A in x". */
export function probeTitle(probe: Probe, places: Places): string {
  const quantity = quantityTitle(probe.quantity, places);
  if ('direction' in probe && probe.direction === 'y' && probe.quantity === 'base-shear') return 'Base force in y';
  if ('direction' in probe) return places.directions.length > 1 ? `${quantity} in ${probe.direction}` : quantity;
  return `${quantity}, ${placeTitle(probe, places).replace(/^./, (initial) => initial.toLowerCase())}`;
}

/** The dofs in which a node has this quantity. */
export function dofsWith(quantity: Quantity, node?: NodeItem): readonly Dof[] {
  return (quantity === 'reaction' ? node?.supported : node?.dofs) ?? [];
}

/** The ids of the places that have this quantity. */
export function placesWith(quantity: Quantity, { nodes, elements, storeys, directions }: Places): string[] {
  if (isOneOf(NODE_QUANTITIES, quantity)) {
    return [...nodes.values()].filter((node) => dofsWith(quantity, node).length > 0).map(({ id }) => id);
  }
  if (isOneOf(ELEMENT_QUANTITIES, quantity)) {
    return [...elements.values()].filter(({ quantities }) => quantities.includes(quantity)).map(({ id }) => id);
  }
  return quantity === 'base-shear' ? directions : storeys;
}

export function quantitiesOf(places: Places): Quantity[] {
  return (Object.keys(QUANTITIES) as Quantity[]).filter((quantity) => placesWith(quantity, places).length > 0);
}

/** The probe of this quantity at the place with this id, if it has one. A node that lacks `dof` gives its first. */
export function probeAt(quantity: Quantity, id: string, places: Places, dof: Dof = 'x'): Probe | undefined {
  if (isOneOf(NODE_QUANTITIES, quantity)) {
    const dofs = dofsWith(quantity, places.nodes.get(id));
    return dofs.length > 0 ? { node: id, dof: dofs.includes(dof) ? dof : dofs[0], quantity } : undefined;
  }
  if (isOneOf(ELEMENT_QUANTITIES, quantity)) {
    return places.elements.get(id)?.quantities.includes(quantity) ? { element: id, quantity } : undefined;
  }
  if (isOneOf(STOREY_QUANTITIES, quantity)) return places.storeys.includes(id) ? { storey: id, quantity } : undefined;
  const direction = places.directions.find((other) => other === id);
  return direction && { quantity, direction };
}

export function hasProbe(probe: Probe, places: Places): boolean {
  if ('node' in probe) return dofsWith(probe.quantity, places.nodes.get(probe.node)).includes(probe.dof);
  return probeAt(probe.quantity, placeId(probe), places) !== undefined;
}
