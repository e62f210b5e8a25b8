import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { ProblemError } from '../problems';
import type { Point, Region } from '../project/regions';
import { overlapProblem } from './faults';
import { boundsOf, centroid, distance, edgesOf, isInside, turn } from './geometry';
import type { Skeleton } from './skeleton';

export interface Triangle {
  /** Indices of points, anticlockwise. */
  corners: [number, number, number];
  /** The index of its region. */
  region: number;
}

/** The constrained Delaunay triangles of the skeleton that lie in a region. */
export function triangulate({ points, segments }: Skeleton, regions: Region[]): Triangle[] {
  // A frame keeps the boundary off the convex hull, where points in a line would give slivers.
  const [low, high] = boundsOf(points);
  const margin = distance(low, high);
  const frame = [low[0] - margin, high[0] + margin].flatMap((x): Point[] => [
    [x, low[1] - margin],
    [x, high[1] + margin],
  ]);
  const all = [...points, ...frame];
  const delaunay = Delaunator.from(all);
  const constraints = new Constrainautor(delaunay);
  constraints.constrainAll(segments.map(({ ends }) => ends));
  const { triangles, halfedges } = delaunay;

  // Delaunator's triangles run clockwise where y is up.
  const cornersOf = (t: number): Triangle['corners'] => [triangles[3 * t], triangles[3 * t + 2], triangles[3 * t + 1]];
  const sizeOf = (t: number): number =>
    turn(all[triangles[3 * t]], all[triangles[3 * t + 2]], all[triangles[3 * t + 1]]);
  const edges = regions.map(edgesOf);
  const isReached = new Uint8Array(triangles.length / 3);
  const found: Triangle[] = [];
  for (let first = 0; first < isReached.length; first++) {
    if (isReached[first]) continue;
    // The triangles that no segment parts lie in the same region, or in none.
    const patch = [first];
    isReached[first] = 1;
    for (const t of patch) {
      for (let side = 3 * t; side < 3 * t + 3; side++) {
        const next = Math.floor(halfedges[side] / 3);
        if (next < 0 || isReached[next] || constraints.isConstrained(side)) continue;
        isReached[next] = 1;
        patch.push(next);
      }
    }
    const largest = patch.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
    const within = centroid(cornersOf(largest).map((k) => all[k]));
    const [region, another] = [...regions.keys()].filter((k) => isInside(edges[k], within));
    if (another !== undefined) throw new ProblemError(overlapProblem(regions, region, another));
    if (region !== undefined) for (const t of patch) found.push({ corners: cornersOf(t), region });
  }
  return found;
}
