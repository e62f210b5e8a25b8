import Papa from 'papaparse';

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

export function delimitedText(rows: CsvCell[][], delimiter: string): string {
  const cell = (value: CsvCell): CsvCell =>
    typeof value !== 'number' ? value : Number.isFinite(value) ? tidyNumber(value) : null;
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

/** The byte-order mark tells Excel that it is UTF-8. */
export function csvFile(rows: CsvCell[][]): string {
  return `\uFEFF${delimitedText(rows, ',')}\r\n`;
}

/** One number a line and nothing else, as OpenSees reads a path. */
export function columnFile(values: ArrayLike<number>): string {
  return `${Array.from(values, tidyNumber).join('\n')}\n`;
}
