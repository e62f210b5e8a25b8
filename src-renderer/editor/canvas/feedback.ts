import { formatNumber } from '@shared/format';
import { regionOf } from '@shared/project/regions';
import { fillIn, pixelOf, placed, strokeIn, traceCircle, traceLine, write, type Scene } from '../../drawing/scene';
import type { Point } from '@shared/presentation/drawing/view';
import { inRow, type Placing } from '../operations/copy';
import { nodesIn } from '../operations/move';
import { distance, rectangle } from '../operations/points';
import { meshNodesOf, pointRings, withWholeRegions } from '../regions';
import type { Snap } from '../snapping';
import type { Editor } from '../store';
import { TOOLS } from '../tools';
import type { Aim, Target } from '../tools/tool';
import { offsetOf, type Drag } from './gestures';
import { paintItems } from './selection';

const MOST_GHOST_LINES = 3000;
const CROSS = 'M-6,0 h12 M0,-6 v12';
const SQUARE = 'M-6,-6 h12 v12 h-12 z';
const SNAP_SIGNS: Record<Snap['kind'], string> = {
  node: SQUARE,
  midpoint: 'M0,-7 l7,12 h-14 z',
  member: 'M-5,-5 l10,10 m0,-10 l-10,10',
  grid: CROSS,
  free: CROSS,
};

function strokeLines(scene: Scene, lines: Point[][], width: number, dash: number[] = []): void {
  const { pen, palette } = scene;
  pen.beginPath();
  for (const line of lines) {
    const pixels = line.map((point) => pixelOf(scene, point));
    if (line.length > 1) traceLine(pen, pixels);
    else traceCircle(pen, pixels[0], 3);
  }
  pen.setLineDash(dash);
  strokeIn(pen, palette.highlight, width);
  pen.setLineDash([]);
}

/** The selection as it would be placed. In a move, whatever hangs on it stretches. */
function paintGhost(scene: Scene, editor: Editor, placings: Placing[], moves: boolean): void {
  const { model, corners, nodeIndex } = scene.geometry;
  const items = withWholeRegions(model, editor.selection);
  const [carried, elements] = [nodesIn(model, items), new Set(items.elements)];
  const isShown = (k: number): boolean =>
    moves
      ? model.elements[k].nodes.some((id) => carried.has(id)) && !regionOf(model, model.elements[k].id)
      : elements.has(model.elements[k].id);
  const runs = [
    ...corners
      .filter((nodes, k) => nodes.length > 0 && isShown(k))
      .map((run) => (run.length > 2 ? [...run, run[0]] : run)),
    ...items.nodes.map((id) => [nodeIndex.get(id)!]),
  ];
  const stride = Math.ceil((runs.length * placings.length) / MOST_GHOST_LINES);
  const lines = placings.flatMap(({ place }) =>
    runs
      .filter((_, k) => k % stride === 0)
      .map((run) => run.map((k) => model.nodes[k]).map((node) => (carried.has(node.id) ? place(node) : node))),
  );
  const handles = [...meshNodesOf(model).corners].flatMap(([id, at]) => (moves && carried.has(id) ? at : []));
  for (const region of model.regions ?? []) {
    const own = handles.filter((handle) => handle.region === region.id);
    const isWhole = items.regions.includes(region.id);
    for (const { place } of isWhole || own.length > 0 ? placings : []) {
      pointRings(region).forEach((ring, k) => {
        const isCarried = (at: number): boolean =>
          isWhole || own.some(({ hole = -1, corner }) => hole === k - 1 && corner === at);
        const image = ring.map((point, at) => (isCarried(at) ? place(point) : point));
        lines.push([...image, image[0]]);
      });
    }
  }
  strokeLines(scene, lines, lines.length > 300 ? 0.5 : 1.5, lines.length > 300 ? [] : [5, 4]);
}

function paintSnap(scene: Scene, snap: Snap): void {
  const { pen, palette } = scene;
  pen.strokeStyle = SNAP_SIGNS[snap.kind] === CROSS ? palette.ink : palette.highlight;
  pen.lineWidth = 1.5;
  placed(pen, pixelOf(scene, snap), 0, () => pen.stroke(new Path2D(SNAP_SIGNS[snap.kind])));
}

function paintTarget(scene: Scene, { point, line, ...items }: Target = {}): void {
  if (line) return strokeLines(scene, [line], 4);
  if (point) paintSnap(scene, point as Snap);
  paintItems(scene, items);
}

function paintBox(scene: Scene, from: Point, to: Point): void {
  strokeLines(scene, [[...rectangle(from, to), from]], 1, to.x < from.x ? [5, 4] : []);
  fillIn(scene.pen, scene.palette.highlight, 0.1);
}

function measure(scene: Scene, text: string, at: Point): void {
  const { x, y } = pixelOf(scene, at);
  write(scene, text, { x: x + 14 + scene.pen.measureText(text).width / 2, y: y + 16 }, scene.palette.ink);
}

/** What the next click or the end of the drag would do. `unit` is that of length. */
export function paintFeedback(scene: Scene, editor: Editor, unit: string, aim?: Aim, drag?: Drag): void {
  const tool = TOOLS[editor.tool];
  if (editor.action) paintGhost(scene, editor, editor.placings, editor.action === 'move');
  const points = drag?.kind === 'line' ? [drag.from] : editor.points;
  const path = aim && points.length > 0 ? [...points, aim.snap] : points;
  if (path.length > 0) strokeLines(scene, [tool.outline?.(path, drag?.kind === 'line') ?? path], 2);
  if (!aim || drag?.kind === 'pan') return;
  if (drag?.kind === 'box') return paintBox(scene, drag.from, aim.cursor);
  if (tool.target && !drag) {
    paintTarget(scene, tool.target(editor, aim));
    return;
  }
  paintSnap(scene, aim.snap);
  const from = drag?.from ?? points.at(-1);
  if (!from) return;
  const by = offsetOf(from, aim.snap);
  if (drag?.kind === 'move') paintGhost(scene, editor, inRow(by, 1), true);
  const degrees = (Math.atan2(by.y, by.x) * 180) / Math.PI;
  const text =
    drag && (drag.kind === 'move' || tool.drag)
      ? `${formatNumber(by.x, 6)}, ${formatNumber(by.y, 6)} ${unit}`
      : `${formatNumber(distance(from, aim.snap), 5)} ${unit}, ${formatNumber(degrees, 3)}°`;
  measure(scene, text, aim.snap);
}

/** The keyboard's cursor, which has no pointer to show where it is. */
export function paintCursor(scene: Scene, at: Point): void {
  paintSnap(scene, { ...at, kind: 'free' });
}
