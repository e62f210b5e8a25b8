import { plural } from '@shared/format';
import { byId } from '@shared/project/items';
import type { PlaneElement, PlaneNode } from '@shared/project/plane';
import { distance, segmentFinder, toleranceOf } from './points';
import { removeElements } from './remove';
import type { Items, Sketch } from './sketch';
import { isMember, splitMembers } from './split';

type Changed = Pick<Items, 'nodes' | 'elements'>;

/** The same for two elements that lie on top of each other. */
export function placeKey(element: PlaneElement): string {
  const family = element.type === 'link' ? element.dof : isMember(element) ? 'member' : 'solid';
  return JSON.stringify([family, ...element.nodes.toSorted()]);
}

/** Where members pass over nodes, if either is among the changed. */
function cutsOf({ model }: Sketch, changed: Changed): Map<string, PlaneNode[]> {
  const cuts = new Map<string, PlaneNode[]>();
  const members = model.elements.filter(isMember);
  if (members.length === 0) return cuts;
  const [nodes, tolerance] = [byId(model.nodes), toleranceOf(model.nodes)];
  const [newNodes, newElements] = [new Set(changed.nodes), new Set(changed.elements)];
  const onSegment = segmentFinder(model.nodes, tolerance);
  for (const member of members) {
    const [i, j] = member.nodes.map((id) => nodes.get(id));
    if (!i || !j) continue;
    const stops = [i, j];
    for (const node of onSegment(i, j)) {
      const isMeant = newElements.has(member.id) || newNodes.has(node.id);
      if (isMeant && stops.every((stop) => distance(stop, node) > tolerance)) stops.push(node);
    }
    if (stops.length > 2) cuts.set(member.id, stops.slice(2));
  }
  return cuts;
}

/**
 * Joins changed items to the rest: members are split at the nodes on them, and a changed element that has come to lie
 * on another goes. `lineage` is the same for changed elements that are meant to lie side by side. Returns the ids
 * that stand for the changed elements afterwards.
 */
export function connect(sketch: Sketch, changed: Changed, lineage: (id: string) => string = (id) => id): string[] {
  const pieces = splitMembers(sketch, cutsOf(sketch, changed));
  const lineages = new Map(changed.elements.flatMap((id) => (pieces.get(id) ?? [id]).map((own) => [own, lineage(id)])));
  if (lineages.size === 0) return [];
  const { elements } = sketch.model;
  const ends = new Set(elements.filter(({ id }) => lineages.has(id)).flatMap(({ nodes }) => nodes));
  const owners = new Map<string, string | undefined>();
  for (const element of elements) {
    if (!lineages.has(element.id) && ends.has(element.nodes[0])) owners.set(placeKey(element), undefined);
  }
  const doubles = new Set<string>();
  for (const element of elements.filter(({ id }) => lineages.has(id))) {
    const key = placeKey(element);
    if (!owners.has(key)) owners.set(key, lineages.get(element.id));
    else if (owners.get(key) !== lineages.get(element.id)) doubles.add(element.id);
  }
  if (doubles.size > 0) {
    removeElements(sketch, doubles);
    sketch.notes.add(`Left out ${plural(doubles.size, 'element')} that would have lain on top of another.`);
  }
  return [...lineages.keys()].filter((id) => !doubles.has(id));
}
