import {
  addRegion,
  changeRegion,
  remesh,
  removeCorner,
  removeRegion,
  setEdgeSupport,
  suggestedSize,
} from '@shared/meshing';
import { badInput } from '@shared/problems';
import { byId } from '@shared/project/items';
import type { PlaneModel } from '@shared/project/plane';
import type { Direction } from '@shared/project/references';
import { regionIdOf, regionOf, ringsOf, type Region, type Ring } from '@shared/project/regions';
import { dequal } from 'dequal';
import type { Point } from '@shared/presentation/drawing/view';
import { MESH_MODES, superposedIfMesh } from '../../analyses/new-analysis';
import { meshNodesOf, regionAt, regionEdges, type Edge } from '../regions';
import type { Placing } from './copy';
import { between } from './points';
import { kept, withFields, type Items, type Sketch } from './sketch';

export type RegionKind = Pick<Region, 'material' | 'thickness'> & { size?: number };

const ringOf = (points: Point[]): Ring => points.map(({ x, y }) => [x, y]);
const placedRing = (ring: Ring, place: Placing['place']): Ring => ringOf(ring.map(([x, y]) => place({ x, y })));

/** The histories were set up before there was a mesh. */
function superposeHistories(sketch: Sketch): void {
  const before = sketch.project.analyses ?? [];
  const after = before.map((each) => (each.type === 'time-history' ? superposedIfMesh(each, sketch.model) : each));
  if (kept(before, after) === before) return;
  sketch.change({ analyses: after });
  for (const { id } of after.filter((each, k) => each !== before[k]))
    sketch.notes.add(`"${id}" now superposes ${MESH_MODES} modes, which is much quicker for a mesh.`);
}

export function drawRegion(sketch: Sketch, points: Point[], { size, ...kind }: RegionKind): void {
  const outline = ringOf(points);
  const isFirstMesh = !sketch.model.elements.some((each) => 'thickness' in each);
  sketch.edit((draft) => addRegion(draft, { outline, size: size ?? suggestedSize({ outline }), ...kind }));
  if (isFirstMesh) superposeHistories(sketch);
}

export function drawHole(sketch: Sketch, points: Point[]): void {
  const region = points.map((point) => regionAt(sketch.model, point)).find(Boolean);
  if (!region) throw badInput('A hole must lie inside a region. Draw the region first.');
  sketch.edit((draft) => changeRegion(draft, region.id, { holes: [...(region.holes ?? []), ringOf(points)] }));
}

/** Frees the edges instead, if they all have this support already. */
export function supportEdges(sketch: Sketch, edges: Edge[], fix: Direction[]): void {
  const isThere = edges.every(({ region, hole, edge }) =>
    byId(sketch.model.regions)
      .get(region)!
      .supports?.some((each) => each.hole === hole && each.edge === edge && dequal(each.fix, fix)),
  );
  for (const edge of edges) sketch.edit((draft) => setEdgeSupport(draft, edge, isThere ? [] : fix));
}

/** Meshes again if a node has come into a region or moved in one, so that what is drawn there is joined to it. */
export function joinToMeshes(sketch: Sketch, before: PlaneModel): void {
  const { model } = sketch;
  if (!model.regions?.length || model.nodes === before.nodes || model.regions !== before.regions) return;
  const old = byId(before.nodes);
  const disturbs = model.nodes.some((node) => {
    const was = old.get(node.id);
    return (was?.x !== node.x || was.y !== node.y) && (regionAt(model, node) || (was && regionAt(model, was)));
  });
  const meshed = ({ elements }: PlaneModel): unknown[] => elements.filter(({ id }) => regionOf(model, id));
  if (disturbs || meshed(model).length !== meshed(before).length) sketch.edit(remesh);
}

/** Moves whole regions, and the corners at these nodes. Meshing takes along what is on them. */
export function moveRegions(sketch: Sketch, regions: string[], nodes: Set<string>, place: Placing['place']): void {
  const corners = [...meshNodesOf(sketch.model).corners].flatMap(([id, at]) => (nodes.has(id) ? at : []));
  if (regions.length + corners.length === 0) return;
  const moved = sketch.model.regions!.map((region): Region => {
    const isMoved = (ring: number, corner: number): boolean =>
      regions.includes(region.id) ||
      corners.some((each) => each.region === region.id && (each.hole ?? -1) === ring - 1 && each.corner === corner);
    const [outline, ...holes] = ringsOf(region).map((ring, k) =>
      ring.map((point, corner) => (isMoved(k, corner) ? placedRing([point], place)[0] : point)),
    );
    return withFields(region, { outline, holes: region.holes && holes });
  });
  sketch.set('regions', moved);
  sketch.edit(remesh);
}

/** Returns the ids of the copies. An edge that lands on another region leaves its support behind. */
export function copyRegions(sketch: Sketch, ids: string[], placings: Placing[]): string[] {
  if (ids.length === 0) return [];
  const { regions = [], elements } = sketch.model;
  const taken = new Set([...regions.map(({ id }) => id), ...elements.map(({ id }) => regionIdOf(id))]);
  const edges = regionEdges(sketch.model);
  const made: string[] = [];
  let count = 0;
  for (const { place } of placings) {
    const before = sketch.model;
    for (const region of regions.filter(({ id }) => ids.includes(id))) {
      while (taken.has(`R${++count}`));
      const supports = region.supports?.filter(({ hole, edge }) => {
        const { line } = edges.find((each) => each.region === region.id && each.hole === hole && each.edge === edge)!;
        return !regionAt(before, place(between(...line, 0.5)));
      });
      const copy = withFields(region, {
        id: `R${count}`,
        outline: placedRing(region.outline, place),
        holes: region.holes?.map((hole) => placedRing(hole, place)),
        supports: supports?.length ? supports : undefined,
        meshed: undefined,
      });
      sketch.set('regions', [...sketch.model.regions!, copy]);
      made.push(copy.id);
    }
  }
  sketch.edit(remesh);
  sketch.notes.add('A copy of a region has the supports of its edges, but no loads and no added masses.');
  return made;
}

/** A hole goes if all of its corners do. */
function removeCorners(sketch: Sketch, nodes: string[]): void {
  const { corners } = meshNodesOf(sketch.model);
  const gone = nodes.flatMap((id) => corners.get(id) ?? []).sort((a, b) => b.corner - a.corner);
  for (const { id, holes = [] } of sketch.model.regions ?? []) {
    const own = gone.filter(({ region }) => region === id);
    const isWhole = (k = -1): boolean => own.filter(({ hole }) => hole === k).length === holes[k]?.length;
    for (const corner of own) if (!isWhole(corner.hole)) sketch.edit((draft) => removeCorner(draft, corner));
    if (!holes.some((_, k) => isWhole(k))) continue;
    const left = sketch.model.regions!.find((region) => region.id === id)!.holes!.filter((_, k) => !isWhole(k));
    sketch.edit((draft) => changeRegion(draft, id, { holes: left }));
  }
}

/** Corners go only when nothing but nodes is chosen: deleting a frame must not reshape the wall that it meets. */
export function removeRegions(sketch: Sketch, { nodes, elements, regions }: Items): void {
  if (elements.length + regions.length === 0) removeCorners(sketch, nodes);
  for (const id of regions) sketch.edit((draft) => removeRegion(draft, id));
}
