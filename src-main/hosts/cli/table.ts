import { formatNumber } from '@shared/format';
import { headingOf, type Table } from '@shared/tables';
import { harmless } from './output';

export type Cell = string | number | null | undefined;

/** A column's title with its unit, if it has one: "Period (s)". */
export function heading(title: string, unit: string): string {
  return headingOf({ title, unit });
}

/** Columns of numbers are aligned right, and columns of text left. */
export function formatTable(headings: string[], rows: Cell[][], digits?: number): string {
  const texts = rows.map((row) =>
    row.map((cell) =>
      typeof cell === 'string' ? harmless(cell.replace(/[\t\r\n]+/g, ' ')) : formatNumber(cell, digits),
    ),
  );
  const columns = headings.map((title, column) => ({
    width: texts.reduce((widest, row) => Math.max(widest, row[column].length), title.length),
    isText: rows.every((row) => typeof row[column] === 'string'),
  }));
  const line = (cells: string[]): string =>
    columns
      .map(({ width, isText }, column) => (isText ? cells[column].padEnd(width) : cells[column].padStart(width)))
      .join('  ')
      .trimEnd();
  return [headings, columns.map(({ width }) => '-'.repeat(width)), ...texts].map(line).join('\n');
}

export function formatLabelled({ label, columns, rows }: Table): string {
  const cells = rows.map((row) =>
    row.map((cell, k) => (typeof cell === 'number' ? Number(cell.toPrecision(columns[k].digits ?? 4)) : cell)),
  );
  return `${label}\n${formatTable(columns.map(headingOf), cells, 8)}`;
}
