import { lengthTolerance } from '@shared/project/levels';
import type { PlaneNode } from '@shared/project/plane';
import type { Point } from '@shared/presentation/drawing/view';

const DIGITS = 13;

/** Drops binary noise, as in 0.30000000000000004, and that of a difference of numbers as large as `scale`. */
export function tidy(value: number, scale = 0): number {
  return Math.abs(value) < 10 ** -DIGITS * scale ? 0 : Number(value.toPrecision(DIGITS)) + 0;
}

export function tidyPoint({ x, y }: Point, scale = Math.hypot(x, y)): Point {
  return { x: tidy(x, scale), y: tidy(y, scale) };
}

export const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

export function between(a: Point, b: Point, share: number): Point {
  return tidyPoint({ x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) }, distance(a, b));
}

export function rectangle(a: Point, b: Point): Point[] {
  return [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }].map(({ x, y }) => ({ x, y }));
}

/** How far along the line from a to b the point nearest to `point` is: 0 at a and 1 at b. */
export function shareAlong(a: Point, b: Point, point: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  return ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy);
}

export function distanceToSegment(a: Point, b: Point, point: Point): number {
  const share = Math.max(0, Math.min(1, shareAlong(a, b, point) || 0));
  return Math.hypot(a.x + share * (b.x - a.x) - point.x, a.y + share * (b.y - a.y) - point.y);
}

function firstFrom(sorted: PlaneNode[], axis: 'x' | 'y', least: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle][axis] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Finds the nodes on a segment, from the shorter of their ranges in x and in y. */
export function segmentFinder(nodes: PlaneNode[], tolerance: number): (a: Point, b: Point) => PlaneNode[] {
  const sorted = { x: nodes.toSorted((a, b) => a.x - b.x), y: nodes.toSorted((a, b) => a.y - b.y) };
  return (a, b) => {
    const [across, up] = (['x', 'y'] as const).map((axis) => ({
      list: sorted[axis],
      from: firstFrom(sorted[axis], axis, Math.min(a[axis], b[axis]) - tolerance),
      to: firstFrom(sorted[axis], axis, Math.max(a[axis], b[axis]) + 2 * tolerance),
    }));
    const { list, from, to } = across.to - across.from < up.to - up.from ? across : up;
    return list.slice(from, to).filter((node) => distanceToSegment(a, b, node) <= tolerance);
  };
}

export function toleranceOf(nodes: PlaneNode[]): number {
  return Math.max(lengthTolerance(nodes), 1e-12);
}

/** Nodes by place, to which more can be added. */
export class Places {
  private readonly cells = new Map<string, PlaneNode[]>();
  private readonly side: number;

  constructor(
    nodes: PlaneNode[],
    private readonly tolerance: number,
  ) {
    this.side = 1000 * tolerance;
    for (const node of nodes) this.add(node);
  }

  add(node: PlaneNode): void {
    const key = `${Math.round(node.x / this.side)} ${Math.round(node.y / this.side)}`;
    this.cells.set(key, [...(this.cells.get(key) ?? []), node]);
  }

  at(point: Point): PlaneNode[] {
    const cellsOf = (value: number): number[] => [
      ...new Set([value - this.tolerance, value + this.tolerance].map((end) => Math.round(end / this.side))),
    ];
    return cellsOf(point.x)
      .flatMap((column) => cellsOf(point.y).flatMap((row) => this.cells.get(`${column} ${row}`) ?? []))
      .filter((node) => distance(node, point) <= this.tolerance);
  }
}
