import { Weight } from '@lucide/vue';
import type { StaticLoad } from '@shared/project/loads';
import type { PlaneNode } from '@shared/project/plane';
import { nodeAt } from '../operations/draw';
import { placeLoads, placeOnEnds, placeOnNodes, type End } from '../operations/place';
import { between } from '../operations/points';
import { withFields } from '../operations/sketch';
import { beamEndAt, beamEndsIn, itemsIn, meshSideAt } from '../picking';
import { SUPPORTS } from '../settings';
import type { Editor } from '../store';
import { ICONS } from './icons';
import type { Aim, Target, Tool } from './tool';

/** A side of a mesh. In a fine one every point is near a node, so only its two ends count as nodes. */
function sideAt({ geometry, cursor, reach, snap }: Aim): Target | undefined {
  const line = meshSideAt(geometry, cursor, reach)?.map((node) => geometry.model.nodes[node]);
  if (!line || [line[0].id, line.at(-1)!.id].includes(snap.node ?? '')) return undefined;
  return { line, nodes: line.map(({ id }) => id) };
}

function pointAt({ snap, item }: Aim): Target | undefined {
  if (item?.kind === 'node') return { nodes: [item.id] };
  if (snap.node) return { nodes: [snap.node] };
  return snap.kind === 'midpoint' || snap.kind === 'member' ? { point: snap } : undefined;
}

function nodeSymbolTool<Key extends 'fix' | 'mass'>(
  key: Key,
  valueOf: (editor: Editor) => PlaneNode[Key],
  looks: Pick<Tool, 'title' | 'key' | 'icon' | 'prompt'>,
  targetAt: (aim: Aim) => Target | undefined,
): Tool {
  function place(editor: Editor, { nodes = [], point }: Target = {}): void {
    editor.apply(`Place ${looks.title.toLowerCase()}`, (sketch) =>
      placeOnNodes(sketch, point ? [nodeAt(sketch, point)] : nodes, key, valueOf(editor)),
    );
  }
  return {
    ...looks,
    target: (_, aim) => targetAt(aim),
    click: (editor, aim) => place(editor, targetAt(aim)),
    box: (editor, box, { geometry }) => place(editor, itemsIn(geometry, box)),
  };
}

export const supportTool = nodeSymbolTool(
  'fix',
  ({ settings }) => [...SUPPORTS[settings.support].fix],
  {
    title: 'Support',
    key: 'S',
    icon: ICONS.support,
    prompt: () => 'Click a node or an edge, or drag a box. A second click takes it off.',
  },
  (aim) => sideAt(aim) ?? pointAt(aim),
);

export const massTool = nodeSymbolTool(
  'mass',
  ({ settings: { mass } }) => Object.fromEntries([...mass.dofs].map((dof) => [dof, mass.value])),
  { title: 'Mass', key: 'M', icon: Weight, prompt: () => 'Click a node, or drag a box. A second click takes it off.' },
  pointAt,
);

function placeHinges(editor: Editor, ends: End[]): void {
  if (ends.length > 0) editor.apply('Place hinge', (sketch) => placeOnEnds(sketch, ends, editor.settings.hinge));
}

export const hingeTool: Tool = {
  title: 'Hinge',
  key: 'H',
  icon: ICONS.hinge,
  prompt: () => 'Click a beam near its end. A second click takes it off.',
  target(_, { geometry, cursor, reach }) {
    const found = beamEndAt(geometry, cursor, reach);
    if (!found) return undefined;
    const { nodes } = geometry.model.elements.find(({ id }) => id === found.element)!;
    const [i, j] = nodes.map((id) => geometry.model.nodes[geometry.nodeIndex.get(id)!]);
    return { line: [found.end === 'i' ? i : j, between(i, j, found.end === 'i' ? 0.25 : 0.75)] };
  },
  click: (editor, { geometry, cursor, reach }) => placeHinges(editor, [beamEndAt(geometry, cursor, reach) ?? []].flat()),
  box: (editor, box, { geometry }) => placeHinges(editor, beamEndsIn(geometry, box)),
};

function loadTarget(aim: Aim): Target | undefined {
  const beam = beamEndAt(aim.geometry, aim.cursor, aim.reach);
  return sideAt(aim) ?? (aim.snap.node || !beam ? { nodes: pointAt(aim)?.nodes } : { elements: [beam.element] });
}

function load(editor: Editor, { nodes = [], elements = [], line }: Target = {}): void {
  const { nodal, distributed, traction } = editor.settings;
  const loads: StaticLoad[] = line
    ? [{ type: 'traction', nodes, ...traction }]
    : [
        ...nodes.map((node): StaticLoad => ({ type: 'nodal', node, ...nodal })),
        ...elements.map((element): StaticLoad => ({ type: 'distributed', element, ...withFields(distributed, {}) })),
      ];
  editor.apply('Place load', (sketch) => placeLoads(sketch, editor.caseIndex, loads));
}

export const loadTool: Tool = {
  title: 'Load',
  key: 'L',
  icon: ICONS.load,
  prompt: () => 'Click a node, a beam or an edge. A second click takes it off.',
  target: (_, aim) => loadTarget(aim),
  click: (editor, aim) => load(editor, loadTarget(aim)),
  box(editor, box, { geometry }) {
    const { nodes, elements } = itemsIn(geometry, box);
    const beams = new Set(geometry.model.elements.filter(({ type }) => type === 'beam').map(({ id }) => id));
    const loaded = elements.filter((id) => beams.has(id));
    load(editor, loaded.length > 0 ? { elements: loaded } : { nodes });
  },
};
