import { centreOf, reaches } from '@shared/presentation/drawing/geometry';
import { isInView, nodePixel, pixelOf, write, type Scene } from '../scene';
import type { Point } from '@shared/presentation/drawing/view';

const LEAST_ROOM = 44;
const MOST_LABELS = 600;
const LINE = 12;

/** Ids, where there is room: those of nodes first, and none over another. */
export function paintLabels(scene: Scene): void {
  const { pen, geometry, shape, visible, palette, room } = scene;
  if (room < LEAST_ROOM) return;
  const written: (Point & { half: number })[] = [];
  function label(text: string, colour: string, place: (half: number) => Point): void {
    if (written.length >= MOST_LABELS) return;
    const half = pen.measureText(text).width / 2 + 2;
    const { x, y } = place(half);
    if (written.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < LINE)) return;
    written.push({ x, y, half });
    write(scene, text, { x, y }, colour);
  }

  geometry.model.nodes.forEach(({ id }, node) => {
    if (!isInView(scene, node)) return;
    const { x, y } = nodePixel(scene, node);
    label(id, palette.ink, (half) => ({ x: x + half + 3, y: y - 10 }));
  });
  if (room < 2 * LEAST_ROOM) return;
  geometry.corners.forEach((nodes, index) => {
    if (!reaches(nodes, shape, visible)) return;
    const [x, y] = centreOf(nodes, shape);
    const at = pixelOf(scene, { x, y });
    const { id, type } = geometry.model.elements[index];
    // Beside a line, not on it: to the right of a steep one, and below any other.
    const [from, to] = nodes.map((node) => nodePixel(scene, node));
    const isSteep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
    const gap = type === 'link' ? 14 : 4;
    label(id, type === 'link' ? palette.link : palette.member, (half) => {
      if (nodes.length > 2) return at;
      return isSteep ? { x: at.x + half + gap, y: at.y } : { x: at.x, y: at.y + gap + LINE / 2 };
    });
  });
}
