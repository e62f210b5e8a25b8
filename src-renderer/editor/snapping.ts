import type { Geometry } from '@shared/presentation/drawing/geometry';
import type { Point } from '@shared/presentation/drawing/view';
import type { Spot } from './operations/draw';
import { between, distance, distanceToSegment, shareAlong, tidy, tidyPoint } from './operations/points';
import { meshNodesOf, regionEdgeAt } from './regions';

const REACH_PIXELS = 10;
const LEAST_GRID_PIXELS = 16;

export interface Snap extends Spot {
  kind: 'node' | 'midpoint' | 'member' | 'grid' | 'free';
}

export interface SnapRules {
  /** Pixels to a unit of length. */
  zoom: number;
  /** The spacing of the grid, if points go to it. */
  grid?: number;
  /** Whether points go to nodes and members. */
  objects: boolean;
  /** The point is kept level with this one, or plumb. */
  squareTo?: Point;
  /** Nodes that are being dragged, which nothing should snap to. */
  ignored?: Set<string>;
}

/** The least of 1, 5, 10, 50, … that is wide enough to aim at. */
export function gridStep(zoom: number): number {
  const least = LEAST_GRID_PIXELS / zoom;
  const power = 10 ** Math.floor(Math.log10(least));
  return tidy(power * [1, 5, 10].find((factor) => factor * power >= least)!);
}

const onGrid = ({ x, y }: Point, step: number): Point =>
  tidyPoint({ x: step * Math.round(x / step), y: step * Math.round(y / step) });

function nearestOf<Found extends Point>(candidates: Found[], point: Point, reach: number): Found | undefined {
  let best: Found | undefined;
  for (const each of candidates) if (distance(each, point) < reach) [best, reach] = [each, distance(each, point)];
  return best;
}

/** Where a member crosses the line on which the coordinate `axis` has this value. */
function crossing(a: Point, b: Point, axis: 'x' | 'y', value: number): Point[] {
  const share = (value - a[axis]) / (b[axis] - a[axis]);
  return share >= 0 && share <= 1 ? [{ ...between(a, b, share), [axis]: value }] : [];
}

/** The point that a cursor means: a node, or else a midpoint, a point along a member, or a point of the grid. */
export function snapped(geometry: Geometry, cursor: Point, rules: SnapRules): Snap {
  const { grid, squareTo, ignored, zoom } = rules;
  const reach = REACH_PIXELS / zoom;
  const held = squareTo && (Math.abs(cursor.x - squareTo.x) > Math.abs(cursor.y - squareTo.y) ? 'y' : 'x');
  const squared = (point: Point): Point => (held ? { ...point, [held]: squareTo[held] } : point);
  const isSquare = (point: Point): boolean => distance(point, squared(point)) < 1e-6 * reach;
  const point = squared(cursor);
  // Without a grid, no finer than can be aimed.
  const step = grid ?? 10 ** Math.floor(Math.log10(1 / zoom));
  const plain: Snap = { ...squared(onGrid(point, step)), kind: grid ? 'grid' : 'free' };
  if (!rules.objects) return plain;

  const { model, x, y, members, corners } = geometry;
  const { loose } = meshNodesOf(model);
  const near = model.nodes.filter(
    (node, k) => Math.abs(x[k] - point.x) < reach && Math.abs(y[k] - point.y) < reach && !ignored?.has(node.id),
  );
  const node = nearestOf(
    near.filter((each) => !loose.has(each.id) && isSquare(each)),
    point,
    reach,
  );
  if (node) return { x: node.x, y: node.y, kind: 'node', node: node.id };

  const edge = ignored ? undefined : regionEdgeAt(model, point, reach);
  const lines: Point[][] = members
    .filter(
      (member) => distanceToSegment(model.nodes[corners[member][0]], model.nodes[corners[member][1]], point) < reach,
    )
    .map((member) => corners[member].map((k) => model.nodes[k]))
    .filter((ends) => !ends.some(({ id }) => ignored?.has(id)));
  if (edge) lines.push(edge.line);
  const middle = nearestOf(lines.map(([a, b]) => between(a, b, 0.5)).filter(isSquare), point, reach);
  if (middle) return { ...middle, kind: 'midpoint' };
  const along = lines.flatMap(([a, b]) => {
    if (held && a[held] !== b[held]) return crossing(a, b, held, squareTo[held]);
    const foot = between(a, b, Math.max(0, Math.min(1, shareAlong(a, b, point) || 0)));
    const axis = Math.abs(b.x - a.x) > Math.abs(b.y - a.y) ? 'x' : 'y';
    return crossing(a, b, axis, onGrid(foot, step)[axis]).filter(isSquare);
  });
  const onMember = nearestOf(along, point, Infinity);
  return onMember ? { ...onMember, kind: 'member' } : plain;
}
