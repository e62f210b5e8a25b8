import { indexById } from '../../project/items';
import type { PlaneModel } from '../../project/plane';
import type { Box } from './view';

/** The place of each node, in the model's order. */
export interface Positions {
  x: Float64Array;
  y: Float64Array;
}

/** A model with its references looked up. Elements that name a missing node are in none of the lists. */
export interface Geometry extends Positions {
  model: PlaneModel;
  nodeIndex: Map<string, number>;
  /** The indices of each element's nodes, anticlockwise for a solid. Empty if one is missing. */
  corners: number[][];
  members: number[];
  links: number[];
  solids: number[];
  bounds: Box;
  /** The larger side of the bounds. */
  extent: number;
  /** The mean length of an element's sides, which decides how much detail there is room for. */
  spacing: number;
}

function boundsOf({ x, y }: Positions): Box {
  if (x.length === 0) return { left: 0, right: 0, bottom: 0, top: 0 };
  const box = { left: x[0], right: x[0], bottom: y[0], top: y[0] };
  for (let node = 1; node < x.length; node++) {
    box.left = Math.min(box.left, x[node]);
    box.right = Math.max(box.right, x[node]);
    box.bottom = Math.min(box.bottom, y[node]);
    box.top = Math.max(box.top, y[node]);
  }
  return box;
}

function build(model: PlaneModel): Geometry {
  const [x, y] = [new Float64Array(model.nodes.length), new Float64Array(model.nodes.length)];
  model.nodes.forEach((node, index) => {
    x[index] = node.x;
    y[index] = node.y;
  });
  const nodeIndex = indexById(model.nodes);
  const [members, links, solids]: number[][] = [[], [], []];
  let [length, sides] = [0, 0];
  const corners = model.elements.map(({ type, nodes }, index) => {
    const found: number[] = [];
    for (let k = 0; k < nodes.length; k++) found.push(nodeIndex.get(nodes[k]) ?? -1);
    if (found.includes(-1)) return [];
    (type === 'link' ? links : found.length > 2 ? solids : members).push(index);
    if (type === 'link') return found;
    let area = 0;
    for (let k = 0, from = found[found.length - 1]; k < found.length; from = found[k++]) {
      const [dx, dy] = [x[found[k]] - x[from], y[found[k]] - y[from]];
      area += (x[from] - x[found[0]]) * dy - (y[from] - y[found[0]]) * dx;
      length += Math.sqrt(dx * dx + dy * dy);
      sides++;
    }
    return area < 0 ? found.reverse() : found;
  });
  const bounds = boundsOf({ x, y });
  const extent = Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom);
  const spacing = length > 0 ? length / sides : (extent || 1) / Math.sqrt(x.length || 1);
  return { model, x, y, nodeIndex, corners, members, links, solids, bounds, extent, spacing };
}

/** Held only for the model last drawn: the steps of undo keep old models alive, and these are large. */
let latest: Geometry | undefined;

export function geometryOf(model: PlaneModel): Geometry {
  if (latest?.model !== model) latest = build(model);
  return latest;
}

export function centreOf(nodes: number[], { x, y }: Positions): [x: number, y: number] {
  const mean = (values: Float64Array): number => nodes.reduce((sum, node) => sum + values[node], 0) / nodes.length;
  return [mean(x), mean(y)];
}

/** Whether the box round these nodes meets `box`. */
export function reaches(nodes: number[], { x, y }: Positions, box: Box): boolean {
  let sides = 0;
  for (const node of nodes) {
    if (x[node] >= box.left) sides |= 1;
    if (x[node] <= box.right) sides |= 2;
    if (y[node] >= box.bottom) sides |= 4;
    if (y[node] <= box.top) sides |= 8;
  }
  return sides === 15;
}
