import type { LoadOf, StaticLoad } from '@shared/project/loads';
import type { Direction } from '@shared/project/references';
import { DOFS_PER_NODE, DOF_OFFSETS, pointsOf, type FiniteElement, type Vector2 } from '../../elements/element';
import type { AppliedLoad } from '../structure';
import { edgeKey, solidEdges } from './edges';
import { HELD, type Mesh } from './mesh';

/**
 * The parts of an applied load are kept by where they act: first on each nodal dof, then on each dof of each element.
 * Returns where each element's parts start, and their total number last.
 */
export function loadSlots({ elements, equations }: Mesh): Int32Array {
  const starts = new Int32Array(elements.length + 1);
  starts[0] = equations.length;
  elements.forEach(({ dofs }, index) => (starts[index + 1] = starts[index] + dofs.length));
  return starts;
}

function along(direction: Direction, size: number): Vector2 {
  return direction === 'x' ? [size, 0] : [0, size];
}

/** `gravity` is g in the project's units. */
export function applyLoads(mesh: Mesh, loads: StaticLoad[], gravity: number): AppliedLoad {
  const { model, elements, equations, surroundings } = mesh;
  const slots = loadSlots(mesh);
  const parts = new Float64Array(slots[elements.length]);
  const onElement = (index: number, values: number[] = []): void =>
    values.forEach((value, k) => (parts[slots[index] + k] += value));
  const onVolume = (direction: Direction, forceOf: (element: FiniteElement) => number): void =>
    elements.forEach((element, index) => {
      const force = forceOf(element);
      if (force !== 0) onElement(index, element.bodyLoad?.(along(direction, force)));
    });

  let edges: Map<string, number[]> | undefined;
  function traction({ nodes: ids, direction, value, endValue = value }: LoadOf<'traction'>): void {
    edges ??= solidEdges(model);
    const path = pointsOf(ids, surroundings);
    const distances = [0];
    for (let k = 1; k < path.length; k++) {
      distances.push(distances[k - 1] + Math.hypot(path[k].x - path[k - 1].x, path[k].y - path[k - 1].y));
    }
    const values = distances.map((distance) => value + ((endValue - value) * distance) / distances[path.length - 1]);
    for (let k = 1; k < path.length; k++) {
      const [from, to] = [path[k - 1], path[k]];
      const [index] = edges.get(edgeKey(from.id, to.id))!;
      const solid = model.elements[index];
      if (!('thickness' in solid)) continue;
      const [dx, dy, length] = [to.x - from.x, to.y - from.y, distances[k] - distances[k - 1]];
      const inside = pointsOf(solid.nodes, surroundings).reduce(
        (sum, { x, y }) => sum + dx * (y - from.y) - dy * (x - from.x),
        0,
      );
      const inward = Math.sign(inside);
      const [x, y] = { x: [length, 0], y: [0, length], tangential: [dx, dy], pressure: [-inward * dy, inward * dx] }[
        direction
      ];
      for (const [near, far] of [
        [k - 1, k],
        [k, k - 1],
      ]) {
        const share = (solid.thickness * (2 * values[near] + values[far])) / 6;
        const slot = slots[index] + 2 * solid.nodes.indexOf(ids[near]);
        parts[slot] += share * x;
        parts[slot + 1] += share * y;
      }
    }
  }

  for (const load of loads) {
    switch (load.type) {
      case 'nodal':
        parts[mesh.nodalDof(load)] += load.value;
        break;
      case 'distributed': {
        const index = mesh.indexOfElement(load.element);
        onElement(index, elements[index].distributedLoad?.(load));
        break;
      }
      case 'self-weight': {
        const { direction, factor } = load;
        onVolume(direction, ({ material }) => factor * gravity * (material?.density ?? 0));
        model.nodes.forEach(({ mass }, node) => {
          parts[DOFS_PER_NODE * node + DOF_OFFSETS[direction]] += factor * gravity * (mass?.[direction] ?? 0);
        });
        break;
      }
      case 'body':
        onVolume(load.direction, ({ material }) =>
          [undefined, material?.id].includes(load.material) ? load.value : 0,
        );
        break;
      case 'traction':
        traction(load);
    }
  }

  const force = new Float64Array(mesh.size);
  const gather = (dof: number, slot: number): void => {
    if (equations[dof] !== HELD) force[equations[dof]] += parts[slot];
  };
  equations.forEach((_, dof) => gather(dof, dof));
  elements.forEach(({ dofs }, index) => dofs.forEach((dof, k) => gather(dof, slots[index] + k)));
  return { force, parts };
}
