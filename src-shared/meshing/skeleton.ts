import type { Point, Region } from '../project/regions';
import { between, boundsOf, crossingsAt, distance, distanceToLine, edgesOf, fractionAlong } from './geometry';
import type { Line } from './geometry';

/** Two points, by their indices. */
export type Pair = [number, number];

/** A side that the mesh must have. */
export interface Segment {
  ends: Pair;
  /** The stretch of boundary, from one given point to the next, that it is part of. */
  stretch: Pair;
  /** It is also the side of a solid outside the regions, so a node on it would hang. */
  isWhole: boolean;
}

/** The points of a mesh and the sides that it must have, before they are joined into triangles. */
export interface Skeleton {
  points: Point[];
  segments: Segment[];
  /** The first so many points were given: the fixed points, then the corners. */
  givenCount: number;
}

const pairKey = (a: number, b: number): number => Math.min(a, b) * 2 ** 26 + Math.max(a, b);

/** Seeds keep this share of the size away from edges and fixed points, so that no thin triangle lies between. */
const CLEARANCE = 0.55;

/** The indices of the points on a line, in order along it. */
export function pointsAlong(line: Line, points: Point[], tolerance: number): number[] {
  return [...points.keys()]
    .filter((k) => distanceToLine(line, points[k]) <= tolerance)
    .sort((a, b) => fractionAlong(line, points[a]) - fractionAlong(line, points[b]));
}

/** A lattice of equilateral triangles, in rows that fit the region's height. */
function seedsOf(region: Region, toAvoid: Line[]): Point[] {
  const { size } = region;
  const edges = edgesOf(region);
  const [[left, bottom], [right, top]] = boundsOf(region.outline);
  const rows = Math.round((top - bottom) / ((size * Math.sqrt(3)) / 2));
  const step = (right - left) / Math.max(1, Math.round((right - left) / size));
  const clearance = CLEARANCE * size;
  const seeds: Point[] = [];
  for (let row = 1; row < rows; row++) {
    const [y, start] = [bottom + (row * (top - bottom)) / rows, left + ((row % 2) * step) / 2];
    const obstacles = toAvoid.filter(
      ([a, b]) => Math.min(a[1], b[1]) < y + clearance && Math.max(a[1], b[1]) > y - clearance,
    );
    const crossings = crossingsAt(edges, y);
    for (let k = 0; k < crossings.length; k += 2) {
      for (let column = Math.ceil((crossings[k] - start) / step); start + column * step < crossings[k + 1]; column++) {
        const seed: Point = [start + column * step, y];
        if (obstacles.every((line) => distanceToLine(line, seed) > clearance)) seeds.push(seed);
      }
    }
  }
  return seeds;
}

/** An edge that two regions share is divided once, at the smaller of their sizes, so that their meshes conform. */
export function skeletonOf(regions: Region[], fixed: Point[], whole: Pair[], tolerance: number): Skeleton {
  const given = [...fixed];
  for (const [corner] of regions.flatMap(edgesOf)) {
    if (!given.some((point) => distance(point, corner) <= tolerance)) given.push(corner);
  }

  const stretches = new Map<number, { stretch: Pair; size: number }>();
  for (const region of regions) {
    for (const edge of edgesOf(region)) {
      const stops = pointsAlong(edge, given, tolerance);
      stops.slice(1).forEach((to, k) => {
        const key = pairKey(stops[k], to);
        stretches.set(key, {
          stretch: [stops[k], to],
          size: Math.min(region.size, stretches.get(key)?.size ?? Infinity),
        });
      });
    }
  }

  const wholeKeys = new Set(whole.map((pair) => pairKey(...pair)));
  const points = [...given];
  const segments: Segment[] = [];
  for (const [key, { stretch, size }] of stretches) {
    const [a, b] = stretch.map((end) => given[end]);
    const isWhole = wholeKeys.has(key);
    const count = isWhole ? 1 : Math.max(1, Math.ceil(distance(a, b) / size - 0.25));
    let from = stretch[0];
    for (let k = 1; k <= count; k++) {
      const to = k === count ? stretch[1] : points.push(between(a, b, k / count)) - 1;
      segments.push({ ends: [from, to], stretch, isWhole });
      from = to;
    }
  }
  const toAvoid = [...regions.flatMap(edgesOf), ...given.map((point): Line => [point, point])];
  return {
    points: points.concat(...regions.map((region) => seedsOf(region, toAvoid))),
    segments,
    givenCount: given.length,
  };
}
