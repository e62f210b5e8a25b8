import { badInput } from '@shared/problems';
import { cellText, headingOf, type Table } from '@shared/tables';
import { inLight, svgDocument, tag, textWidth, type Svg } from './picture';

const MOST_ROWS = 300;
const FONT_SIZE = 12;
const ROW_HEIGHT = 22;
const PADDING = 10;

/** The table with its numbers rounded as the window shows them. */
export function tableSvg({ label, columns, rows }: Table): Svg {
  if (rows.length > MOST_ROWS) {
    throw badInput(`"${label}" has ${rows.length} rows, and a picture holds at most ${MOST_ROWS}. Save it as CSV.`);
  }
  const lines = [columns.map(headingOf), ...rows.map((row) => row.map((cell, k) => cellText(cell, columns[k])))];
  const edges = [0];
  columns.forEach((_, k) => {
    edges.push(edges[k] + 2 * PADDING + Math.max(...lines.map((line) => textWidth(line[k] ?? '', FONT_SIZE, 'bold'))));
  });
  const size = { width: edges.at(-1)!, height: lines.length * ROW_HEIGHT + 1 };
  const parts = inLight((token) =>
    lines.flatMap((line, row) => {
      const bottom = (row + 1) * ROW_HEIGHT;
      const look = {
        y: bottom - 7,
        fill: token('--text'),
        'font-size': FONT_SIZE,
        'font-weight': row ? undefined : 'bold',
      };
      const place = (k: number): Record<string, string | number> =>
        columns[k].align === 'left' ? { x: edges[k] + PADDING } : { x: edges[k + 1] - PADDING, 'text-anchor': 'end' };
      return [
        ...line.map((text, k) => tag('text', { ...place(k), ...look }, text)),
        tag('path', { d: `M0 ${bottom + 0.5}H${size.width}`, stroke: token(row ? '--border' : '--text-muted') }),
      ];
    }),
  );
  return svgDocument(label, size, parts);
}
