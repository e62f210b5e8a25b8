import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline';
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline';
import { create, type Font } from 'fontkit';

const bytesOf = (dataUrl: string): Buffer => Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');

/** DejaVu has Latin, Greek and Cyrillic letters, subscripts and mathematical signs. */
export const FONT_FILES = { regular: bytesOf(regular), bold: bytesOf(bold) };
export const FONT = create(FONT_FILES.regular) as Font;
/** For formats that name a font instead of holding it. Arial is about as wide. */
export const FONT_FAMILY = "'DejaVu Sans Condensed', Arial, sans-serif";

export function widthOf(text: string, size: number): number {
  let width = 0;
  for (const letter of text) width += FONT.glyphForCodePoint(letter.codePointAt(0)!).advanceWidth;
  return (width * size) / FONT.unitsPerEm;
}

export function shortened(text: string, size: number, room: number): string {
  if (widthOf(text, size) <= room) return text;
  const letters = [...text].slice(0, Math.ceil((4 * room) / size));
  while (letters.length > 1 && widthOf(`${letters.join('')}…`, size) > room) letters.pop();
  return `${letters.join('')}…`;
}
