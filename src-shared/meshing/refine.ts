import { badInput } from '../problems';
import type { Point, Region } from '../project/regions';
import { MOST_TRIANGLES } from './faults';
import { angleAt, between, centroid, circumcentre, cross, distance, leastSine } from './geometry';
import type { Line } from './geometry';
import type { Pair, Segment, Skeleton } from './skeleton';
import { triangulate, type Triangle } from './triangulate';

const DEGREE = Math.PI / 180;
const LEAST_SINE = Math.sin(26 * DEGREE);
/** No refinement mends the triangles that span a corner sharper than this. */
const SHARP = 35 * DEGREE;
/** The longest side, as a multiple of the region's size. */
const LONGEST = 1.5;
const MOST_ROUNDS = 60;
const SMOOTHING_PASSES = 3;

/** Tells whether two points lie on the two arms of a sharp corner. */
function sharpCornerTest({ points, segments }: Skeleton): (side: Pair) => boolean {
  const stretchesAt = new Map<number, Pair[]>();
  for (const { ends, stretch } of segments)
    for (const end of ends) stretchesAt.set(end, [...(stretchesAt.get(end) ?? []), stretch]);
  const isSharp = (one: Pair, other: Pair): boolean => {
    const apex = one.find((end) => other.includes(end));
    if (apex === undefined || one === other) return false;
    const [a, b] = [one, other].map(([from, to]) => points[from === apex ? to : from]);
    return angleAt(points[apex], a, b) < SHARP;
  };
  return ([a, b]) => !!stretchesAt.get(a)?.some((one) => stretchesAt.get(b)?.some((other) => isSharp(one, other)));
}

/** Next to a given point the cut falls on a circle of radius 2ⁿ about it, so that the arms of a corner stay alike. */
function split({ points, segments, givenCount }: Skeleton, segment: Segment, unit: number): void {
  const [near, far] = segment.ends.toSorted((a, b) => a - b);
  const length = distance(points[near], points[far]) / unit;
  const fraction = near < givenCount && far >= givenCount ? 2 ** Math.round(Math.log2(length / 2)) / length : 0.5;
  const middle = points.push(between(points[near], points[far], fraction)) - 1;
  segments.push({ ...segment, ends: [middle, far] });
  segment.ends = [near, middle];
}

/**
 * One round of Delaunay refinement (Ruppert, 1995): a thin or large triangle gets a point at its circumcentre, unless
 * that comes too near a segment, which is then split instead. Returns whether anything changed.
 */
function refineOnce(skeleton: Skeleton, triangles: Triangle[], regions: Region[], tolerance: number): boolean {
  const { points, segments } = skeleton;
  const spansSharpCorner = sharpCornerTest(skeleton);
  const lines = segments.map(({ ends }): Line => [points[ends[0]], points[ends[1]]]);
  const middles = lines.map((line) => between(...line, 0.5));
  const toSplit = new Set<Segment>();
  const added: Point[] = [];
  for (const { corners, region } of triangles) {
    const [a, b, c] = corners.map((k) => points[k]);
    const lengths = [distance(a, b), distance(b, c), distance(c, a)];
    if (Math.max(...lengths) <= LONGEST * regions[region].size) {
      const k = lengths.indexOf(Math.min(...lengths));
      if (leastSine(a, b, c) >= LEAST_SINE || spansSharpCorner([corners[k], corners[(k + 1) % 3]])) continue;
    }
    const centre = circumcentre(a, b, c);
    const radius = distance(centre, a);
    // A point of this round inside the circumcircle has done away with the triangle already.
    if (added.some((point) => distance(point, centre) < radius)) continue;
    const way: Line = [centroid([a, b, c]), centre];
    const inTheWay = segments.filter((_, k) => {
      const [gap, half] = [distance(middles[k], centre), distance(middles[k], lines[k][0])];
      return gap <= half || (gap < half + radius && cross(way, lines[k]));
    });
    if (inTheWay.length === 0 && radius > 4 * tolerance) added.push(centre);
    for (const segment of inTheWay) {
      const [from, to] = segment.ends;
      if (!segment.isWhole && distance(points[from], points[to]) > 12 * tolerance) toSplit.add(segment);
    }
  }
  for (const segment of toSplit) split(skeleton, segment, regions[0].size);
  for (const point of added) points.push(point);
  return toSplit.size + added.length > 0;
}

/** Moves each free point to the middle of its neighbours, where that widens the least angle around it. */
function smooth({ points, segments, givenCount }: Skeleton, triangles: Triangle[]): void {
  const opposite = points.map((): Pair[] => []);
  for (const { corners } of triangles)
    corners.forEach((point, k) => opposite[point].push([corners[(k + 1) % 3], corners[(k + 2) % 3]]));
  const onBoundary = new Set(segments.flatMap(({ ends }) => ends));
  for (let k = givenCount; k < points.length; k++) {
    if (onBoundary.has(k) || opposite[k].length === 0) continue;
    const worst = (at: Point): number => Math.min(...opposite[k].map(([a, b]) => leastSine(at, points[a], points[b])));
    const middle = centroid(opposite[k].map(([a]) => points[a]));
    if (worst(middle) > worst(points[k])) points[k] = middle;
  }
}

/** Adds points to the skeleton and moves them until its triangles are good, and returns those. */
export function goodTriangles(skeleton: Skeleton, regions: Region[], tolerance: number): Triangle[] {
  let triangles = triangulate(skeleton, regions);
  const refine = (): void => {
    for (let round = 0; round < MOST_ROUNDS && refineOnce(skeleton, triangles, regions, tolerance); round++) {
      triangles = triangulate(skeleton, regions);
      if (triangles.length <= 1.2 * MOST_TRIANGLES) continue;
      const message = `Narrow parts of the regions need more than ${MOST_TRIANGLES} triangles. Widen them, or use larger mesh sizes.`;
      throw badInput(message, ['model', 'regions']);
    }
  };
  refine();
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) smooth(skeleton, triangles);
  triangles = triangulate(skeleton, regions);
  refine();
  return triangles;
}
