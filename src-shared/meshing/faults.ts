import { formatNumber, plural } from '../format';
import { inputProblem, type FieldPath, type Problem } from '../problems';
import { ringOf, ringsOf, type Region, type Ring } from '../project/regions';
import { areaOf, cross, distance, distanceToLine, edgesOf, edgesOfRing, isInside, toleranceOf } from './geometry';
import type { Line, Shape } from './geometry';

export const MOST_TRIANGLES = 100_000;

const EQUILATERAL_AREA = Math.sqrt(3) / 4;

interface Fault {
  message: string;
  field: FieldPath;
}

/** About how many triangles a size gives. A thin strip has one for each piece of its boundary. */
function estimateTriangles(shape: Shape, size: number): number {
  const perimeter = edgesOf(shape).reduce((sum, edge) => sum + distance(...edge), 0);
  return Math.round(Math.max(areaOf(shape) / (EQUILATERAL_AREA * size ** 2), perimeter / size));
}

/** A round size that gives a few hundred triangles. */
export function suggestedSize(shape: Shape): number {
  const size = Math.sqrt(areaOf(shape) / (400 * EQUILATERAL_AREA));
  return size > 0 ? Number(size.toPrecision(1)) : 1;
}

function touch(first: Line, second: Line, tolerance: number): boolean {
  const endsOn = (line: Line, other: Line): boolean => line.some((end) => distanceToLine(other, end) <= tolerance);
  return cross(first, second) || endsOn(first, second) || endsOn(second, first);
}

function ringFault(ring: Ring, tolerance: number): string | undefined {
  if (ring.length < 3) return `has ${plural(ring.length, 'corner')}. Give it at least three.`;
  const edges = edgesOfRing(ring);
  const at = (k: number): string => `(${ring[k].map((value) => formatNumber(value, 6)).join(', ')})`;
  const doubled = edges.findIndex((edge) => distance(...edge) <= tolerance);
  if (doubled >= 0) return `has the corner ${at(doubled)} twice in a row. Remove one of the two.`;
  for (const [i, edge] of edges.entries()) {
    const next = edges[(i + 1) % edges.length];
    if (Math.min(distanceToLine(edge, next[1]), distanceToLine(next, edge[0])) <= tolerance)
      return `doubles back on itself at ${at((i + 1) % edges.length)}. Move or remove that corner.`;
    for (let j = i + 2; j < edges.length - (i === 0 ? 1 : 0); j++) {
      if (touch(edge, edges[j], tolerance))
        return `crosses or touches itself, on the edges that start at ${at(i)} and ${at(j)}. Move a corner.`;
    }
  }
  return undefined;
}

function shapeFault(shape: Shape): Fault | undefined {
  const tolerance = toleranceOf([shape]);
  const rings = ringsOf(shape);
  const edges = rings.map(edgesOfRing);
  const meet = (i: number, j: number): boolean => edges[i].some((a) => edges[j].some((b) => touch(a, b, tolerance)));
  for (const [k, ring] of rings.entries()) {
    const fault = (text: string): Fault =>
      k === 0
        ? { message: `the outline ${text}`, field: ['outline'] }
        : { message: `hole ${k} ${text}`, field: ['holes', k - 1] };
    const own = ringFault(ring, tolerance);
    if (own) return fault(own);
    if (k === 0) continue;
    if (meet(0, k))
      return fault('touches or crosses the outline. Move it inside, or draw it as a notch in the outline.');
    if (!isInside(edges[0], ring[0])) return fault('lies outside the outline. Move it inside, or remove it.');
    for (let other = 1; other < k; other++) {
      if (meet(other, k) || isInside(edges[other], ring[0]) || isInside(edges[k], rings[other][0]))
        return fault(`touches or overlaps hole ${other}. Move them apart, or draw them as one.`);
    }
  }
  return undefined;
}

function* faultsOf(region: Region): Generator<Fault> {
  const { size, supports = [] } = region;
  const ofShape = shapeFault(region);
  if (ofShape) yield ofShape;
  const given = formatNumber(size, 6);
  if (!(size > 0 && Number.isFinite(size))) {
    yield { message: `the mesh size is ${given}, but it must be greater than zero.`, field: ['size'] };
  } else if (!ofShape && estimateTriangles(region, size) > MOST_TRIANGLES) {
    let enough = Math.sqrt(areaOf(region) / (EQUILATERAL_AREA * MOST_TRIANGLES));
    while (estimateTriangles(region, enough) > 0.8 * MOST_TRIANGLES) enough *= 1.05;
    const count = formatNumber(Number(estimateTriangles(region, size).toPrecision(2)));
    const advice = `Use a size of ${formatNumber(enough, 2)} or more.`;
    const message = `a mesh size of ${given} gives about ${count} triangles, and the most is ${MOST_TRIANGLES}. ${advice}`;
    yield { message, field: ['size'] };
  }
  for (const [k, { hole, edge }] of supports.entries()) {
    if (ringOf(region, hole)?.[edge]) continue;
    const message = `support ${k + 1} is on an edge that it does not have. Edges and holes count from 0.`;
    yield { message, field: ['supports', k] };
  }
}

function regionProblem(region: Region, index: number, message: string, ...field: FieldPath): Problem {
  return inputProblem(`Region "${region.id}": ${message}`, ['model', 'regions', index, ...field]);
}

/** What keeps one region, at this index of the model's list, from being meshed. */
export function regionProblems(region: Region, index: number): Problem[] {
  return [...faultsOf(region)].map(({ message, field }) => regionProblem(region, index, message, ...field));
}

export function overlapProblem(regions: Region[], first: number, second: number): Problem {
  const message = `it overlaps region "${regions[first].id}". Regions may share edges, or one may fill a hole of another.`;
  return regionProblem(regions[second], second, message, 'outline');
}

/** What keeps them from being meshed together. One that lies wholly within another shows only in meshing. */
export function meshingProblems(regions: Region[]): Problem[] {
  const problems = regions.flatMap(regionProblems);
  if (problems.length > 0) return problems;
  const [edges, tolerance] = [regions.map(edgesOf), toleranceOf(regions)];
  let total = 0;
  regions.forEach((region, k) => {
    if (regions.findIndex(({ id }) => id === region.id) < k)
      problems.push(regionProblem(region, k, 'its id is used twice. Rename one of the two.', 'id'));
    for (let other = 0; other < k; other++) {
      if (edges[k].some((a) => edges[other].some((b) => cross(a, b, tolerance))))
        problems.push(overlapProblem(regions, other, k));
    }
    total += estimateTriangles(region, region.size);
    if (total > MOST_TRIANGLES && problems.length === 0) {
      const message = `with it the regions have more than ${MOST_TRIANGLES} triangles. Use larger mesh sizes.`;
      problems.push(regionProblem(region, k, message, 'size'));
    }
  });
  return problems;
}
