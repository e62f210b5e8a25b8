import type { Link, PlaneElement, PlaneModel } from '@shared/project/plane';
import type { Point } from '@shared/presentation/drawing/view';
import { connect } from './connect';
import { distance, tidyPoint, toleranceOf } from './points';
import type { Sketch } from './sketch';
import type { Member } from './split';

/** A point, and the node meant where several may share it. */
export interface Spot extends Point {
  node?: string;
}

export type MemberKind = Pick<Member, 'type' | 'material' | 'section'>;
export type LinkKind = Pick<Link, 'dof' | 'law' | 'damper'>;

/** The id of the node at a spot. If there is none, it makes one, which splits any member that passes there. */
export function nodeAt(sketch: Sketch, spot: Spot): string {
  const { nodes } = sketch.model;
  const tolerance = toleranceOf(nodes);
  const there = nodes.filter((node) => distance(node, spot) <= tolerance);
  if (there.length > 0) return (there.find(({ id }) => id === spot.node) ?? there[0]).id;
  const id = sketch.newId('node');
  sketch.set('nodes', [...nodes, { id, ...tidyPoint(spot) }]);
  connect(sketch, { nodes: [id], elements: [] });
  return id;
}

export function isOneSpot(model: PlaneModel, a: Point, b: Point): boolean {
  return distance(a, b) <= toleranceOf(model.nodes);
}

/** Returns the ids of its pieces: it is split at every node on its way. */
export function drawMember(sketch: Sketch, from: Spot, to: Spot, { type, material, section }: MemberKind): string[] {
  if (isOneSpot(sketch.model, from, to)) return [];
  const nodes: [string, string] = [nodeAt(sketch, from), nodeAt(sketch, to)];
  const member: PlaneElement = { id: sketch.newId('element'), type, nodes, material, section };
  sketch.set('elements', [...sketch.model.elements, member]);
  return connect(sketch, { nodes: [], elements: [member.id] });
}

/** From a spot to itself, it is a link to the ground: to a new, fixed node at the same place. */
export function drawLink(sketch: Sketch, from: Spot, to: Spot, kind: LinkKind): string {
  const nodes: [string, string] = [nodeAt(sketch, from), nodeAt(sketch, to)];
  if (nodes[0] === nodes[1]) {
    const { x, y } = sketch.model.nodes.find(({ id }) => id === nodes[1])!;
    nodes[0] = sketch.newId('node');
    sketch.set('nodes', [...sketch.model.nodes, { id: nodes[0], x, y, fix: ['x', 'y', 'rz'] }]);
  }
  const id = sketch.newId('element');
  sketch.set('elements', [...sketch.model.elements, { id, type: 'link', nodes, ...kind }]);
  return id;
}
