import { formatNumber } from '@shared/format';
import { diagramPoints, keyPoints, type DiagramPoint, type Member, type MemberForces } from '@shared/member-diagrams';
import { largestOf } from '@shared/presentation/results/quantities';
import { geometryOf, type Geometry } from '@shared/presentation/drawing/geometry';
import { outlinesOf } from '@shared/presentation/drawing/outlines';
import { automaticScale, displacedShape, memberLine, type Shape } from '@shared/presentation/drawing/shape';
import { fitted, screenX, screenY, type Point } from '@shared/presentation/drawing/view';
import { BEAM_ENDS, type PlaneModel } from '@shared/project/plane';
import type { NodalField } from '@shared/results';
import { INK } from '../document';
import { shortened, widthOf } from '../font';
import { uncrowded } from './chart';
import { SERIES_COLOURS, disc, label, rectangle, type Figure, type Mark } from './figure';

const MOST_MESH_LINES = 4000;
const MOST_LABELS = 60;
const MOST_SUPPORT_SYMBOLS = 12;
const TINTS = ['#cfe3f1', '#d0ece3', '#f3e0ea', '#f8e9c6'];
/** Viridis, from the least value to the greatest. */
const BANDS = ['#440154', '#46327e', '#365c8d', '#277f8e', '#1fa187', '#4ac16d', '#a0da39', '#fde725'];
const LEGEND_WIDTH = 75;
/** The largest moment is drawn at this share of a member's length, and those above the second share of it are labelled. */
const [MOMENT_SHARE, LEAST_LABELLED] = [0.25, 0.1];

export interface PlaneOptions {
  width: number;
  height: number;
  title?: string;
  displacement?: NodalField;
  /** A value for each element, by which its solids are coloured. */
  contour?: { values: Float64Array; unit: string };
  /** The forces of each member, whose bending moments are drawn on the side in tension. */
  moments?: Map<Member, MemberForces>;
}

interface Scene {
  geometry: Geometry;
  shape: Shape;
  place(point: Point): Point;
  node(index: number): Point;
}

const loopOf = ({ node }: Scene, nodes: number[]): Point[] => [...nodes, nodes[0]].map(node);

function contourMarks(scene: Scene, { values, unit }: NonNullable<PlaneOptions['contour']>, left: number): Mark[] {
  const { solids, corners } = scene.geometry;
  const [least, most] = [Math.min, Math.max].map((of) =>
    solids.reduce((found, solid) => of(found, values[solid]), values[solids[0]]),
  );
  const bandOf = (solid: number): number =>
    Math.min(BANDS.length - 1, Math.floor((BANDS.length * (values[solid] - least)) / (most - least || 1)));
  const levelAt = (k: number): number => 30 + 14 * (BANDS.length - k);
  return [
    label(unit, { x: left, y: 22 }, 'start'),
    ...BANDS.flatMap((fill, band): Mark[] => [
      {
        lines: solids.filter((solid) => bandOf(solid) === band).map((solid) => loopOf(scene, corners[solid])),
        fill,
        stroke: solids.length > MOST_MESH_LINES ? undefined : fill,
        width: 0.2,
      },
      { lines: [rectangle(left, levelAt(band + 1), 12, 14)], fill },
    ]),
    ...[...BANDS, ''].map((_, k) =>
      label(formatNumber(least + (k * (most - least)) / BANDS.length), { x: left + 16, y: levelAt(k) + 2.5 }, 'start'),
    ),
  ];
}

function solidMarks(scene: Scene): Mark[] {
  const { solids, corners } = scene.geometry;
  return [
    ...[...outlinesOf(scene.geometry).values()].map((loops, k) => ({
      lines: loops.map((loop) => loopOf(scene, loop)),
      fill: TINTS[k % TINTS.length],
      stroke: INK.muted,
      width: 0.6,
    })),
    {
      lines: solids.length > MOST_MESH_LINES ? [] : solids.map((solid) => loopOf(scene, corners[solid])),
      stroke: '#8fa1b3',
      width: 0.2,
    },
  ];
}

/** A fixed end is a block, a pin a triangle, and a roller a ring. A long row of supports is drawn as dots. */
function supportMarks({ geometry: { model }, node }: Scene): Mark[] {
  const held = [...model.nodes.keys()].filter((index) => model.nodes[index].fix?.length);
  return held.map((index) => {
    const [{ x, y }, { fix }] = [node(index), model.nodes[index]];
    if (held.length > MOST_SUPPORT_SYMBOLS) return { lines: [disc({ x, y }, 1.2)], fill: INK.text };
    if (fix!.includes('rz')) return { lines: [rectangle(x - 6, y, 12, 3)], fill: INK.text };
    const symbol =
      fix!.length === 1
        ? disc(fix![0] === 'y' ? { x, y: y + 3 } : { x: x - 3, y }, 3)
        : [
            { x, y },
            { x: x + 4, y: y + 7 },
            { x: x - 4, y: y + 7 },
            { x, y },
          ];
    return { lines: [symbol], stroke: INK.text, width: 0.8 };
  });
}

/** A release is an open ring beside its node, and a hinge a filled one. */
function endMarks({ geometry: { model, members, corners }, node }: Scene): Mark[] {
  return members.flatMap((index) => {
    const element = model.elements[index];
    if (element.type !== 'beam') return [];
    return BEAM_ENDS.flatMap((end, k): Mark[] => {
      if (!element.hinges?.[end] && !element.releases?.includes(end)) return [];
      const [from, to] = [node(corners[index][k]), node(corners[index][1 - k])];
      const share = Math.min(0.25, 6 / Math.hypot(to.x - from.x, to.y - from.y));
      const at = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
      return [
        {
          lines: [disc(at, 2.2)],
          fill: element.hinges?.[end] ? SERIES_COLOURS[1] : '#ffffff',
          stroke: SERIES_COLOURS[1],
          width: 0.6,
        },
      ];
    });
  });
}

