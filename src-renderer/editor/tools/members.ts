import { formatNumber } from '@shared/format';
import { insertCorner } from '@shared/meshing';
import type { Point } from '@shared/presentation/drawing/view';
import type { Material, Section } from '@shared/project/plane';
import { usualMaterial, usualSection } from '../../model/plane/generators/structures';
import { drawLink, drawMember, isOneSpot, nodeAt, type LinkKind, type MemberKind } from '../operations/draw';
import { distance, toleranceOf } from '../operations/points';
import type { Sketch } from '../operations/sketch';
import { uniqueId } from '../../project/names';
import { regionEdgeAt } from '../regions';
import type { Editor } from '../store';
import { ICONS } from './icons';
import type { Tool } from './tool';

/** The one that was chosen, or else the first that will do. */
export function materialFor({ model, settings }: Editor): Material | undefined {
  return model.materials?.find(({ id }) => id === settings.material) ?? model.materials?.[0];
}

export function sectionsFor({ model }: Editor, type: string): Section[] {
  return model.sections?.filter(({ I }) => type !== 'beam' || I) ?? [];
}

export function sectionFor(editor: Editor, type: string): Section | undefined {
  const sections = sectionsFor(editor, type);
  return sections.find(({ id }) => id === editor.settings.section) ?? sections[0];
}

/** A model that has no material or section to suit is given the usual one. */
function memberKind(editor: Editor, sketch: Sketch, type: MemberKind['type']): MemberKind {
  const { units } = sketch.project;
  const { sections = [] } = sketch.model;
  let [material, section] = [materialFor(editor), sectionFor(editor, type)];
  if (!material) sketch.set('materials', [(material = usualMaterial(units))]);
  if (!section) {
    section = { ...usualSection(units), id: uniqueId(usualSection(units).id, sections) };
    sketch.set('sections', [...sections, section]);
  }
  return { type, material: material.id, section: section.id };
}

function memberTool(type: MemberKind['type'], title: string, key: string): Tool {
  return {
    title,
    key,
    icon: ICONS[type],
    prompt: ({ points }) =>
      points.length > 0 ? 'Click where it ends. Esc or a right click stops.' : `Click where the ${type} starts.`,
    click(editor, { snap }) {
      const [from] = editor.points;
      if (from && isOneSpot(editor.model, from, snap)) return void (editor.points = []);
      if (from)
        editor.apply(`Draw ${type}`, (sketch) => drawMember(sketch, from, snap, memberKind(editor, sketch, type)));
      editor.points = [snap];
    },
  };
}

export const beamTool = memberTool('beam', 'Beam', 'B');
export const trussTool = memberTool('truss', 'Truss', 'T');

export const nodeTool: Tool = {
  title: 'Node',
  key: 'N',
  icon: ICONS.node,
  prompt: () => 'Click to place a node. One on a member splits it, and one on a region’s edge is a corner.',
  click(editor, { snap }) {
    const edge = snap.node ? undefined : regionEdgeAt(editor.model, snap, toleranceOf(editor.model.nodes));
    if (edge)
      editor.apply('Add corner', (sketch) => sketch.edit((draft) => insertCorner(draft, edge, [snap.x, snap.y])));
    else editor.apply('Draw node', (sketch) => nodeAt(sketch, snap));
  },
};

/** A brace's spring or linear damper gives cos² of itself in a direction at that angle to it. */
function inclinedNote(from: Point, to: Point, dof: 'x' | 'y'): string {
  const share = formatNumber(((to[dof] - from[dof]) / distance(from, to)) ** 2, 3);
  return `This link acts in ${dof} alone, not along its line. To stand for a brace, give it ${share} times the brace’s constants.`;
}

export const linkTool: Tool = {
  title: 'Link',
  key: 'K',
  icon: ICONS.link,
  prompt: ({ points }) =>
    points.length > 0
      ? 'Click its other end, or the same point for a link to the ground.'
      : 'Click where the link starts.',
  click(editor, { snap }) {
    const [from] = editor.points;
    if (!from) return void (editor.points = [snap]);
    const { dof, k, c } = editor.settings.link;
    const along = Math.abs(snap.y - from.y) > Math.abs(snap.x - from.x) ? 'y' : 'x';
    const kind: LinkKind = {
      dof: dof === 'along' ? along : dof,
      ...(k !== undefined && { law: { type: 'elastic', k } }),
      ...(c !== undefined && { damper: { c } }),
    };
    const isInclined = Math.min(Math.abs(snap.x - from.x), Math.abs(snap.y - from.y)) > toleranceOf(editor.model.nodes);
    editor.apply('Draw link', (sketch) => {
      drawLink(sketch, from, snap, kind);
      if (isInclined && kind.dof !== 'rz') sketch.notes.add(inclinedNote(from, snap, kind.dof));
    });
  },
};
