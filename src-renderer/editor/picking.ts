import { BEAM_ENDS } from '@shared/project/plane';
import { regionIdOf } from '@shared/project/regions';
import type { Geometry } from '@shared/presentation/drawing/geometry';
import { outlinesOf } from '@shared/presentation/drawing/outlines';
import type { Box, Point } from '@shared/presentation/drawing/view';
import type { End } from './operations/place';
import { distanceToSegment, shareAlong, toleranceOf } from './operations/points';
import type { Items } from './operations/sketch';
import { withWholeRegions } from './regions';

export function boxOf(a: Point, b: Point): Box {
  return { left: Math.min(a.x, b.x), right: Math.max(a.x, b.x), bottom: Math.min(a.y, b.y), top: Math.max(a.y, b.y) };
}

export const isInBox = ({ x, y }: Point, box: Box): boolean =>
  x >= box.left && x <= box.right && y >= box.bottom && y <= box.top;

/** Liang and Barsky's clipping. */
function crosses(a: Point, b: Point, box: Box): boolean {
  let [enters, leaves] = [0, 1];
  for (const [from, step, least, most] of [
    [a.x, b.x - a.x, box.left, box.right],
    [a.y, b.y - a.y, box.bottom, box.top],
  ]) {
    if (step === 0 && (from < least || from > most)) return false;
    if (step === 0) continue;
    const [first, second] = [(least - from) / step, (most - from) / step];
    enters = Math.max(enters, Math.min(first, second));
    leaves = Math.min(leaves, Math.max(first, second));
  }
  return enters <= leaves;
}

/** What lies wholly inside a box or, if `touching`, also what crosses it. */
export function itemsIn({ model, corners }: Geometry, box: Box, touching = false): Items {
  const inside = model.nodes.map((node) => isInBox(node, box));
  const isChosen = (nodes: number[]): boolean =>
    touching
      ? nodes.some((node, k) => crosses(model.nodes[nodes.at(k - 1)!], model.nodes[node], box))
      : nodes.length > 0 && nodes.every((node) => inside[node]);
  return {
    nodes: model.nodes.filter((_, k) => inside[k]).map(({ id }) => id),
    elements: model.elements.filter((_, k) => isChosen(corners[k])).map(({ id }) => id),
    regions: [],
  };
}

/** The same, with regions in place of their meshes. */
export function wholeItemsIn(geometry: Geometry, box: Box, touching: boolean): Items {
  const { model } = geometry;
  const items = withWholeRegions(model, itemsIn(geometry, box, touching));
  const inside = model.regions?.filter(({ outline }) => outline.every(([x, y]) => isInBox({ x, y }, box))) ?? [];
  const regions = touching ? items.regions : inside.map(({ id }) => id);
  return { ...items, regions, nodes: items.nodes.filter((id) => !regions.includes(regionIdOf(id)!)) };
}

/** Adds `more` or, if all of it is there already, takes it away. */
export function toggled(items: Items, more: Items): Items {
  const kinds = Object.keys(items) as (keyof Items)[];
  const union = kinds.map((kind) => [...new Set([...items[kind], ...more[kind]])]);
  const isThere = kinds.every((kind, k) => union[k].length === items[kind].length);
  const without = (kind: keyof Items, gone = new Set(more[kind])): string[] =>
    items[kind].filter((id) => !gone.has(id));
  return { ...items, ...Object.fromEntries(kinds.map((kind, k) => [kind, isThere ? without(kind) : union[k]])) };
}

/** The nearer end of the nearest beam. */
export function beamEndAt({ model, members, corners }: Geometry, point: Point, reach: number): End | undefined {
  let found: End | undefined;
  for (const member of members) {
    const [i, j] = corners[member].map((node) => model.nodes[node]);
    const gap = distanceToSegment(i, j, point);
    if (model.elements[member].type !== 'beam' || gap >= reach) continue;
    [found, reach] = [{ element: model.elements[member].id, end: shareAlong(i, j, point) < 0.5 ? 'i' : 'j' }, gap];
  }
  return found;
}

export function beamEndsIn({ model, members, corners }: Geometry, box: Box): End[] {
  return members
    .filter((member) => model.elements[member].type === 'beam')
    .flatMap((member) =>
      BEAM_ENDS.filter((_, k) => isInBox(model.nodes[corners[member][k]], box)).map((end) => ({
        element: model.elements[member].id,
        end,
      })),
    );
}

/** The nodes, in order, of the straight side of a mesh that passes within `reach` of a point. */
export function meshSideAt(geometry: Geometry, point: Point, reach: number): number[] | undefined {
  const { nodes } = geometry.model;
  let found: { loop: number[]; k: number } | undefined;
  for (const loop of [...outlinesOf(geometry).values()].flat()) {
    loop.forEach((node, k) => {
      const gap = distanceToSegment(nodes[loop.at(k - 1)!], nodes[node], point);
      if (gap < reach) [found, reach] = [{ loop, k }, gap];
    });
  }
  if (!found) return undefined;
  const { loop, k } = found;
  const at = (position: number): number => loop.at(position % loop.length)!;
  const tolerance = toleranceOf(nodes);
  const isStraight = (position: number): boolean =>
    distanceToSegment(nodes[at(position - 1)], nodes[at(position + 1)], nodes[at(position)]) <= tolerance;
  let [first, last] = [k - 1, k];
  while (last - first < loop.length && isStraight(first)) first--;
  while (last - first < loop.length && isStraight(last)) last++;
  return Array.from({ length: last - first + 1 }, (_, step) => at(first + step));
}
