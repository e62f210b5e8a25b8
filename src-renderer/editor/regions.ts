import { covers, edgesOf, pointOf, toleranceOf } from '@shared/meshing/geometry';
import type { PlaneModel } from '@shared/project/plane';
import { regionOf, ringsOf, type Region, type RegionCorner, type RegionEdge } from '@shared/project/regions';
import type { Point } from '@shared/presentation/drawing/view';
import { distanceToSegment, Places } from './operations/points';
import type { Items } from './operations/sketch';

export interface Edge extends RegionEdge {
  line: [Point, Point];
}

export function pointRings(region: Region): Point[][] {
  return ringsOf(region).map((ring) => ring.map(([x, y]) => ({ x, y })));
}

export function regionEdges({ regions = [] }: PlaneModel): Edge[] {
  return regions.flatMap((region) =>
    pointRings(region).flatMap((ring, k) =>
      ring.map((from, edge): Edge => {
        const line: Edge['line'] = [from, ring[(edge + 1) % ring.length]];
        return { region: region.id, hole: k > 0 ? k - 1 : undefined, edge, line };
      }),
    ),
  );
}

export function regionEdgeAt(model: PlaneModel, point: Point, reach: number): Edge | undefined {
  let found: Edge | undefined;
  for (const edge of regionEdges(model)) {
    const gap = distanceToSegment(...edge.line, point);
    if (gap < reach) [found, reach] = [edge, gap];
  }
  return found;
}

export function regionAt({ regions = [] }: PlaneModel, point: Point): Region | undefined {
  return regions.find((region) => covers(edgesOf(region), pointOf(point), toleranceOf(regions)));
}

interface MeshNodes {
  /** The corners that each node is at. */
  corners: Map<string, RegionCorner[]>;
  /** Nodes that only the mesher cares about: they are not snapped to, and stand for their region. */
  loose: Set<string>;
}

/** Held only for the last model, as the steps of undo keep old ones alive. */
let latest: (MeshNodes & { model: PlaneModel }) | undefined;

export function meshNodesOf(model: PlaneModel): MeshNodes {
  if (latest?.model === model) return latest;
  const { regions = [], elements, nodes, ties = [] } = model;
  const [corners, loose] = [new Map<string, RegionCorner[]>(), new Set<string>()];
  if (regions.length > 0) {
    const places = new Places(nodes, toleranceOf(regions));
    for (const { region, hole, edge, line } of regionEdges(model)) {
      for (const { id } of places.at(line[0]))
        corners.set(id, [...(corners.get(id) ?? []), { region, hole, corner: edge }]);
    }
    const used = new Set([...elements.filter(({ id }) => !regionOf(model, id)), ...ties].flatMap((each) => each.nodes));
    for (const { id, mass } of nodes)
      if (regionOf(model, id) && !mass && !corners.has(id) && !used.has(id)) loose.add(id);
  }
  latest = { model, corners, loose };
  return latest;
}

/** With regions in place of the triangles and loose nodes of their meshes. */
export function withWholeRegions(model: PlaneModel, items: Items): Items {
  const { loose } = meshNodesOf(model);
  return {
    nodes: items.nodes.filter((id) => !loose.has(id)),
    elements: items.elements.filter((id) => !regionOf(model, id)),
    regions: [...new Set([...items.regions, ...items.elements.flatMap((id) => regionOf(model, id)?.id ?? [])])],
  };
}
