import { badInput } from '../problems';
import type { LoadOf } from '../project/loads';
import type { PlaneElement, PlaneNode } from '../project/plane';
import type { Project } from '../project/project';
import type { Point } from '../project/regions';
import { centroid, distance, distanceToLine, pointOf, turn } from './geometry';
import { pointsAlong } from './skeleton';

export type Traction = LoadOf<'traction'>;
export type NodesById = Map<string, PlaneNode>;

/** The value of every field named `node`, however deep, so that a new kind of reference needs no line here. */
export function nodesNamedIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    key === 'node' && typeof inner === 'string' ? [inner] : nodesNamedIn(inner),
  );
}

/** Each traction of the project, with the indices of its case and of itself. */
export function tractionsOf({ loadCases = [] }: Project): { load: Traction; at: [number, number] }[] {
  return loadCases.flatMap(({ loads }, c) =>
    loads.flatMap((load, k) => (load.type === 'traction' ? [{ load, at: [c, k] as [number, number] }] : [])),
  );
}

/** The nodes that give a path its course: all but the `spare` ones that lie straight between their neighbours. */
export function waypoints(path: PlaneNode[], isSpare: (node: PlaneNode) => boolean, tolerance: number): string[] {
  const isStraight = (k: number): boolean =>
    distanceToLine([pointOf(path[k - 1]), pointOf(path[k + 1])], pointOf(path[k])) <= tolerance;
  return path
    .filter((node, k) => k === 0 || k === path.length - 1 || !isSpare(node) || !isStraight(k))
    .map(({ id }) => id);
}

/** A path through the waypoints that takes in every node of the mesh on its way. */
export function filledPath(stops: string[], mesh: PlaneNode[], tolerance: number): string[] {
  const points = mesh.map(pointOf);
  const places = stops.map((id) => points[mesh.findIndex((node) => node.id === id)]);
  return stops.flatMap((id, k) => {
    if (k === 0 || !places[k - 1] || !places[k]) return [id];
    return pointsAlong([places[k - 1], places[k]], points, tolerance)
      .slice(1)
      .map((index) => mesh[index].id);
  });
}

/** Tells whether a path runs along sides of solids all the way. */
export function sideTest(elements: PlaneElement[]): (path: string[]) => boolean {
  let sides: Set<string> | undefined;
  const key = (a: string, b: string): string => (a < b ? `${a}\n${b}` : `${b}\n${a}`);
  return (path) => {
    sides ??= new Set(
      elements.flatMap((element) =>
        'thickness' in element ? element.nodes.map((id, k, all) => key(id, all[(k + 1) % all.length])) : [],
      ),
    );
    return path.slice(1).every((id, k) => sides!.has(key(path[k], id)));
  };
}

export function strandedTraction(project: Project, [c, k]: [number, number]): Error {
  const name = `Load case "${project.loadCases![c].id}", load ${k + 1}`;
  const message = `${name}: the edge that it acts on would be gone. Remove the load first, or keep that edge.`;
  return badInput(message, ['loadCases', c, 'loads', k]);
}

/** The triangle that holds the point, or else the nearest. */
export function triangleAt(point: Point, triangles: PlaneElement[], nodes: NodesById): PlaneElement {
  const gaps = triangles.map((triangle) => {
    const corners = triangle.nodes.map((id) => pointOf(nodes.get(id)!));
    const holds = corners.every((corner, k) => turn(corner, corners[(k + 1) % 3], point) >= 0);
    return holds ? 0 : distance(centroid(corners), point);
  });
  return triangles[gaps.reduce((best, gap, k) => (gap < gaps[best] ? k : best), 0)];
}
