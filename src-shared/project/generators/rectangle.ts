import { badInput } from '../../problems';
import type { Material, PlaneModel, PlaneNode, Solid } from '../plane';
import { tidy, upTo } from './parts';

/** From its lower left corner. */
export interface Opening {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface RectangleOptions {
  width: number;
  height: number;
  /** The numbers of cells across and up. Openings may add a few, as the mesh follows their sides. */
  columns: number;
  rows: number;
  thickness: number;
  material: Material;
  /** The defaults are quads, in plane stress, held along the bottom. */
  element?: Solid['type'];
  state?: Solid['state'];
  support?: 'bottom' | 'left' | 'right' | 'top' | 'none';
  openings?: Opening[];
  /** Tapers it to this width, as a dam: the left face stays upright, and openings narrow with the rest. */
  topWidth?: number;
}

/** Grid lines from 0 to `length`, about `count` cells in all, with one on each of `breaks`. */
function gridLines(length: number, count: number, breaks: number[]): number[] {
  const gap = 1e-6 * length;
  const inner = breaks.filter((at) => at > gap && at < length - gap).sort((a, b) => a - b);
  const stops = [0, ...inner.filter((at, k) => k === 0 || at - inner[k - 1] > gap), length];
  const lines = stops.slice(1).flatMap((end, k) => {
    const cells = Math.max(1, Math.round((count * (end - stops[k])) / length));
    return upTo(cells).map((cell) => stops[k] + ((end - stops[k]) * cell) / cells);
  });
  return [...lines, length];
}

function checkOpenings({ width, height, openings = [] }: RectangleOptions): void {
  openings.forEach((opening, index) => {
    const fits = (start: number, size: number, room: number): boolean =>
      size > 0 && start >= 0 && start + size <= room * (1 + 1e-9);
    if (fits(opening.x, opening.width, width) && fits(opening.y, opening.height, height)) return;
    throw badInput(`Opening ${index + 1} does not lie inside the rectangle. Move it, or change its size.`);
  });
}

/** Nodes and elements are numbered from "1", row by row from the lower left corner, which is the origin. */
export function meshedRectangle(options: RectangleOptions): PlaneModel {
  const { width, height, thickness, material, state, openings = [], topWidth = width, support = 'bottom' } = options;
  checkOpenings(options);
  const [sides, sills] = [
    openings.flatMap((o) => [o.x, o.x + o.width]),
    openings.flatMap((o) => [o.y, o.y + o.height]),
  ];
  const [xs, ys] = [gridLines(width, options.columns, sides), gridLines(height, options.rows, sills)];

  const cells: number[][] = [];
  for (const row of upTo(ys.length - 1)) {
    for (const column of upTo(xs.length - 1)) {
      const [x, y] = [(xs[column] + xs[column + 1]) / 2, (ys[row] + ys[row + 1]) / 2];
      if (openings.some((o) => x > o.x && x < o.x + o.width && y > o.y && y < o.y + o.height)) continue;
      const a = row * xs.length + column;
      const [b, c, d] = [a + 1, a + xs.length + 1, a + xs.length];
      if (options.element !== 'triangle') cells.push([a, b, c, d]);
      // Diagonals alternate, so that the mesh is no stiffer one way than the other.
      else if ((row + column) % 2 === 0) cells.push([a, b, c], [a, c, d]);
      else cells.push([a, b, d], [b, c, d]);
    }
  }
  if (cells.length === 0) throw badInput('The openings leave nothing of the rectangle. Make them smaller.');

  const isUsed = new Uint8Array(xs.length * ys.length);
  for (const cell of cells) for (const point of cell) isUsed[point] = 1;
  const nodes: PlaneNode[] = [];
  const ids = Array.from(isUsed, (used, point) => {
    if (!used) return '';
    const [x, y] = [xs[point % xs.length], ys[Math.floor(point / xs.length)]];
    const narrowing = 1 + (topWidth / width - 1) * (y / height);
    const node: PlaneNode = { id: String(nodes.length + 1), x: tidy(x * narrowing), y: tidy(y) };
    const edges = { bottom: y === 0, top: y === height, left: x === 0, right: x === width, none: false };
    if (edges[support]) node.fix = ['x', 'y'];
    nodes.push(node);
    return node.id;
  });

  const elements = cells.map((cell, index) => ({
    id: String(index + 1),
    type: options.element ?? 'quad',
    nodes: cell.map((point) => ids[point]),
    material: material.id,
    thickness,
    ...(state && { state }),
  }));
  return { kind: 'plane', materials: [{ ...material }], nodes, elements: elements as Solid[] };
}