function lineMarks(scene: Scene): Mark[] {
  const { geometry, shape, place, node } = scene;
  const { links, members, corners } = geometry;
  return [
    {
      lines: links.flatMap((link) => [corners[link].map(node), disc(node(corners[link][1]), 1.5)]),
      stroke: SERIES_COLOURS[2],
      dashed: true,
    },
    {
      lines: members.map((member) => memberLine(geometry, shape, member).map(place)),
      stroke: SERIES_COLOURS[0],
      width: 1.2,
    },
  ];
}

/** A little off the middle, so that those of crossed braces stay apart. */
function memberLabels({ geometry: { model, members, links, corners }, node }: Scene): Mark[] {
  return uncrowded(
    [...members, ...links].map((index) => {
      const [i, j] = corners[index].map(node);
      const at = { x: 0.6 * i.x + 0.4 * j.x + 3, y: 0.6 * i.y + 0.4 * j.y + 9 };
      return label(shortened(model.elements[index].id, 6.5, 40), at, 'start', SERIES_COLOURS[0], 6.5);
    }),
  );
}

function momentMarks(scene: Scene, moments: Map<Member, MemberForces>): Mark[] {
  const { geometry, place } = scene;
  const diagrams = [...moments].map(([member, forces]) => ({
    member,
    forces,
    points: diagramPoints('moment', forces),
  }));
  const largest = largestOf(diagrams.flatMap(({ points }) => points.map(({ value }) => value)));
  const scale = (MOMENT_SHARE * Math.min(geometry.spacing, geometry.extent / 3)) / (largest || 1);
  const at = ({ index, length, cos, sin }: Member, { s, value }: DiagramPoint): Point => {
    const [start] = geometry.corners[index];
    return place({
      x: geometry.x[start] + s * length * cos + scale * value * sin,
      y: geometry.y[start] + s * length * sin - scale * value * cos,
    });
  };
  const values = diagrams.flatMap(({ member, forces }) =>
    keyPoints('moment', forces).map((point) => ({ member, point })),
  );
  const labels = values
    .filter(({ point }) => Math.abs(point.value) > LEAST_LABELLED * largest)
    .sort((a, b) => Math.abs(b.point.value) - Math.abs(a.point.value))
    .slice(0, 2 * MOST_LABELS)
    .map(({ member, point }) =>
      label(formatNumber(Math.abs(point.value), 3), at(member, point), 'middle', INK.text, 6.5),
    );
  return [
    ...diagrams.map(({ member, points }) => ({
      lines: [[{ s: 0, value: 0 }, ...points, { s: 1, value: 0 }].map((point) => at(member, point))],
      fill: TINTS[3],
      stroke: SERIES_COLOURS[1],
      width: 0.5,
    })),
    ...lineMarks(scene),
    ...uncrowded(labels).flatMap((mark) => {
      const room = widthOf(mark.text, mark.size) + 1;
      return [
        { lines: [rectangle(mark.x - room / 2, mark.y - 0.85 * mark.size, room, mark.size)], fill: '#ffffff' },
        mark,
      ];
    }),
  ];
}

export function planeFigure(
  model: PlaneModel,
  { width, height: mostHeight, title, displacement, contour, moments }: PlaneOptions,
): Figure {
  const geometry = geometryOf(model);
  const { left, right, bottom, top } = geometry.bounds;
  const sway = displacement || moments ? 0.08 * geometry.extent : 0;
  const box = { left: left - sway, right: right + sway, bottom: bottom - sway / 2, top: top + sway };
  const room = width - (contour ? LEGEND_WIDTH : 0);
  const height = Math.min(
    mostHeight,
    Math.max(contour ? 160 : 70, 40 + (room * (box.top - box.bottom)) / (box.right - box.left || 1e-300)),
  );
  const view = fitted(box, { width: room, height }, 16);
  const place = ({ x, y }: Point): Point => ({ x: screenX(view, x), y: screenY(view, y) });
  const sceneOf = (shape: Shape): Scene => ({
    geometry,
    shape,
    place,
    node: (index) => place({ x: shape.x[index], y: shape.y[index] }),
  });
  const rest = sceneOf(geometry);
  const scene = displacement
    ? sceneOf(displacedShape(geometry, displacement, automaticScale(model, displacement)))
    : rest;

  const faint = [
    ...geometry.members.map((member) => geometry.corners[member].map(rest.node)),
    ...[...outlinesOf(geometry).values()].flat().map((loop) => loopOf(rest, loop)),
  ];
  const isLabelled = !displacement && !contour && !moments && model.nodes.length <= MOST_LABELS;
  const marks: Mark[] = [
    ...(contour ? contourMarks(scene, contour, room) : solidMarks(scene)),
    { lines: displacement ? faint : [], stroke: INK.rule, width: 0.6 },
    ...(moments ? momentMarks(scene, moments) : lineMarks(scene)),
    ...supportMarks(scene),
    ...(displacement ? [] : endMarks(scene)),
    ...(isLabelled
      ? model.nodes.map(({ id }, index) =>
          label(
            shortened(id, 6.5, 40),
            { x: rest.node(index).x + 3, y: rest.node(index).y - 4 },
            'start',
            INK.muted,
            6.5,
          ),
        )
      : []),
    ...(isLabelled ? memberLabels(rest) : []),
    ...(title ? [label(title, { x: width / 2, y: height + 6 }, 'middle')] : []),
  ];
  return { width, height: height + (title ? 14 : 0), marks };
}
