import { indexById } from '@shared/project/items';
import type { SpringPlace } from '@shared/project/springs';
import { fillIn, nodePixel, strokeIn, traceCircle, type Scene } from '../scene';

/** A short text in a disc: at one end of a beam, or else in the middle of its element. */
export interface Mark extends SpringPlace {
  text: string;
  chosen?: boolean;
}

const RADIUS = 8;
/** Far enough from a joint that the discs of a girder and a column do not meet. */
const FROM_JOINT = 16;
const MOST_ALONG = 0.3;

export function paintMarks(scene: Scene, marks: readonly Mark[]): void {
  if (marks.length === 0) return;
  const { pen, palette, geometry } = scene;
  const indices = indexById(geometry.model.elements);
  // Where discs overlap, the chosen one and then the first show.
  const stacked = [...marks].reverse().sort((a, b) => Number(a.chosen ?? false) - Number(b.chosen ?? false));
  for (const { element, end, text, chosen } of stacked) {
    const [i, j] = (geometry.corners[indices.get(element) ?? -1] ?? []).map((node) => nodePixel(scene, node));
    if (!j) continue;
    const inset = Math.min(MOST_ALONG, FROM_JOINT / Math.hypot(j.x - i.x, j.y - i.y));
    const along = end === undefined ? 0.5 : end === 'i' ? inset : 1 - inset;
    const at = { x: i.x + along * (j.x - i.x), y: i.y + along * (j.y - i.y) };
    pen.beginPath();
    traceCircle(pen, at, Math.max(RADIUS, pen.measureText(text).width / 2 + 2) + (chosen ? 2 : 0));
    fillIn(pen, chosen ? palette.ink : palette.paper);
    strokeIn(pen, palette.load, 1.5);
    pen.fillStyle = chosen ? palette.paper : palette.ink;
    pen.fillText(text, at.x, at.y + 0.5);
  }
}
