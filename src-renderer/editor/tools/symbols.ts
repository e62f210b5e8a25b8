import { Weight } from '@lucide/vue';
import { edgeNodes } from '@shared/meshing';
import type { StaticLoad } from '@shared/project/loads';
import type { PlaneNode } from '@shared/project/plane';
import type { Dof } from '@shared/project/references';
import { geometryOf } from '@shared/presentation/drawing/geometry';
import type { Box } from '@shared/presentation/drawing/view';
import { nodeAt } from '../operations/draw';
import { placeLoads, placeOnEnds, placeOnNodes, type End } from '../operations/place';
import { between, distance, distanceToSegment, toleranceOf } from '../operations/points';
import { supportEdges } from '../operations/regions';
import { withFields, type Sketch } from '../operations/sketch';
import { waterOn } from '../operations/water';
import { beamEndAt, beamEndsIn, isInBox, itemsIn, meshSideAt } from '../picking';
import { regionAt, regionEdgeAt, regionEdges } from '../regions';
import { SUPPORTS } from '../settings';
import type { Editor } from '../store';
import { ICONS } from './icons';
import type { Aim, Target, Tool } from './tool';

/** A side of a mesh. In a fine one every point is near a node, so only its two ends count as nodes. */
function sideAt({ geometry, cursor, reach, snap }: Aim): Target | undefined {
  const edge = regionEdgeAt(geometry.model, cursor, reach);
  if (edge)
    return edge.line.some((end) => distance(end, cursor) < reach) ? undefined : { line: edge.line, edges: [edge] };
  const line = meshSideAt(geometry, cursor, reach)?.map((node) => geometry.model.nodes[node]);
  if (!line || [line[0].id, line.at(-1)!.id].includes(snap.node ?? '')) return undefined;
  return { line, nodes: line.map(({ id }) => id) };
}

function pointAt({ geometry, snap, item }: Aim): Target | undefined {
  if (snap.node) return { nodes: [snap.node] };
  if (snap.kind === 'midpoint' || snap.kind === 'member' || regionAt(geometry.model, snap)) return { point: snap };
  return item?.kind === 'node' ? { nodes: [item.id] } : undefined;
}

function nodeSymbolTool<Key extends 'fix' | 'mass'>(
  key: Key,
  valueOf: (editor: Editor) => PlaneNode[Key],
  looks: Pick<Tool, 'title' | 'key' | 'icon' | 'prompt'>,
  targetAt: (aim: Aim) => Target | undefined,
): Tool {
  function place(editor: Editor, { nodes = [], point, edges = [] }: Target = {}): void {
    const fix: Dof[] = SUPPORTS[editor.settings.support].fix;
    const held = fix.filter((dof) => dof !== 'rz');
    editor.apply(`Place ${looks.title.toLowerCase()}`, (sketch) => {
      placeOnNodes(sketch, point ? [nodeAt(sketch, point)] : nodes, key, valueOf(editor));
      supportEdges(sketch, edges, held);
    });
  }

  /** Whole edges of regions are held as edges, so that a finer mesh is held all along them too. */
  function inBox({ geometry }: Aim, box: Box): Target {
    const { model } = geometry;
    const edges = key === 'fix' ? regionEdges(model).filter(({ line }) => line.every((end) => isInBox(end, box))) : [];
    const tolerance = toleranceOf(model.nodes);
    const isApart = (node: PlaneNode): boolean =>
      edges.every(({ line }) => distanceToSegment(...line, node) > tolerance);
    return { edges, nodes: model.nodes.filter((node) => isInBox(node, box) && isApart(node)).map(({ id }) => id) };
  }

  return {
    ...looks,
    target: (_, aim) => targetAt(aim),
    click: (editor, aim) => place(editor, targetAt(aim)),
    box: (editor, box, aim) => place(editor, inBox(aim, box)),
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
  click: (editor, { geometry, cursor, reach }) =>
    placeHinges(editor, [beamEndAt(geometry, cursor, reach) ?? []].flat()),
  box: (editor, box, { geometry }) => placeHinges(editor, beamEndsIn(geometry, box)),
};

function loadTarget(aim: Aim): Target | undefined {
  const beam = beamEndAt(aim.geometry, aim.cursor, aim.reach);
  return sideAt(aim) ?? (beam && !aim.snap.node ? { elements: [beam.element] } : pointAt(aim));
}

function loadsOn(
  sketch: Sketch,
  { settings }: Editor,
  { nodes = [], elements = [], point, line, edges }: Target,
): StaticLoad[] {
  const { nodal, distributed, traction, water } = settings;
  if (line) {
    const face = edges ? edgeNodes(sketch.project, edges[0]) : nodes;
    const { direction, value } = traction;
    if (direction !== 'water') return [{ type: 'traction', nodes: face, direction, value }];
    return waterOn(sketch, face, { ...water, level: water.level ?? geometryOf(sketch.model).bounds.top });
  }
  return [
    ...(point ? [nodeAt(sketch, point)] : nodes).map((node): StaticLoad => ({ type: 'nodal', node, ...nodal })),
    ...elements.map((element): StaticLoad => ({ type: 'distributed', element, ...withFields(distributed, {}) })),
  ];
}

function load(editor: Editor, target: Target = {}): void {
  editor.apply('Place load', (sketch) => placeLoads(sketch, editor.caseIndex, loadsOn(sketch, editor, target)));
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
