import Papa from 'papaparse';
import { headingOf, type Table } from '../tables';

export type CsvCell = string | number | null | undefined;

export interface NamedColumn {
  /** With its unit, as in "Time (s)". */
  title: string;
  values: ArrayLike<CsvCell>;
}

/** Twelve figures drop the rounding of 3 × 0.1, and keep all that was computed. */
export const tidyNumber = (value: number): number => Number(value.toPrecision(12));

/** Text that a spreadsheet would run as a formula, which an apostrophe then keeps as text. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** Twelve figures, or as many as give the same number when read back. */
type Precision = 'tidy' | 'exact';

export function delimitedText(rows: CsvCell[][], delimiter: string, precision: Precision = 'tidy'): string {
  const written = precision === 'tidy' ? tidyNumber : Number;
  const cell = (value: CsvCell): CsvCell =>
    typeof value !== 'number' ? value : Number.isFinite(value) ? written(value) : null;
  return Papa.unparse(
    rows.map((row) => row.map(cell)),
    { delimiter, escapeFormulae: FORMULA },
  );
}

/** The titles, and then the values. Short columns end in empty cells. */
export function rowsOfColumns(columns: NamedColumn[]): CsvCell[][] {
  const length = Math.max(0, ...columns.map(({ values }) => values.length));
  return [
    columns.map(({ title }) => title),
    ...Array.from({ length }, (_, row) => columns.map(({ values }) => values[row])),
  ];
}

/** The headings with their units, and then the rows. */
export function rowsOfTable({ columns, rows }: Table): CsvCell[][] {
  // A number that a table holds as text, to line it up, would get a formula's apostrophe if it is negative.
  const revived = (cell: CsvCell, k: number): CsvCell =>
    typeof cell === 'string' && columns[k].align !== 'left' && /^-\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell;
  return [columns.map(headingOf), ...rows.map((row) => row.map(revived))];
}

/** The byte-order mark tells Excel that it is UTF-8. */
export function csvFile(rows: CsvCell[][], precision?: Precision): string {
  return `\uFEFF${delimitedText(rows, ',', precision)}\r\n`;
}

/** One number a line and nothing else, as OpenSees reads a path. */
export function columnFile(values: ArrayLike<number>): string {
  return `${Array.from(values, tidyNumber).join('\n')}\n`;
}
