import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { encodePNGToStream, make } from 'pureimage';
import type { Point } from '@shared/presentation/drawing/view';
import { FONT, widthOf } from '../font';
import type { Figure, Label, Path } from './figure';

const PIXELS_A_POINT = 2.5;
const DASH = 4;

/** A glyph's curves are so small that the middle of each will do. */
function outlinesOf({ text, x, y, size, anchor, turned }: Label): Point[][] {
  const lines: Point[][] = [];
  const scale = size / FONT.unitsPerEm;
  let start = -widthOf(text, size) * { start: 0, middle: 0.5, end: 1 }[anchor];
  for (const letter of text) {
    const glyph = FONT.glyphForCodePoint(letter.codePointAt(0)!);
    const place = (u: number, v: number): Point =>
      turned ? { x: x - v * scale, y: y - start - u * scale } : { x: x + start + u * scale, y: y - v * scale };
    for (const { command, args } of glyph.path.commands) {
      if (command === 'closePath') continue;
      if (command === 'moveTo') lines.push([]);
      const [line, end] = [lines.at(-1)!, place(args.at(-2)!, args.at(-1)!)];
      const [from, control] = [line.at(-1)!, place(args[0], args[1])];
      if (command === 'quadraticCurveTo')
        line.push({ x: (from.x + 2 * control.x + end.x) / 4, y: (from.y + 2 * control.y + end.y) / 4 });
      line.push(end);
    }
    start += glyph.advanceWidth * scale;
  }
  return lines;
}

/** A stroke as a quadrilateral for each of its pieces, which the rasteriser fills more evenly than it strokes. */
function strokesOf({ lines, width = 1, dashed }: Path): Point[][] {
  let run = 0;
  return lines.flatMap((line) =>
    line.slice(1).flatMap((to, k) => {
      const from = line[k];
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      const [dx, dy] = [to.x - from.x, to.y - from.y].map(
        (side) => ((Math.max(width, 1 / PIXELS_A_POINT) / 2) * side) / length,
      );
      const pieces = length === 0 ? 0 : dashed ? Math.ceil(length) : 1;
      return Array.from({ length: pieces }, (_, piece) => {
        const corner = (end: number, side: number): Point => {
          const share = (piece + end) / pieces;
          return { x: from.x + share * (to.x - from.x) + side * dy, y: from.y + share * (to.y - from.y) - side * dx };
        };
        return [corner(0, 1), corner(1, 1), corner(1, -1), corner(0, -1)];
      }).filter(() => !dashed || (run += length / pieces) % (1.6 * DASH) < DASH);
    }),
  );
}

/** For readers of a DOCX file that cannot show its SVG figures. */
export async function pngOf({ width, height, marks }: Figure): Promise<Buffer> {
  const bitmap = make(Math.ceil(width * PIXELS_A_POINT), Math.ceil(height * PIXELS_A_POINT));
  bitmap.data.fill(255);
  const pen = bitmap.getContext('2d');
  function fill(shapes: Point[][], colour: string): void {
    if (shapes.length === 0) return;
    pen.fillStyle = colour;
    pen.beginPath();
    for (const shape of shapes) {
      [...shape, shape[0]].forEach(({ x, y }, k) =>
        pen[k === 0 ? 'moveTo' : 'lineTo'](x * PIXELS_A_POINT, y * PIXELS_A_POINT),
      );
    }
    pen.fill();
  }
  for (const mark of marks) {
    if ('text' in mark) fill(outlinesOf(mark), mark.colour);
    else if (mark.fill) fill(mark.lines, mark.fill);
    if ('stroke' in mark && mark.stroke) for (const piece of strokesOf(mark)) fill([piece], mark.stroke);
  }
  const stream = new PassThrough();
  const [bytes] = await Promise.all([buffer(stream), encodePNGToStream(bitmap, stream, { deflateLevel: 3 })]);
  return bytes;
}
