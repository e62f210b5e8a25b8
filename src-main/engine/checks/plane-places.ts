import { hasMass, quantitiesOf } from '@shared/project/items';
import type { LoadOf } from '@shared/project/loads';
import type { PlaneModel } from '@shared/project/plane';
import type { NodeDof } from '@shared/project/references';
import { edgeKey, solidEdges } from '../system/plane/edges';
import type { ItemCheck } from './findings';
import type { Places } from './places';
import type { PlaneIndex } from './plane-index';

/** Whether a dof has a support, or is tied to one that has. */
function isHeld({ ties = [] }: PlaneModel, index: PlaneIndex, { node, dof }: NodeDof): boolean {
  const group = new Set([node]);
  const inDof = ties.filter(({ dofs }) => dofs.includes(dof));
  for (const id of group) {
    if (index.nodes.get(id)?.fix?.includes(dof)) return true;
    for (const { nodes } of inDof) if (nodes.includes(id)) nodes.forEach((other) => group.add(other));
  }
  return false;
}

export function planePlaces(model: PlaneModel, index: PlaneIndex): Places {
  let edges: Map<string, number[]> | undefined;
  function checkTraction(check: ItemCheck, { nodes }: LoadOf<'traction'>): void {
    if (nodes.length < 2) return check.refuse('a traction needs at least two nodes along an edge.', 'nodes');
    if (!nodes.every((id, k) => index.checkNode(check, id, 'nodes', k))) return;
    edges ??= solidEdges(model);
    for (let k = 1; k < nodes.length; k++) {
      const solids = edges.get(edgeKey(nodes[k - 1], nodes[k]))?.length;
      if (solids === 1) continue;
      const fault = solids ? 'lies inside the mesh' : 'is not an edge of a triangle or quad';
      return check.refuse(
        `"${nodes[k - 1]}" to "${nodes[k]}" ${fault}. List every node along the boundary, in order.`,
        'nodes',
        k,
      );
    }
  }

  return {
    mostModes: hasMass(model) ? 3 * model.nodes.length : 0,
    checkDirection() {},
    checkDof(check, place, use) {
      const { node: id, dof } = place;
      const node = index.checkNode(check, id, 'node');
      if (!node) return;
      if (dof === 'rz' && !index.rotating.has(id)) {
        check.refuse(`node "${id}" has no rz, because no rz link or unreleased beam end meets it. Use x or y.`, 'dof');
      } else if (use === 'driven' && isHeld(model, index, place)) {
        check.refuse(
          `node "${id}" is held by a support in ${dof}, so it cannot be set moving. Choose a free dof.`,
          'dof',
        );
      } else if (use === 'support' && !node.fix?.includes(dof)) {
        check.refuse(`node "${id}" has no support in ${dof}, and so no reaction. Choose a fixed dof.`, 'dof');
      }
    },
    checkElement(check, { element: id, quantity }) {
      const element = index.checkElement(check, id);
      if (!element || quantitiesOf(element).includes(quantity)) return;
      const known = quantitiesOf(element)
        .map((name) => `"${name}"`)
        .join(', ');
      check.refuse(
        `element "${id}" is a ${element.type}, which has no "${quantity}". Choose from ${known}.`,
        'quantity',
      );
    },
    checkElementLoad(check, load) {
      if (load.type === 'traction') checkTraction(check, load);
      else if (load.type === 'body') {
        if (load.material !== undefined) index.checkMaterial(check, load.material);
      } else {
        const type = index.checkElement(check, load.element)?.type ?? 'beam';
        if (type !== 'beam')
          check.refuse(`element "${load.element}" is a ${type}, and only a beam takes a distributed load.`, 'element');
      }
    },
  };
}
