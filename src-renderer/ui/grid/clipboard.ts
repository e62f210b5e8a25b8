import Papa from 'papaparse';

const NUMBER = /^[+\-−]?[.,]?\d[\d.,]*(e[+-]?\d+)?$/i;
const ONE_NUMBER_WITH_COMMAS = /^[^,]*\d,\d[^,]*$|^[+-]?\d{1,3}(,\d{3})+(\.\d+)?( [^,]*)?$/;
const GROUPED_BY_SPACES = /^[+-]?\d{1,3}( \d{3})+([.,]\d+)?$/;

/** "[2 -1; -1 2]" and "[[2, -1], [-1, 2]]", as MATLAB and Python print a matrix. */
function splitBrackets(text: string): string[][] {
  return text
    .split(/[;\n\]]/)
    .map((row) => row.split(/[\s,[]+/).filter(Boolean))
    .filter((row) => row.length > 0);
}

function split(text: string): string[][] {
  const by = (delimiter: string): string[][] => Papa.parse<string[]>(text, { delimiter }).data;
  if (/^\s*\[[\s[]*[-+.\d][^]*\]\s*$/.test(text)) return splitBrackets(text);
  if (text.includes('\t')) return by('\t');
  if (text.includes(';')) return by(';');
  const lines = text.trim().split(/\s*[\r\n]\s*/);
  const words = lines.map((line) => line.split(/ +/));
  const isOneNumber = lines.length === 1 && GROUPED_BY_SPACES.test(lines[0]);
  const isSpaced = words.every(
    (row) => row.length > 1 && row.every((word) => NUMBER.test(word) && !word.endsWith(',')),
  );
  if (isSpaced && !isOneNumber) return words;
  // A single column of numbers with decimal commas is not comma-separated.
  return by(lines.some((line) => line.includes(',') && !ONE_NUMBER_WITH_COMMAS.test(line)) ? ',' : '\t');
}

/** The cells of what a spreadsheet, a text file or a program put on the clipboard, without blank rows at the ends. */
export function parseBlock(text: string): string[][] {
  const rows = split(text).map((row) => row.map((cell) => cell.trim()));
  const isFilled = (row: string[]): boolean => row.some(Boolean);
  return rows.slice(rows.findIndex(isFilled), rows.findLastIndex(isFilled) + 1);
}

/** Text that a spreadsheet would run as a formula gets an apostrophe, which keeps it text. */
export function formatBlock(rows: string[][]): string {
  // A lone column has no tabs, so its commas would be read back as separators.
  const quotes = (cell: string): boolean => rows[0].length === 1 && cell.includes(',');
  return Papa.unparse(rows, {
    delimiter: '\t',
    newline: '\n',
    quotes,
    escapeFormulae: /^(?!-[\d.]+(e[+-]?\d+)?$)[=+\-@]/,
  });
}
