import { plural } from '@shared/format';
import type { PlaneModel, PlaneNode } from '@shared/project/plane';
import { produce } from 'immer';
import type { Point } from '../../drawing/view';
import { DOFS } from '../../model/plane/tables/columns';
import { renameReferences } from '../../project/references';
import { connect, placeKey } from './connect';
import { Places, tidy, tidyPoint, toleranceOf } from './points';
import { removeElements } from './remove';
import { withFields, type Items, type Sketch } from './sketch';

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
  sketch.project = produce(sketch.project, (draft) => renameReferences(draft, 'node', into));
  const isCollapsed = ({ nodes }: { nodes: string[] }): boolean =>
    nodes.some((id) => arrivals.has(id)) && new Set(nodes).size < nodes.length;
  const collapsed = sketch.model.elements.filter(isCollapsed);
  removeElements(sketch, new Set(collapsed.map(({ id }) => id)));
  const lost = collapsed.length > 0 ? `, and removed ${plural(collapsed.length, 'element')} left without size` : '';
  sketch.notes.add(`Merged ${plural(into.size, 'node')} with what was there${lost}.`);
}

/** Elements that share a moved node stretch. Returns the items as they are called afterwards. */
export function moveItems(sketch: Sketch, items: Items, by: Point): Items {
  if (by.x === 0 && by.y === 0) return items;
  const moved = nodesIn(sketch.model, items);
  const stretched = sketch.model.elements.filter(({ nodes }) => nodes.some((id) => moved.has(id)));
  const places = new Map(stretched.map((element) => [element.id, placeKey(element)]));
  sketch.mapNodes(moved, (node) => ({ ...node, ...shifted(node, by) }));
  const into = landings(sketch.model, moved);
  merge(sketch, into);
  const renamed = (id: string): string => into.get(id) ?? id;
  connect(sketch, { nodes: [...moved].map(renamed), elements: [...places.keys()] }, (id) => places.get(id)!);
  return { ...items, nodes: items.nodes.map(renamed) };
}
