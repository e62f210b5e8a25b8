import { byId, elementsOf, nodeCount, nodesOf, type ElementItem, type NodeItem } from '@shared/project/items';
import { storeyCount } from '@shared/project/levels';
import type { Model } from '@shared/project/model';
import { ELEMENT_QUANTITIES, MOTION_QUANTITIES, STOREY_QUANTITIES, type Quantity } from '@shared/project/outputs';
import { outputsOf } from '@shared/project/probes';
import type { Project } from '@shared/project/project';
import type { Dof, NodeDof } from '@shared/project/references';

/** The places and quantities that a model has. */
export interface Offered {
  nodes: Map<string, NodeItem>;
  elements: Map<string, ElementItem>;
  storeys: number;
  dofs: Dof[];
  quantities: Quantity[];
}

function survey(model: Model): Offered {
  const [nodes, elements, storeys] = [nodesOf(model), elementsOf(model), storeyCount(model)];
  const ofElements = new Set([...new Set(elements.map(({ quantities }) => quantities))].flat());
  return {
    nodes: byId(nodes),
    elements: byId(elements),
    storeys,
    dofs: [...new Set<Dof>(['x', ...[...new Set(nodes.map(({ dofs }) => dofs))].flat()])],
    quantities: [
      ...MOTION_QUANTITIES,
      ...(nodes.some(({ supported }) => supported.length > 0) ? ['reaction' as const] : []),
      ...ELEMENT_QUANTITIES.filter((quantity) => ofElements.has(quantity)),
      ...(storeys > 0 ? STOREY_QUANTITIES : []),
      'base-shear',
    ],
  };
}

/** A model is frozen and outlives edits to the rest of its project, so a large mesh is gone through once. */
const surveys = new WeakMap<Model, Offered>();

export function offeredBy(model: Model): Offered {
  if (!surveys.has(model)) surveys.set(model, survey(model));
  return surveys.get(model)!;
}

/** Where a new output, load or initial condition starts: a free dof that is likely to move much. */
export function usualPlace(project: Project): NodeDof {
  if (project.model.kind !== 'plane') return { node: String(nodeCount(project.model)), dof: 'x' };
  const places = outputsOf({ ...project, outputs: [] }).filter((output) => 'node' in output);
  const { node = '', dof = 'x' } = places.at(0) ?? {};
  return { node, dof };
}
