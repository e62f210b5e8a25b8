import { plural } from '@shared/format';
import { remesh } from '@shared/meshing';
import { byId } from '@shared/project/items';
import type { PlaneModel, PlaneNode } from '@shared/project/plane';
import type { Direction } from '@shared/project/references';
import type { Point } from '@shared/presentation/drawing/view';
import { DOFS } from '../../model/plane/tables/columns';
import { renameReferences } from '../../project/references';
import { meshNodesOf, withWholeRegions } from '../regions';
import { connect, placeKey } from './connect';
import { Places, tidy, tidyPoint, toleranceOf } from './points';
import { moveRegions } from './regions';
import { removeElements } from './remove';
import { NOTHING, withFields, type Items, type Sketch } from './sketch';

type Place = (point: Point) => Point;

export const shifted = (point: Point, by: Point, times = 1): Point =>
  tidyPoint({ x: point.x + times * by.x, y: point.y + times * by.y }, Math.hypot(by.x, by.y));

/** The chosen nodes, and those of the chosen elements. */
export function nodesIn({ elements }: PlaneModel, items: Items): Set<string> {
  const chosen = new Set(items.elements);
  return new Set([...items.nodes, ...elements.flatMap(({ id, nodes }) => (chosen.has(id) ? nodes : []))]);
}

/** It is held wherever either was, and has the mass of both. */
function joined(node: PlaneNode, other: PlaneNode): PlaneNode {
  const fix = DOFS.filter((dof) => node.fix?.includes(dof) || other.fix?.includes(dof));
  const masses = DOFS.map((dof) => [dof, tidy((node.mass?.[dof] ?? 0) + (other.mass?.[dof] ?? 0))]).filter(
    ([, mass]) => mass,
  );
  return withFields(node, {
    fix: fix.length > 0 ? fix : undefined,
    mass: masses.length > 0 ? Object.fromEntries(masses) : undefined,
  });
}

/** For each moved node that has landed on another, that one. Two that a link or a tie joins may share a point. */
function landings({ nodes, elements, ties = [] }: PlaneModel, moved: Set<string>): Map<string, string> {
  const places = new Places(
    nodes.filter(({ id }) => !moved.has(id)),
    toleranceOf(nodes),
  );
  const pairs = [...elements.filter(({ type }) => type === 'link'), ...ties].map((each) => each.nodes as string[]);
  const [into, taken] = [new Map<string, string>(), new Set<string>()];
  for (const node of nodes.filter(({ id }) => moved.has(id))) {
    const isFree = ({ id }: PlaneNode): boolean =>
      !taken.has(id) && !pairs.some((pair) => pair.includes(id) && pair.includes(node.id));
    const target = places.at(node).find(isFree);
    if (!target) continue;
    into.set(node.id, target.id);
    taken.add(target.id);
  }
  return into;
}

function merge(sketch: Sketch, into: Map<string, string>): void {
  if (into.size === 0) return;
  const { nodes } = sketch.model;
  const arrivals = new Map(nodes.filter(({ id }) => into.has(id)).map((node) => [into.get(node.id)!, node]));
  sketch.set(
    'nodes',
    nodes.filter(({ id }) => !into.has(id)),
  );
  sketch.mapNodes(arrivals.keys(), (node) => joined(node, arrivals.get(node.id)!));
  sketch.edit((draft) => renameReferences(draft, 'node', into));
  const isCollapsed = ({ nodes }: { nodes: string[] }): boolean =>
    nodes.some((id) => arrivals.has(id)) && new Set(nodes).size < nodes.length;
  const collapsed = sketch.model.elements.filter(isCollapsed);
  removeElements(sketch, new Set(collapsed.map(({ id }) => id)));
  const lost = collapsed.length > 0 ? `, and removed ${plural(collapsed.length, 'element')} left without size` : '';
  sketch.notes.add(`Merged ${plural(into.size, 'node')} with what was there${lost}.`);
}

/** Moves regions and corners, and returns the nodes that meshing has not carried along. */
function carryWithRegions(sketch: Sketch, regions: string[], nodes: Set<string>, place: Place): Set<string> {
  const before = sketch.model;
  moveRegions(sketch, regions, nodes, place);
  if (sketch.model === before) return nodes;
  const [old, now] = [byId(before.nodes), byId(sketch.model.nodes)];
  const { corners } = meshNodesOf(before);
  const hasStayed = (id: string): boolean => now.get(id)?.x === old.get(id)?.x && now.get(id)?.y === old.get(id)?.y;
  return new Set([...nodes].filter((id) => !corners.has(id) && hasStayed(id)));
}

/** Elements that share a moved node stretch. Returns the items as they are called afterwards. */
function placeItems(sketch: Sketch, chosen: Items, place: Place): Items {
  const before = sketch.model;
  const items = withWholeRegions(before, chosen);
  const moved = carryWithRegions(sketch, items.regions, nodesIn(before, items), place);
  const hasRemeshed = sketch.model !== before;
  const stretched = sketch.model.elements.filter(({ nodes }) => nodes.some((id) => moved.has(id)));
  const keys = new Map(stretched.map((element) => [element.id, placeKey(element)]));
  sketch.mapNodes(moved, (node) => ({ ...node, ...place(node) }));
  const into = landings(sketch.model, moved);
  merge(sketch, into);
  const renamed = (id: string): string => into.get(id) ?? id;
  connect(sketch, { nodes: [...moved].map(renamed), elements: [...keys.keys()] }, (id) => keys.get(id)!);
  if (hasRemeshed && moved.size > 0) sketch.edit(remesh);

  // Meshing names its nodes anew, so those that it carried are found by their places.
  const [old, landed] = [byId(before.nodes), new Places(sketch.model.nodes, toleranceOf(sketch.model.nodes))];
  const heirs = (id: string): string[] =>
    moved.has(id) ? [renamed(id)] : landed.at(place(old.get(id)!)).map((node) => node.id);
  return { ...items, nodes: items.nodes.flatMap(heirs) };
}

export function moveItems(sketch: Sketch, items: Items, by: Point): Items {
  return by.x === 0 && by.y === 0 ? items : placeItems(sketch, items, (point) => shifted(point, by));
}

/** Gives nodes one x, or one y. */
export function alignNodes(sketch: Sketch, nodes: string[], axis: Direction, value: number): string[] {
  return placeItems(sketch, { ...NOTHING, nodes }, ({ x, y }) => ({ x, y, [axis]: value })).nodes;
}
