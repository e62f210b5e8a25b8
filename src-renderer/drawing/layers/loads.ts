import { formatNumber } from '@shared/format';
import { indexById } from '@shared/project/items';
import type { LoadOf, StaticLoad } from '@shared/project/loads';
import { centreOf } from '@shared/presentation/drawing/geometry';
import { nodePixel, placed, strokeIn, traceLine, write, type Scene } from '../scene';
import type { Point } from '@shared/presentation/drawing/view';

const NODAL_PIXELS = 38;
const SPREAD_PIXELS = 22;
const ARROW_EVERY = 15;
const MOST_ARROWS = 400;
const MOST_LABELLED = 40;
const HEAD = new Path2D('M0,0 l-6,-2.6 v5.2 z');
const MOMENT = new Path2D('M0,15 A15,15 0 1 0 -15,0 m-3.5,-5 l3.5,6 l4,-5.5');

/** On the screen, where y is down. */
const AXES = { x: { x: 1, y: 0 }, y: { x: 0, y: -1 } };
const along = (from: Point, unit: Point, by: number): Point => ({ x: from.x + by * unit.x, y: from.y + by * unit.y });

/** Draws an arrow that ends at `tip`, and returns its tail. A negative length turns it round. */
function arrow({ pen, palette }: Scene, tip: Point, unit: Point, length: number): Point {
  const tail = along(tip, unit, -length);
  if (Math.abs(length) < 4) return tail;
  pen.beginPath();
  traceLine(pen, [tail, tip]);
  strokeIn(pen, palette.load, 1.25);
  pen.fillStyle = palette.load;
  placed(pen, tip, Math.atan2(tip.y - tail.y, tip.x - tail.x), () => pen.fill(HEAD));
  return tail;
}

/** `largest` is the largest value among the loads of its type, which arrows are in proportion to. */
interface Sizing {
  largest: number;
  labelled: boolean;
}

function paintNodal(scene: Scene, { node: id, dof, value }: LoadOf<'nodal'>, { largest, labelled }: Sizing): void {
  const { pen, palette } = scene;
  const node = scene.geometry.nodeIndex.get(id);
  if (node === undefined || value === 0) return;
  const at = nodePixel(scene, node);
  let labelAt = { x: at.x, y: at.y + 24 };
  if (dof === 'rz') {
    placed(pen, at, 0, () => {
      pen.scale(Math.sign(value), 1);
      pen.strokeStyle = palette.load;
      pen.lineWidth = 1.4;
      pen.stroke(MOMENT);
    });
  } else {
    const length = Math.sign(value) * NODAL_PIXELS * Math.max(0.4, Math.abs(value) / largest);
    const tail = arrow(scene, along(at, AXES[dof], -8 * Math.sign(value)), AXES[dof], length);
    labelAt = { x: tail.x, y: tail.y + (dof === 'y' && value > 0 ? 8 : -8) };
  }
  if (labelled) write(scene, formatNumber(Math.abs(value)), labelAt, palette.load);
}

/** 1 if the solid on the edge between two nodes lies to its left, and −1 if to its right. */
function sideOfSolid({ geometry }: Scene, from: number, to: number): number {
  const { corners, solids, x, y } = geometry;
  const solid = solids.find((index) => corners[index].includes(from) && corners[index].includes(to));
  if (solid === undefined) return 1;
  const [cx, cy] = centreOf(corners[solid], geometry);
  return Math.sign((x[to] - x[from]) * (cy - y[from]) - (y[to] - y[from]) * (cx - x[from]));
}

