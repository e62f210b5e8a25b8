import { byId } from '@shared/project/items';
import type { Law } from '@shared/project/laws';
import type { StaticLoad } from '@shared/project/loads';
import { BEAM_ENDS, type Beam, type BeamEnd, type PlaneNode } from '@shared/project/plane';
import { dequal } from 'dequal';
import { HINGE_STIFFNESS_RATIO, memberSeed } from '../../model/laws/seeds';
import { uniqueId } from '../../project/names';
import { removeOutputs } from './remove';
import { withFields, type Sketch } from './sketch';

// Each of these takes away what it would have placed, if all of that is there already.

export function placeOnNodes<Key extends 'fix' | 'mass'>(
  sketch: Sketch,
  ids: string[],
  key: Key,
  value: PlaneNode[Key],
): void {
  const nodes = byId(sketch.model.nodes);
  const isThere = ids.every((id) => dequal(nodes.get(id)?.[key], value));
  sketch.mapNodes(ids, (node) => withFields(node, { [key]: isThere ? undefined : value }));
}

export interface End {
  element: string;
  end: BeamEnd;
}

/** Without a yield moment, a plastic hinge gets a guess from its section. */
export type EndKind = { type: 'release' } | { type: 'plastic'; moment?: number };

/** The stiffness after yield, as a share of the beam's 6EI/L. */
const BEAM_HARDENING = 0.02;

function hingeLaw(sketch: Sketch, beam: Beam, moment?: number): Law {
  const { k, reach } = memberSeed(beam, sketch.model);
  const fy = moment ?? Number((k * reach).toPrecision(2));
  return { type: 'bilinear', k, fy, hardening: BEAM_HARDENING / HINGE_STIFFNESS_RATIO };
}

/** An end is released or hinged, never both. */
export function placeOnEnds(sketch: Sketch, ends: End[], kind: EndKind): void {
  const elements = byId(sketch.model.elements);
  const isThere = ends.every(({ element, end }) => {
    const { releases, hinges } = elements.get(element) as Beam;
    if (kind.type === 'release') return releases?.includes(end);
    const law = hinges?.[end];
    return law && (kind.moment === undefined || ('fy' in law && law.fy === kind.moment));
  });
  const placed = isThere ? undefined : kind;
  const chosen = new Set(ends.map(({ element, end }) => end + element));
  sketch.mapElements((beam) => {
    const isChosen = (end: BeamEnd): boolean => chosen.has(end + beam.id);
    if (beam.type !== 'beam' || !BEAM_ENDS.some(isChosen)) return beam;
    const releases = BEAM_ENDS.filter((end) =>
      isChosen(end) ? placed?.type === 'release' : beam.releases?.includes(end),
    );
    const law = placed?.type === 'plastic' ? hingeLaw(sketch, beam, placed.moment) : undefined;
    const [i, j] = BEAM_ENDS.map((end) => (isChosen(end) ? law : beam.hinges?.[end]));
    return withFields(beam, {
      releases: releases.length > 0 ? releases : undefined,
      hinges: i || j ? withFields({}, { i, j }) : undefined,
    });
  });
  if (placed?.type === 'plastic') return;
  removeOutputs(
    sketch,
    (output) =>
      'element' in output && output.quantity.startsWith('hinge') && chosen.has(output.quantity.at(-1) + output.element),
  );
}

/** Adds a load case and a static analysis of it, and returns its place in the list. */
export function addLoadCase(sketch: Sketch): number {
  const { loadCases = [], analyses = [] } = sketch.project;
  const id = uniqueId('loads', loadCases);
  sketch.change({
    loadCases: [...loadCases, { id, loads: [] }],
    analyses: [...analyses, { id: uniqueId(id, analyses), type: 'static', cases: [{ case: id }] }],
  });
  return loadCases.length;
}

const SIZES = ['value', 'endValue', 'factor'];
const placeOf = (load: StaticLoad): string =>
  JSON.stringify(
    Object.entries(load)
      .filter(([key]) => !SIZES.includes(key))
      .sort(),
  );

/** Each replaces any load of the case on the same place in the same direction. A missing case is made. */
export function placeLoads(sketch: Sketch, caseIndex: number, loads: StaticLoad[]): void {
  if (loads.length === 0) return;
  const index = sketch.project.loadCases?.[caseIndex] ? caseIndex : addLoadCase(sketch);
  const cases = sketch.project.loadCases!;
  const places = new Map(loads.map((load) => [placeOf(load), load]));
  const replaced = cases[index].loads.filter((load) => places.has(placeOf(load)));
  const isThere = replaced.length === loads.length && replaced.every((load) => dequal(load, places.get(placeOf(load))));
  const others = cases[index].loads.filter((load) => !places.has(placeOf(load)));
  sketch.change({ loadCases: cases.with(index, { ...cases[index], loads: isThere ? others : [...others, ...loads] }) });
}
