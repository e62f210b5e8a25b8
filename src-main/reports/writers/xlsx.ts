import writeExcelFile, { type SheetData } from 'write-excel-file/node';
import { plural } from '@shared/format';
import { badInput } from '@shared/problems';
import { headingOf, type Table } from '@shared/tables';
import { printable } from '../document';

const MOST_ROWS = 1_048_576;
const MOST_CELLS = 5_000_000;
const [LONGEST_NAME, LONGEST_TEXT] = [31, 32_767];

/** Excel takes 31 characters, not all of them, and no name twice in any case. */
function sheetNames(sheets: Table[][]): string[] {
  const taken = new Set(['history']);
  return sheets.map(([{ label }]) => {
    const stem =
      printable(label)
        .replace(/[\\/?*:[\]'"<>&\s]+/g, ' ')
        .trim() || 'Sheet';
    for (let count = 1; ; count++) {
      const suffix = count > 1 ? ` ${count}` : '';
      const name = printable(stem.slice(0, LONGEST_NAME - suffix.length)).trim() + suffix;
      if (!taken.has(name.toLowerCase())) return taken.add(name.toLowerCase()) && name;
    }
  });
}

/** A text cell is never read as a formula. */
function dataOf(tables: Table[]): SheetData {
  const text = (value: string, fontWeight?: 'bold'): object => ({
    type: String,
    value: printable(value.slice(0, LONGEST_TEXT)),
    fontWeight,
  });
  return tables.flatMap(({ columns, rows }, k) => [
    ...(k > 0 ? [[]] : []),
    columns.map((column) => text(headingOf(column), 'bold')),
    ...rows.map((row) =>
      row.map((cell) => (typeof cell === 'string' ? text(cell) : Number.isFinite(cell) ? cell : null)),
    ),
  ]) as SheetData;
}

/** Each sheet holds its tables one below the other, and is named after the first. */
export function writeXlsx(sheets: Table[][]): Promise<Buffer> {
  const tables = sheets.flat();
  const cells = tables.reduce((sum, { rows, columns }) => sum + rows.length * columns.length, 0);
  if (cells > MOST_CELLS || tables.some(({ rows }) => rows.length >= MOST_ROWS)) {
    throw badInput(
      `The histories are too long for a workbook, which takes ${plural(MOST_ROWS, 'row')} a sheet and ${plural(MOST_CELLS, 'cell')}. Export CSV files instead.`,
    );
  }
  const names = sheetNames(sheets);
  const widthsOf = (own: Table[]): { width: number }[] =>
    Array.from({ length: Math.max(...own.map(({ columns }) => columns.length)) }, (_, k) => {
      const texts = own.flatMap(({ columns, rows }) =>
        columns[k] ? [headingOf(columns[k]), ...rows.slice(0, 100).map((row) => row[k])] : [],
      );
      return {
        width: Math.min(45, Math.max(13, ...texts.map((cell) => (typeof cell === 'string' ? cell.length + 2 : 0)))),
      };
    });
  return writeExcelFile(
    sheets.map((own, k) => ({
      sheet: names[k],
      data: dataOf(own),
      columns: widthsOf(own),
      stickyRowsCount: own.length === 1 ? 1 : 0,
    })),
  ).toBuffer();
}
