import { badInput } from '../problems';
import type { Project } from '../project/project';
import { regionIdOf, ringOf, ringsOf } from '../project/regions';
import type { EdgeSupport, Point, Region, RegionCorner, RegionEdge, Ring } from '../project/regions';
import { nodesNamedIn, sideTest } from './attachments';
import { edgeRestraint, layoutOf, matchRings } from './carry';
import { between, distance, distanceToLine, edgesOfRing, fractionAlong, pointOf, toleranceOf } from './geometry';
import type { Line } from './geometry';
import { plain, planeOf, remesh } from './remesh';
import { withFix } from './survivors';

export type NewRegion = Omit<Region, 'id' | 'meshed'> & { id?: string };
export type RegionChange = Partial<Omit<Region, 'id' | 'meshed'>>;

export function findRegion(project: Project, id: string): Region {
  const region = planeOf(project).regions?.find((it) => it.id === id);
  if (!region) throw badInput(`There is no region "${id}".`, ['model', 'regions']);
  return region;
}

/** The ring that has this edge or corner. */
export function findRing(project: Project, place: RegionEdge | RegionCorner): Ring {
  const ring = ringOf(findRegion(project, place.region), place.hole);
  const [noun, index] = 'edge' in place ? ['edge', place.edge] : ['corner', place.corner];
  if (!ring?.[index]) throw badInput(`Region "${place.region}" has no such ${noun}.`, ['model', 'regions']);
  return ring;
}

/** Adds a region and meshes it. Returns its id, by default the first that is free of "R1", "R2" and so on. */
export function addRegion(project: Project, region: NewRegion): string {
  const model = planeOf(project);
  const { regions = [], elements } = plain(model);
  const taken = new Set([...regions.map(({ id }) => id), ...elements.map(({ id }) => regionIdOf(id))]);
  let count = 1;
  while (taken.has(`R${count}`)) count++;
  const { id = `R${count}`, material, thickness, state } = region;
  if (taken.has(id)) throw badInput(`The id "${id}" is in use. Give the region another.`, ['model', 'regions']);
  model.regions = [...regions, { id, ...layoutOf(region), material, thickness, ...(state && { state }) }];
  remesh(project);
  return id;
}

/** Supports keep their edge's number or, where their ring has gained or lost corners, the edges along the old one. */
function carriedSupports(before: Region, after: Region): EdgeSupport[] {
  const [matches, tolerance] = [matchRings(before, after), toleranceOf([before])];
  const liesOn = (part: Line, whole: Line): boolean => part.every((end) => distanceToLine(whole, end) <= tolerance);
  return (before.supports ?? []).flatMap(({ hole = -1, edge, fix }) => {
    const match = matches[hole + 1];
    const [old, now] = [ringsOf(before)[hole + 1], ringsOf(after)[match]];
    if (!old?.[edge] || !now) return [];
    const [line, lines] = [edgesOfRing(old)[edge], edgesOfRing(now)];
    const edges = old.length === now.length ? [edge] : [...lines.keys()].filter((k) => liesOn(lines[k], line));
    return edges.map((k) => ({ ...(match > 0 && { hole: match - 1 }), edge: k, fix }));
  });
}

/** Changes any of a region's fields, and meshes again. To add or remove a hole, give the new list of holes. */
export function changeRegion(project: Project, id: string, change: RegionChange): void {
  const region = findRegion(project, id);
  const before = plain(region);
  const supports = change.supports ?? carriedSupports(before, { ...before, ...change });
  Object.assign(region, change, { supports });
  if (!region.supports?.length) delete region.supports;
  if (!region.holes?.length) delete region.holes;
  if (!region.state) delete region.state;
  remesh(project);
}

/** Moves a corner, and the corners of neighbouring regions that lie on it. */
export function moveCorner(project: Project, place: RegionCorner, to: Point): void {
  const [x, y] = findRing(project, place)[place.corner];
  const { regions = [] } = planeOf(project);
  const tolerance = toleranceOf(regions);
  for (const ring of regions.flatMap(ringsOf)) {
    const k = ring.findIndex((corner) => distance(corner, [x, y]) <= tolerance);
    if (k >= 0) ring[k] = [...to];
  }
  remesh(project);
}

