import { badInput } from '../problems';
import type { LoadCase } from '../project/loads';
import type { PlaneNode } from '../project/plane';
import type { Project } from '../project/project';
import type { Direction, Dof } from '../project/references';
import { regionIdOf, type RegionCorner, type RegionEdge } from '../project/regions';
import type { Traction } from './attachments';
import { changeRegion, findRegion, findRing } from './edits';
import { edgesOfRing, pointOf, toleranceOf } from './geometry';
import { plain, planeOf } from './remesh';
import { pointsAlong } from './skeleton';

export type EdgeLoad = Pick<Traction, 'direction' | 'value' | 'endValue'>;

/** The ids of the mesh's nodes along an edge, from its first corner to its second. */
export function edgeNodes(project: Project, place: RegionEdge): string[] {
  const line = edgesOfRing(plain(findRing(project, place)))[place.edge];
  const { nodes, elements, regions = [] } = plain(planeOf(project));
  const ids = new Set(elements.flatMap((element) => (regionIdOf(element.id) === place.region ? element.nodes : [])));
  const mesh = nodes.filter(({ id }) => ids.has(id));
  const along = pointsAlong(line, mesh.map(pointOf), toleranceOf(regions)).map((k) => mesh[k].id);
  if (along.length < 2) throw badInput(`Region "${place.region}" has no mesh along that edge. Mesh it first.`);
  return along;
}

/** The node at a corner. A support, mass, load, output or member put on it follows the corner from then on. */
export function cornerNode(project: Project, { region, hole, corner }: RegionCorner): PlaneNode {
  const [id] = edgeNodes(project, { region, hole, edge: corner });
  const model = planeOf(project);
  return model.nodes[plain(model.nodes).findIndex((node) => node.id === id)];
}

/** Holds every node of an edge, in this mesh and in later ones. No directions frees the edge. */
export function setEdgeSupport(project: Project, place: RegionEdge, fix: Direction[]): void {
  const { region, hole, edge } = place;
  findRing(project, place);
  const { supports = [] } = plain(findRegion(project, region));
  const others = supports.filter((support) => support.hole !== hole || support.edge !== edge);
  const own = fix.length > 0 ? [{ ...(hole !== undefined && { hole }), edge, fix: [...fix] }] : [];
  changeRegion(project, region, { supports: [...others, ...own] });
}

/** No directions frees the corner, until the next mesh if it is on a supported edge. */
export function setCornerSupport(project: Project, place: RegionCorner, fix: Direction[]): void {
  const node = cornerNode(project, place);
  if (fix.length > 0) node.fix = [...fix];
  else delete node.fix;
}

function loadCaseOf(project: Project, id: string): LoadCase {
  project.loadCases ??= [];
  if (!project.loadCases.some((it) => it.id === id)) project.loadCases.push({ id, loads: [] });
  return project.loadCases.find((it) => it.id === id)!;
}

/**
 * Puts a traction on an edge, in place of the one that this case has there in that direction. Values of zero remove
 * it. The case is made if need be.
 */
export function setEdgeLoad(project: Project, place: RegionEdge, caseId: string, load: EdgeLoad): void {
  const nodes = edgeNodes(project, place);
  const loadCase = loadCaseOf(project, caseId);
  const isHere = (it: Traction): boolean =>
    it.direction === load.direction && it.nodes.length === nodes.length && it.nodes.every((id) => nodes.includes(id));
  loadCase.loads = loadCase.loads.filter((it) => it.type !== 'traction' || !isHere(it));
  if (load.value !== 0 || load.endValue) loadCase.loads.push({ type: 'traction', nodes, ...load });
}

/** Puts a force on a corner, in place of the one that this case has there in that dof. Zero removes it. */
export function setCornerLoad(project: Project, place: RegionCorner, caseId: string, dof: Dof, value: number): void {
  const node = cornerNode(project, place).id;
  const loadCase = loadCaseOf(project, caseId);
  loadCase.loads = loadCase.loads.filter((it) => it.type !== 'nodal' || it.node !== node || it.dof !== dof);
  if (value !== 0) loadCase.loads.push({ type: 'nodal', node, dof, value });
}
