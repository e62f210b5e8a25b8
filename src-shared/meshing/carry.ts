import { dequal } from 'dequal';
import type { Direction } from '../project/references';
import { ringOf, ringsOf, type Point, type RegionLayout, type Ring } from '../project/regions';
import { between, distance, distanceToLine, edgesOfRing, fractionAlong, type Line } from './geometry';

/** Without its empty lists, and sharing nothing with the region. */
export function layoutOf({ outline, holes, size, supports }: RegionLayout): RegionLayout {
  const copy = (ring: Ring): Ring => ring.map(([x, y]) => [x, y]);
  return {
    outline: copy(outline),
    ...(holes?.length && { holes: holes.map(copy) }),
    size,
    ...(supports?.length && { supports: supports.map((support) => ({ ...support, fix: [...support.fix] })) }),
  };
}

/** Which ring of `after` each ring of `before` has become, or −1. The outline is ring 0. */
export function matchRings(before: RegionLayout, after: RegionLayout): number[] {
  const [old, now] = [ringsOf(before), ringsOf(after)];
  return old.map((ring, k) => (k === 0 || old.length === now.length ? k : now.findIndex((it) => dequal(it, ring))));
}

/**
 * Where a point of a region goes when its corners move. One on an edge keeps its share of that edge. One inside stays,
 * unless the whole outline has shifted.
 */
export function carrier(before: RegionLayout, after: RegionLayout, tolerance: number): (point: Point) => Point {
  const [old, now] = [ringsOf(before), ringsOf(after)];
  const moves = matchRings(before, after).flatMap((match, k): [Line, Line][] => {
    if (now[match]?.length !== old[k].length) return [];
    const edges = edgesOfRing(now[match]);
    // The same corners from another start, or the other way round, are no move.
    if (old[k].every((corner) => now[match].some((it) => dequal(it, corner)))) return [];
    return edgesOfRing(old[k]).map((edge, e) => [edge, edges[e]]);
  });
  const [dx, dy] = [0, 1].map((axis) => after.outline[0][axis] - before.outline[0][axis]);
  const shift = ([x, y]: Point): Point => [x + dx, y + dy];
  const hasShifted =
    before.outline.length === after.outline.length &&
    before.outline.every((corner, k) => distance(shift(corner), after.outline[k]) <= tolerance);
  return (point) => {
    const move = moves.find(([edge]) => distanceToLine(edge, point) <= tolerance);
    if (move) return between(...move[1], fractionAlong(move[0], point));
    return hasShifted ? shift(point) : point;
  };
}

/** Gives the directions in which the supports on these regions' edges hold a point. */
export function edgeRestraint(layouts: RegionLayout[], tolerance: number): (point: Point) => Direction[] {
  const supports = layouts.flatMap((layout) =>
    (layout.supports ?? []).flatMap(({ hole, edge, fix }) => {
      const line = edgesOfRing(ringOf(layout, hole) ?? [])[edge];
      return line ? [{ line, fix }] : [];
    }),
  );
  return (point) => supports.flatMap(({ line, fix }) => (distanceToLine(line, point) <= tolerance ? fix : []));
}
