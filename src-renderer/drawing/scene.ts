import type { Geometry } from '@shared/presentation/drawing/geometry';
import type { Shape } from '@shared/presentation/drawing/shape';
import { screenX, screenY, type Box, type Point, type View } from '@shared/presentation/drawing/view';

const TOKENS = {
  paper: '--surface',
  ink: '--text',
  muted: '--text-muted',
  faint: '--border-strong',
  member: '--series-1',
  load: '--series-2',
  link: '--series-3',
  tie: '--series-4',
  highlight: '--series-5',
  font: '--font',
} as const;
const TINTS = [1, 3, 4, 8, 6, 7].map((series) => `--series-${series}`);

export type Palette = Record<keyof typeof TOKENS, string> & { tints: string[] };

export function paletteOf(element: Element): Palette {
  const style = getComputedStyle(element);
  const read = (token: string): string => style.getPropertyValue(token).trim();
  const named = Object.fromEntries(Object.entries(TOKENS).map(([name, token]) => [name, read(token)]));
  return { ...(named as Record<keyof typeof TOKENS, string>), tints: TINTS.map(read) };
}

/** What every layer paints from. The pen works in CSS pixels. */
export interface Scene {
  pen: CanvasRenderingContext2D;
  palette: Palette;
  geometry: Geometry;
  shape: Shape;
  view: View;
  /** Anything outside this may be skipped. */
  visible: Box;
  /** The pixels that a typical element spans. */
  room: number;
}

export function pixelOf({ view }: Scene, { x, y }: Point): Point {
  return { x: screenX(view, x), y: screenY(view, y) };
}

export function nodePixel({ view, shape }: Scene, node: number): Point {
  return { x: screenX(view, shape.x[node]), y: screenY(view, shape.y[node]) };
}

export function isInView({ shape: { x, y }, visible }: Scene, node: number): boolean {
  return x[node] >= visible.left && x[node] <= visible.right && y[node] >= visible.bottom && y[node] <= visible.top;
}

export function traceLine(pen: CanvasPath, points: Point[]): void {
  points.forEach(({ x, y }, k) => (k === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y)));
}

/** Goes back to the first node by a line, since `closePath` slows down as a path grows. */
export function traceLoop({ pen, view, shape }: Scene, nodes: number[]): void {
  const last = nodes[nodes.length - 1];
  pen.moveTo(screenX(view, shape.x[last]), screenY(view, shape.y[last]));
  for (const node of nodes) pen.lineTo(screenX(view, shape.x[node]), screenY(view, shape.y[node]));
}

export function traceCircle(pen: CanvasPath, { x, y }: Point, radius: number): void {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

/** Paints in axes whose origin is the pixel `at`, turned clockwise by `angle`. */
export function placed(pen: CanvasRenderingContext2D, at: Point, angle: number, paint: () => void): void {
  pen.save();
  pen.translate(at.x, at.y);
  pen.rotate(angle);
  paint();
  pen.restore();
}

export function strokeIn(pen: CanvasRenderingContext2D, colour: string, width: number): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
}

export function fillIn(pen: CanvasRenderingContext2D, colour: string, opacity = 1): void {
  pen.fillStyle = colour;
  pen.globalAlpha = opacity;
  pen.fill();
  pen.globalAlpha = 1;
}

/** Centred on `at`, with a halo that keeps it readable over lines. */
export function write({ pen, palette }: Scene, text: string, at: Point, colour: string): void {
  pen.strokeStyle = palette.paper;
  pen.lineWidth = 3;
  pen.strokeText(text, at.x, at.y);
  pen.fillStyle = colour;
  pen.fillText(text, at.x, at.y);
}
