import type { Model } from './model';
import type { PlaneModel, PlaneNode } from './plane';

/** Coordinates that differ by less than this are taken as one. */
export function lengthTolerance(nodes: PlaneNode[]): number {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of nodes) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return nodes.length > 0 ? 1e-7 * Math.max(right - left, top - bottom) : 0;
}

/** The foot of the lowest column, and every height above it at which a column meets a level member. */
function levelsOfFrame({ nodes, elements }: PlaneModel): number[] {
  const members = elements.filter(({ type }) => type === 'beam' || type === 'truss');
  if (!members.some(({ type }) => type === 'beam')) return [];
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const tolerance = lengthTolerance(nodes);
  const [columnEnds, girders] = [new Set<number>(), new Set<number>()];
  for (const member of members) {
    const [i, j] = member.nodes.map((id) => byId.get(id));
    if (!i || !j) continue;
    const rise = Math.abs(j.y - i.y);
    if (rise <= tolerance) girders.add(i.y);
    else if (member.type === 'beam' && rise > 2 * Math.abs(j.x - i.x)) columnEnds.add(i.y).add(j.y);
  }
  const heights = [...columnEnds].sort((a, b) => a - b).filter((y, k, all) => k === 0 || y - all[k - 1] > tolerance);
  const floors = [...girders];
  return heights.filter((y, k) => k === 0 || floors.some((floor) => Math.abs(floor - y) <= tolerance));
}

/** The heights of the base and of each floor; fewer than two for a model that has no storeys. */
export function levelsOf(model: Model): number[] {
  if (model.kind === 'plane') return model.levels ?? levelsOfFrame(model);
  let height = 0;
  return model.kind === 'shear-building' ? [0, ...model.storeys.map((storey) => (height += storey.height))] : [];
}

export function storeyCount(model: Model): number {
  return Math.max(0, levelsOf(model).length - 1);
}