function changeRing(
  project: Project,
  { region, hole }: RegionEdge | RegionCorner,
  ring: Ring,
  rest?: RegionChange,
): void {
  const { holes = [] } = plain(findRegion(project, region));
  changeRegion(project, region, {
    ...(hole === undefined ? { outline: ring } : { holes: holes.with(hole, ring) }),
    ...rest,
  });
}

/** Breaks an edge at a new corner. Both halves keep the edge's supports and loads. */
export function insertCorner(project: Project, place: RegionEdge, at: Point): void {
  const ring = plain(findRing(project, place));
  const line = edgesOfRing(ring)[place.edge];
  const fraction = fractionAlong(line, at);
  // First on the edge, then to its place, so that what is on the edge moves along.
  const onEdge = between(...line, fraction > 0.01 && fraction < 0.99 ? fraction : 0.5);
  changeRing(project, place, ring.toSpliced(place.edge + 1, 0, onEdge));
  changeRing(project, place, ring.toSpliced(place.edge + 1, 0, [...at]));
}

/** Joins the two edges at a corner into one, which is held in the directions that both were. */
export function removeCorner(project: Project, place: RegionCorner): void {
  const { corner, hole } = place;
  const ring = plain(findRing(project, place));
  if (ring.length <= 3) throw badInput(`Region "${place.region}": an outline or hole needs at least three corners.`);
  const last = (corner + ring.length - 1) % ring.length;
  const [from, to] = [ring[last], ring[(corner + 1) % ring.length]];
  const [first, second] = [distance(from, ring[corner]), distance(ring[corner], to)];
  changeRing(project, place, ring.with(corner, between(from, to, first / (first + second))));

  const { supports = [] } = plain(findRegion(project, place.region));
  const onSecond = supports.filter((it) => it.hole === hole && it.edge === corner).flatMap(({ fix }) => fix);
  const joined = supports.flatMap((support) => {
    if (support.hole !== hole) return [support];
    const fix = support.edge === last ? support.fix.filter((dof) => onSecond.includes(dof)) : support.fix;
    if (support.edge === corner || fix.length === 0) return [];
    return [{ ...support, edge: support.edge - Number(support.edge > corner), fix }];
  });
  changeRing(project, place, ring.toSpliced(corner, 1), { supports: joined });
}

/**
 * Removes a region with its mesh, and the loads and outputs on it. Nodes that members or neighbours use stay. An
 * analysis that names a node that has gone is left for the checks to point out.
 */
export function removeRegion(project: Project, id: string): void {
  const region = plain(findRegion(project, id));
  const model = planeOf(project);
  const { regions = [], nodes, elements, ties = [] } = plain(model);
  const triangles = new Set(elements.filter((it) => it.type === 'triangle' && regionIdOf(it.id) === id));
  const left = elements.filter((element) => !triangles.has(element));
  const used = new Set([...left, ...ties].flatMap((item) => item.nodes));
  const meshed = new Set([...triangles].flatMap((triangle) => triangle.nodes));
  const isGone = (node: string): boolean => meshed.has(node) && !used.has(node);

  const others = regions.filter((it) => it.id !== id);
  const [held, stillHeld] = [[region], others].map((list) =>
    edgeRestraint(
      list.flatMap((it) => it.meshed ?? []),
      toleranceOf(regions),
    ),
  );
  model.nodes = nodes.flatMap((node) => {
    if (!meshed.has(node.id) || !node.fix) return isGone(node.id) ? [] : [node];
    const freed: string[] = held(pointOf(node)).filter((dof) => !stillHeld(pointOf(node)).includes(dof));
    return isGone(node.id)
      ? []
      : [
          withFix(
            node,
            node.fix.filter((dof) => !freed.includes(dof)),
          ),
        ];
  });
  model.elements = left;
  if (others.length > 0) model.regions = others;
  else delete model.regions;

  const [wasOnSides, isOnSides] = [sideTest(elements), sideTest(left)];
  for (const loadCase of project.loadCases ?? []) {
    loadCase.loads = plain(loadCase.loads).filter((load) =>
      load.type === 'traction' ? isOnSides(load.nodes) || !wasOnSides(load.nodes) : !nodesNamedIn(load).some(isGone),
    );
  }
  const goneTriangles = new Set([...triangles].map((triangle) => triangle.id));
  project.outputs &&= plain(project.outputs).filter((output) =>
    'element' in output ? !goneTriangles.has(output.element) : !nodesNamedIn(output).some(isGone),
  );
}
