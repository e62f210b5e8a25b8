import { formatNumber } from '@shared/format';
import type { DiagramKind, DiagramPoint } from '@shared/member-diagrams';
import { reaches, type Geometry } from '@shared/presentation/drawing/geometry';
import { fillIn, strokeIn, traceLine, write, type Scene } from '../scene';
import type { Point } from '@shared/presentation/drawing/view';
import { memberPixels } from './members';

export interface DiagramCurve {
  /** The place of its member among the model's elements. */
  index: number;
  points: DiagramPoint[];
  /** Those whose values are written, where there is room. */
  marked: DiagramPoint[];
}

export interface Diagram {
  kind: DiagramKind;
  curves: DiagramCurve[];
  /** The value that is drawn `height` away from its member, in the model's lengths. */
  largest: number;
  height: number;
  /** Its values have no sign, and are drawn on both sides. */
  unsigned?: boolean;
}

const MOST_LABELS = 150;
/** The share of the largest value from which one is written, and the same where members span under `ROOMY` pixels. */
const [LEAST_LABELLED, LEAST_IN_A_CROWD, ROOMY] = [0.01, 0.4, 100];
const LINE = 12;
const END_INSET = 16;

/** Two fifths of the distance between neighbouring members, however finely they are divided. */
export function diagramHeight({ members, corners, x, y, bounds, extent }: Geometry): number {
  const lengthOf = ([i, j]: number[]): number => Math.hypot(x[j] - x[i], y[j] - y[i]);
  const length = members.reduce((sum, member) => sum + lengthOf(corners[member]), 0);
  const apart = (2 * (bounds.right - bounds.left) * (bounds.top - bounds.bottom)) / length;
  return apart > 1e-3 * extent ? Math.min(0.16 * extent, Math.max(0.4 * apart, 0.02 * extent)) : 0.16 * extent;
}

/** A member on the screen, with the unit vectors along it and towards where positive values go. */
interface Axis {
  length: number;
  along: Point;
  out: Point;
  at(point: DiagramPoint): Point;
}

function axisOf(scene: Scene, { kind, largest, height }: Diagram, index: number): Axis {
  const { geometry, view } = scene;
  const line = memberPixels(scene, index);
  const [dx, dy] = [line.at(-1)!.x - line[0].x, line.at(-1)!.y - line[0].y];
  const length = Math.hypot(dx, dy) || 1;
  // A moment goes on the side that it stretches. The others go up or left, whichever way the member is numbered.
  const [i, j] = geometry.corners[index];
  const isForward = (geometry.x[j] - geometry.x[i] || geometry.y[j] - geometry.y[i]) > 0;
  const left = kind !== 'moment' && isForward ? 1 : -1;
  const out = { x: (left * dy) / length, y: (-left * dx) / length };
  const pixels = largest > 0 ? (view.zoom * height) / largest : 0;
  function at({ s, value }: DiagramPoint): Point {
    const piece = Math.min(line.length - 2, Math.floor(s * (line.length - 1)));
    const [from, to, share] = [line[piece], line[piece + 1], s * (line.length - 1) - piece];
    return {
      x: from.x + share * (to.x - from.x) + pixels * value * out.x,
      y: from.y + share * (to.y - from.y) + pixels * value * out.y,
    };
  }
  return { length, along: { x: dx / length, y: dy / length }, out, at };
}

/** The stretches of a curve that have one sign, each from the axis and back to it. */
function lobesOf(points: DiagramPoint[]): { sign: number; points: DiagramPoint[] }[] {
  const lobes = [{ sign: 0, points: [{ s: 0, value: 0 }] }];
  points.forEach((point, k) => {
    const sign = Math.sign(point.value);
    if (sign * lobes.at(-1)!.sign < 0) {
      const before = points[k - 1];
      const zero = { s: before.s + ((point.s - before.s) * before.value) / (before.value - point.value), value: 0 };
      lobes.at(-1)!.points.push(zero);
      lobes.push({ sign, points: [zero] });
    }
    lobes.at(-1)!.sign ||= sign;
    lobes.at(-1)!.points.push(point);
  });
  lobes.at(-1)!.points.push({ s: 1, value: 0 });
  return lobes;
}

function curvesInView({ geometry, shape, visible }: Scene, { curves }: Diagram): DiagramCurve[] {
  return curves.filter(({ index }) => reaches(geometry.corners[index], shape, visible));
}

export function paintDiagram(scene: Scene, diagram: Diagram): void {
  const { pen, palette } = scene;
  const isPlain = diagram.kind === 'moment' || diagram.unsigned;
  for (const { index, points } of curvesInView(scene, diagram)) {
    const { at } = axisOf(scene, diagram, index);
    for (const lobe of lobesOf(points)) {
      const [first, last] = [lobe.points[0].s, lobe.points.at(-1)!.s];
      const back = [0.75, 0.5, 0.25, 0].map((share) => ({ s: first + share * (last - first), value: 0 }));
      const colour = isPlain || lobe.sign > 0 ? palette.tie : palette.member;
      pen.beginPath();
      traceLine(pen, [...lobe.points, ...back].map(at));
      fillIn(pen, colour, 0.35);
      strokeIn(pen, colour, 1);
    }
  }
}

/** The largest first, and none over another. A moment's side shows its sign. */
export function paintDiagramValues(scene: Scene, diagram: Diagram): void {
  const { pen, palette } = scene;
  const labels = curvesInView(scene, diagram)
    .flatMap(({ index, marked }) => marked.map((point) => ({ index, point, size: Math.abs(point.value) })))
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_LABELS);
  const least = (scene.room < ROOMY && labels.length > 40 ? LEAST_IN_A_CROWD : LEAST_LABELLED) * (labels[0]?.size ?? 0);
  const written: (Point & { half: number })[] = [];
  for (const { index, point, size } of labels) {
    if (size <= Math.max(least, 1e-6 * diagram.largest)) break;
    const { at, along, out, length } = axisOf(scene, diagram, index);
    if (length < 2 * END_INSET && written.length > 1) continue;
    const text = formatNumber(diagram.kind === 'moment' || diagram.unsigned ? size : point.value, 3);
    const half = pen.measureText(text).width / 2 + 3;
    const inset = (point.s === 0 ? 1 : point.s === 1 ? -1 : 0) * (Math.abs(along.x) * half + LINE * Math.abs(along.y));
    const away = Math.sign(point.value) * (Math.abs(out.x) * half + 0.6 * LINE * Math.abs(out.y));
    const tip = at(point);
    const [x, y] = [tip.x + inset * along.x + away * out.x, tip.y + inset * along.y + away * out.y];
    if (written.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < LINE)) continue;
    written.push({ x, y, half });
    write(scene, text, { x, y }, palette.ink);
  }
}
