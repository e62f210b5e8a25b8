import { formatCount } from '@shared/format';
import { cellText, headingOf, type Fact, type Table } from '@shared/tables';
import type { Figure } from './figures/figure';

export type Tone = 'plain' | 'note' | 'warning' | 'failure';

export type Block =
  | { kind: 'heading'; level: 1 | 2 | 3; text: string }
  | { kind: 'text'; text: string; tone: Tone }
  | { kind: 'equations'; lines: string[] }
  | { kind: 'table'; caption: string; headings?: string[]; isLeft: boolean[]; rows: string[][] }
  | { kind: 'figure'; caption: string; figure: Figure };

export type TableBlock = Extract<Block, { kind: 'table' }>;

/** What every format is written from. All its strings are plain text. Each first-level heading starts a page. */
export interface Report {
  title: string;
  description: string;
  titleBlock: TableBlock;
  /** On every page: what ties it to its project. */
  footer: string;
  paper: 'A4' | 'Letter';
  blocks: Block[];
}

/** In points. Both papers take the same width of text. */
export const TEXT_WIDTH = 495;
export const PAPERS = { A4: { width: 595.28, height: 841.89 }, Letter: { width: 612, height: 792 } };

export const INK = { text: '#1b1f24', muted: '#5a6270', rule: '#c8cdd5', shade: '#eef1f5', accent: '#0b5394' };
export const TONES: Record<Tone, { colour: string; shade?: string }> = {
  plain: { colour: INK.text },
  note: { colour: INK.muted },
  warning: { colour: '#6b4500', shade: '#fff4d6' },
  failure: { colour: '#9c1c1c', shade: '#fde7e7' },
};

/** Without the control characters and half surrogates that XML cannot hold. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/(?!\n)[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

export const heading = (level: 1 | 2 | 3, text: string): Block => ({ kind: 'heading', level, text: printable(text) });
export const text = (content: string, tone: Tone = 'plain'): Block => ({
  kind: 'text',
  text: printable(content),
  tone,
});
export const equations = (...lines: string[]): Block => ({ kind: 'equations', lines });
export const figure = (caption: string, drawn: Figure): Block => ({
  kind: 'figure',
  caption: printable(caption),
  figure: drawn,
});

/** A table with no rows is left out. One of more than `most` is cut, and says so. */
export function table(caption: string, { columns, rows }: Omit<Table, 'label'>, most = Infinity): Block[] {
  if (rows.length === 0) return [];
  const cut = rows.length > most ? ` (the first ${most} of ${formatCount(rows.length)})` : '';
  return [
    {
      kind: 'table',
      caption: printable(caption) + cut,
      headings: columns.map((column) => printable(headingOf(column))),
      isLeft: columns.map(({ align }) => align === 'left'),
      rows: rows.slice(0, most).map((row) => row.map((cell, k) => printable(cellText(cell, columns[k])))),
    },
  ];
}

export function facts(all: Fact[]): TableBlock {
  const rows = all.flatMap(([name, value]) => (value ? [[printable(name), printable(value)]] : []));
  return { kind: 'table', caption: '', isLeft: [true, true], rows };
}

/** Numbers the first two levels of headings, the figures and the captioned tables. */
export function numbered(blocks: Block[]): Block[] {
  const count = { chapter: 0, section: 0, figure: 0, table: 0 };
  return blocks.map((block) => {
    if (block.kind === 'figure') return { ...block, caption: `Figure ${++count.figure}. ${block.caption}` };
    if (block.kind === 'table' && block.caption)
      return { ...block, caption: `Table ${++count.table}. ${block.caption}` };
    if (block.kind !== 'heading' || block.level === 3) return block;
    if (block.level === 2) return { ...block, text: `${count.chapter}.${++count.section}  ${block.text}` };
    count.section = 0;
    return { ...block, text: `${++count.chapter}  ${block.text}` };
  });
}

/** The headings that the table of contents lists, each with the name of its anchor. */
export function contentsOf({ blocks }: Report): { anchor: string; level: number; text: string }[] {
  return blocks.flatMap((block, index) =>
    block.kind === 'heading' && block.level < 3 ? [{ ...block, anchor: anchorOf(index) }] : [],
  );
}

export const anchorOf = (index: number): string => `part${index}`;
