import { centreOf, reaches, type Geometry } from '@shared/presentation/drawing/geometry';
import { memberLine, type Shape } from '@shared/presentation/drawing/shape';
import { toModel, type Point, type View } from '@shared/presentation/drawing/view';

const REACH_PIXELS = 8;

/** `index` is the item's place in the model's nodes or elements. */
export interface Picked {
  kind: 'node' | 'element';
  id: string;
  index: number;
}

function distanceToLine(point: Point, line: Point[]): number {
  let least = Infinity;
  for (let k = 1; k < line.length; k++) {
    const [dx, dy] = [line[k].x - line[k - 1].x, line[k].y - line[k - 1].y];
    const [px, py] = [point.x - line[k - 1].x, point.y - line[k - 1].y];
    const s = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, Math.hypot(px - s * dx, py - s * dy));
  }
  return least;
}

function contains(nodes: number[], { x, y }: Shape, point: Point): boolean {
  let inside = false;
  for (let k = 0, from = nodes[nodes.length - 1]; k < nodes.length; from = nodes[k++]) {
    const to = nodes[k];
    if (y[from] > point.y === y[to] > point.y) continue;
    if (point.x < x[from] + ((x[to] - x[from]) * (point.y - y[from])) / (y[to] - y[from])) inside = !inside;
  }
  return inside;
}

function nearest(items: Iterable<number>, distanceOf: (item: number) => number, reach: number): number | undefined {
  let found: number | undefined;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance < reach) [found, reach] = [item, distance];
  }
  return found;
}

/** What is drawn at a pixel: a node, or else a member or link, or else a solid. */
export function itemAt(geometry: Geometry, shape: Shape, view: View, pixel: Point): Picked | undefined {
  const { model, corners, members, links, solids, spacing } = geometry;
  const point = toModel(view, pixel);
  const reach = REACH_PIXELS / view.zoom;
  const toNode = (node: number): number => Math.hypot(shape.x[node] - point.x, shape.y[node] - point.y);
  const spot = { left: point.x, right: point.x, bottom: point.y, top: point.y };
  // The ring round a link whose ends share a point.
  const toRing = (link: number): number => {
    const [x, y] = centreOf(corners[link], shape);
    return Math.hypot(x - point.x, y - point.y) - reach;
  };
  const element =
    nearest([...members, ...links], (index) => distanceToLine(point, memberLine(geometry, shape, index)), reach) ??
    nearest(links, toRing, reach) ??
    solids.find((index) => reaches(corners[index], shape, spot) && contains(corners[index], shape, point));
  // In a fine mesh, nodes must leave some of each element to be clicked.
  const node = nearest(shape.x.keys(), toNode, element === undefined ? reach : Math.min(reach, spacing / 4));
  if (node !== undefined) return { kind: 'node', id: model.nodes[node].id, index: node };
  return element === undefined ? undefined : { kind: 'element', id: model.elements[element].id, index: element };
}
