import { printable } from '../document';
import type { Figure, Mark } from './figure';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

export function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (sign) => ENTITIES[sign]);
}

const short = (value: number): number => Math.round(100 * value) / 100;

function elementOf(mark: Mark): string {
  if ('text' in mark) {
    const { x, y, turned, size, colour, anchor, text } = mark;
    const place = `translate(${short(x)} ${short(y)})${turned ? ' rotate(-90)' : ''}`;
    return `<text transform="${place}" font-size="${size}" fill="${colour}" text-anchor="${anchor}">${escaped(text)}</text>`;
  }
  const { lines, stroke = 'none', width = 1, dashed, fill = 'none' } = mark;
  const data = lines
    .map((line) => (line.length > 1 ? `M${line.map(({ x, y }) => `${short(x)} ${short(y)}`).join('L')}` : ''))
    .join('');
  const dashes = dashed ? ' stroke-dasharray="4 2.5"' : '';
  return data && `<path d="${data}" fill="${fill}" stroke="${stroke}" stroke-width="${width}"${dashes}/>`;
}

export function svgOf({ width, height, marks }: Figure, fontFamily: string): string {
  const size = `width="${short(width)}" height="${short(height)}" viewBox="0 0 ${short(width)} ${short(height)}"`;
  const style = `font-family="${fontFamily}" stroke-linejoin="round" fill-rule="evenodd"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}><g ${style}>${marks.map(elementOf).join('')}</g></svg>`;
}