function paintSpread(scene: Scene, load: LoadOf<'distributed' | 'traction'>, nodes: number[], sizing: Sizing): void {
  if (nodes.length < 2) return;
  const { direction, value, endValue = value } = load;
  const path = nodes.map((node) => nodePixel(scene, node));
  const lengths = path.slice(1).map(({ x, y }, k) => Math.hypot(x - path[k].x, y - path[k].y));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const side = direction === 'pressure' ? sideOfSolid(scene, nodes[0], nodes[1]) : 1;
  const count = Math.min(MOST_ARROWS, Math.ceil(total / ARROW_EVERY));
  const tails: Point[] = [];
  for (let k = 0, piece = 0, passed = 0; total > 0 && k <= count; k++) {
    const distance = (total * k) / count;
    while (piece < lengths.length - 1 && passed + lengths[piece] < distance) passed += lengths[piece++];
    const [from, to, length] = [path[piece], path[piece + 1], lengths[piece] || 1];
    const tangent = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
    const left = { x: side * tangent.y, y: -side * tangent.x };
    const unit = { ...AXES, axial: tangent, tangential: tangent, transverse: left, pressure: left }[direction];
    const share = (value + ((endValue - value) * k) / count) / sizing.largest;
    const tip = along(from, tangent, distance - passed);
    // Arrows that run along the line stand beside it, and are short enough to stay apart.
    const isAlong = Math.abs(unit.x * tangent.x + unit.y * tangent.y) > 0.95;
    tails.push(arrow(scene, isAlong ? along(tip, left, 6) : tip, unit, share * (isAlong ? 12 : SPREAD_PIXELS)));
  }
  scene.pen.beginPath();
  traceLine(scene.pen, tails);
  strokeIn(scene.pen, scene.palette.load, 0.75);
  if (!sizing.labelled || tails.length === 0 || total < 30) return;
  const text = [...new Set([value, endValue])].map((each) => formatNumber(Math.abs(each))).join(' to ');
  const middle = tails[tails.length >> 1];
  const [first, last] = [path[0], path.at(-1)!];
  const isSteep = Math.abs(last.y - first.y) > Math.abs(last.x - first.x);
  const outwards = Math.sign(middle.x - (first.x + last.x) / 2) * (scene.pen.measureText(text).width / 2 + 8);
  write(scene, text, { x: middle.x + (isSteep ? outwards : 0), y: middle.y - 7 }, scene.palette.load);
}

/** A load on the whole model is one arrow, in the corner. */
function paintField(scene: Scene, load: LoadOf<'self-weight' | 'body'>, position: number): void {
  const value = load.type === 'body' ? load.value : load.factor;
  const text = load.type === 'body' ? `body ${formatNumber(Math.abs(value))}` : `${formatNumber(Math.abs(value))} g`;
  const centre = { x: 20, y: 20 + 28 * position };
  arrow(scene, along(centre, AXES[load.direction], 10 * Math.sign(value)), AXES[load.direction], 20 * Math.sign(value));
  write(scene, text, { x: 36 + scene.pen.measureText(text).width / 2, y: centre.y }, scene.palette.load);
}

export function paintLoads(scene: Scene, loads: readonly StaticLoad[]): void {
  const { model, corners, nodeIndex } = scene.geometry;
  const elements = loads.some(({ type }) => type === 'distributed') ? indexById(model.elements) : undefined;
  const largest = { nodal: Number.MIN_VALUE, distributed: Number.MIN_VALUE, traction: Number.MIN_VALUE };
  for (const load of loads) {
    if (load.type === 'body' || load.type === 'self-weight' || (load.type === 'nodal' && load.dof === 'rz')) continue;
    const end = load.type === 'nodal' ? 0 : (load.endValue ?? 0);
    largest[load.type] = Math.max(largest[load.type], Math.abs(load.value), Math.abs(end));
  }
  let fields = 0;
  for (const load of loads) {
    if (load.type === 'body' || load.type === 'self-weight') {
      paintField(scene, load, fields++);
      continue;
    }
    const sizing = { largest: largest[load.type], labelled: loads.length <= MOST_LABELLED };
    if (load.type === 'nodal') paintNodal(scene, load, sizing);
    else if (load.type === 'distributed') paintSpread(scene, load, corners[elements!.get(load.element)!] ?? [], sizing);
    else {
      const nodes = load.nodes.flatMap((id) => nodeIndex.get(id) ?? []);
      paintSpread(scene, load, nodes, sizing);
    }
  }
}
