import { ringsOf, type Point, type Region, type Ring } from '../project/regions';

export type Shape = Pick<Region, 'outline' | 'holes'>;
export type Line = [Point, Point];

export const pointOf = ({ x, y }: { x: number; y: number }): Point => [x, y];

export function distance(a: Point, b: Point): number {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
}

export function between(a: Point, b: Point, fraction: number): Point {
  return [a[0] + fraction * (b[0] - a[0]), a[1] + fraction * (b[1] - a[1])];
}

/** Twice the area of a triangle, positive if it runs anticlockwise. */
export function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** The angle at `apex`, in radians. */
export function angleAt(apex: Point, a: Point, b: Point): number {
  const dot = (a[0] - apex[0]) * (b[0] - apex[0]) + (a[1] - apex[1]) * (b[1] - apex[1]);
  return Math.atan2(Math.abs(turn(apex, a, b)), dot);
}

/** The sine of a triangle's least angle, negative if it runs clockwise. */
export function leastSine(a: Point, b: Point, c: Point): number {
  const [ab, bc, ca] = [distance(a, b), distance(b, c), distance(c, a)];
  return (turn(a, b, c) * Math.min(ab, bc, ca)) / (ab * bc * ca);
}

export function centroid(points: Point[]): Point {
  let [x, y] = [0, 0];
  for (const point of points) [x, y] = [x + point[0], y + point[1]];
  return [x / points.length, y / points.length];
}

export function circumcentre(a: Point, b: Point, c: Point): Point {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const [b2, c2, twice] = [bx * bx + by * by, cx * cx + cy * cy, 2 * turn(a, b, c)];
  return [a[0] + (cy * b2 - by * c2) / twice, a[1] + (bx * c2 - cx * b2) / twice];
}

/** How far along the line its point nearest to `point` lies, from 0 to 1. */
export function fractionAlong([a, b]: Line, point: Point): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  return Math.min(1, Math.max(0, ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy) || 0));
}

export function distanceToLine(line: Line, point: Point): number {
  return distance(between(line[0], line[1], fractionAlong(line, point)), point);
}

/** Whether each line has its ends on opposite sides of the other, by more than `tolerance`. */
export function cross(first: Line, second: Line, tolerance = 0): boolean {
  const straddles = ([a, b]: Line, [c, d]: Line): boolean => {
    const [one, other, least] = [turn(a, b, c), turn(a, b, d), tolerance * distance(a, b)];
    return Math.min(one, other) < -least && Math.max(one, other) > least;
  };
  return straddles(first, second) && straddles(second, first);
}

export function edgesOfRing(ring: Ring): Line[] {
  return ring.map((corner, k) => [corner, ring[(k + 1) % ring.length]]);
}

export function edgesOf(shape: Shape): Line[] {
  return ringsOf(shape).flatMap(edgesOfRing);
}

/** The x at which each edge crosses the level `y`, from left to right. */
export function crossingsAt(edges: Line[], y: number): number[] {
  return edges
    .filter(([a, b]) => a[1] > y !== b[1] > y)
    .map(([a, b]) => a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]))
    .sort((a, b) => a - b);
}

/** For a point on an edge, the answer may be either. */
export function isInside(edges: Line[], [x, y]: Point): boolean {
  return crossingsAt(edges, y).filter((crossing) => crossing > x).length % 2 === 1;
}

/** Inside, or on an edge. */
export function covers(edges: Line[], point: Point, tolerance: number): boolean {
  return isInside(edges, point) || edges.some((edge) => distanceToLine(edge, point) <= tolerance);
}

export function areaOf({ outline, holes = [] }: Shape): number {
  const within = (ring: Ring): number =>
    Math.abs(edgesOfRing(ring).reduce((sum, [a, b]) => sum + turn(ring[0], a, b), 0)) / 2;
  return holes.reduce((area, hole) => area - within(hole), within(outline));
}

/** The lower left and upper right corners of the box around the points. */
export function boundsOf(points: Point[]): Line {
  const extreme = (pick: typeof Math.min): Point =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])], points[0] ?? [0, 0]);
  return [extreme(Math.min), extreme(Math.max)];
}

/** Points nearer than this are taken as one. */
export function toleranceOf(shapes: Shape[]): number {
  return 1e-6 * distance(...boundsOf(shapes.flatMap(({ outline }) => outline)));
}
