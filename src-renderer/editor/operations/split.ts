import { byId } from '@shared/project/items';
import type { Law } from '@shared/project/laws';
import type { Output } from '@shared/project/outputs';
import type { Beam, BeamEnd, PlaneElement, PlaneNode, Truss } from '@shared/project/plane';
import { between, shareAlong, tidy } from './points';
import { kept, withFields, type Sketch } from './sketch';

export type Member = Beam | Truss;
export const isMember = (element: PlaneElement): element is Member => 'section' in element;

/** `from` and `to` are shares of the whole member's length. */
interface Piece {
  id: string;
  from: number;
  to: number;
}

/** Pieces in series then stretch as the whole did. */
function lawOfShare(law: Law, share: number): Law {
  return { ...law, k: tidy(law.k / share), ...(law.type === 'gap' && { gap: tidy(law.gap * share) }) };
}

function pieceOf(member: Member, { id, from, to }: Piece, nodes: [string, string]): Member {
  if (member.type === 'truss') {
    return withFields(member, { id, nodes, law: member.law && lawOfShare(member.law, to - from) });
  }
  const isOuter = (end: BeamEnd): boolean => (end === 'i' ? from === 0 : to === 1);
  const releases = member.releases?.filter(isOuter);
  const hinges = Object.entries(member.hinges ?? {}).filter(([end]) => isOuter(end as BeamEnd));
  return withFields(member, {
    id,
    nodes,
    releases: releases?.length ? releases : undefined,
    hinges: hinges.length > 0 ? Object.fromEntries(hinges) : undefined,
  });
}

function shareLoads(sketch: Sketch, pieces: Map<string, Piece[]>): void {
  sketch.mapLoads((load) => {
    if (load.type !== 'distributed' || !pieces.has(load.element)) return load;
    const { value, endValue } = load;
    return pieces.get(load.element)!.map(({ id, from, to }) => {
      if (endValue === undefined) return { ...load, element: id };
      const at = (share: number): number => tidy(value + share * (endValue - value), Math.abs(value));
      return { ...load, element: id, value: at(from), endValue: at(to) };
    });
  });
}

function followOutputs(sketch: Sketch, pieces: Map<string, Piece[]>): void {
  const { outputs } = sketch.project;
  const follow = (output: Output): Output => {
    if (!('element' in output) || !pieces.has(output.element)) return output;
    if (output.quantity.endsWith('-j')) return { ...output, element: pieces.get(output.element)!.at(-1)!.id };
    if (!output.quantity.endsWith('-i'))
      sketch.notes.add(`Output "${output.id}" now reads only the first piece of member "${output.element}".`);
    return output;
  };
  if (outputs) sketch.change({ outputs: kept(outputs, outputs.map(follow)) });
}

/**
 * Cuts members at nodes that lie on them, and returns the ids of each one's pieces. The first piece keeps the id.
 * Releases and hinges stay at the outer ends, and loads are shared out.
 */
export function splitMembers(sketch: Sketch, cuts: Map<string, PlaneNode[]>): Map<string, string[]> {
  if (cuts.size === 0) return new Map();
  const nodes = byId(sketch.model.nodes);
  const pieces = new Map<string, Piece[]>();
  sketch.mapElements((member) => {
    if (!isMember(member) || !cuts.has(member.id)) return member;
    const [i, j] = member.nodes.map((id) => nodes.get(id)!);
    const inner = cuts.get(member.id)!.map((node) => ({ node: node.id, share: shareAlong(i, j, node) }));
    const stops = [{ node: i.id, share: 0 }, ...inner.sort((a, b) => a.share - b.share), { node: j.id, share: 1 }];
    const own = stops.slice(1).map(({ share }, k) => ({
      id: k === 0 ? member.id : sketch.newId('element'),
      from: stops[k].share,
      to: share,
    }));
    pieces.set(member.id, own);
    return own.map((piece, k) => pieceOf(member, piece, [stops[k].node, stops[k + 1].node]));
  });
  shareLoads(sketch, pieces);
  followOutputs(sketch, pieces);
  return new Map([...pieces].map(([id, own]) => [id, own.map((piece) => piece.id)]));
}

/** Divides beams into equal pieces, and returns their ids. */
export function divideBeams(sketch: Sketch, ids: string[], count: number): string[] {
  const [chosen, nodes] = [new Set(ids), byId(sketch.model.nodes)];
  const cuts = new Map<string, PlaneNode[]>();
  for (const element of sketch.model.elements) {
    const [i, j] = element.nodes.map((id) => nodes.get(id));
    if (!chosen.has(element.id) || !i || !j) continue;
    if (element.type === 'truss') sketch.notes.add('Trusses were left whole: a pin along one would be a mechanism.');
    if (element.type !== 'beam' || count < 2) continue;
    const inner = (_: unknown, k: number): PlaneNode => ({
      id: sketch.newId('node'),
      ...between(i, j, (k + 1) / count),
    });
    cuts.set(element.id, Array.from({ length: count - 1 }, inner));
  }
  sketch.set('nodes', [...sketch.model.nodes, ...[...cuts.values()].flat()]);
  return [...splitMembers(sketch, cuts).values()].flat();
}
