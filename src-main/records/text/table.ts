import { plural } from '@shared/format';
import type { Detected } from '@shared/motions';
import { badInput, type ProblemError } from '@shared/problems';
import { namesOf, SEPARATORS, type RecordOptions } from '@shared/project/record-options';
import { quoted, type Warn } from '../format';
import { detectDialect, numberPlaces, parseRow, spread, usualPlaces, type Dialect, type Row } from './dialect';
import { headingsOf } from './headings';

export interface Column {
  /** Empty when the file gives none. */
  heading: string;
  /** Among the file's cells, counted from 1. */
  number: number;
  values: Float64Array;
}

/** The block of numbers in a text file, and what stands around it. */
export interface Table {
  /** The lines above the numbers. */
  header: Row[];
  columns: Column[];
  /** The line of each full row. */
  lines: number[];
  /** A last row that fills only its first places, as the end of a wrapped series does. */
  shortRow?: { line: number; values: number[] };
  /** The first empty or comment line that interrupts the rows. */
  gap?: number;
}

const MOST_HEADER_CHARACTERS = 1000;
const MOST_NUMERIC_HEADER_LINES = 2;
const COMMENT = /^\s*(?:#|%|!|\/\/)/;
/** What spreadsheets and programs write in place of a number. */
const FAILED_VALUE = /^(?:#[A-Z/0]+[!?]?|[-+]?(?:nan|inf(?:inity)?)|n\/?a|null|none|\*{3,}|#{3,})$/i;
const DAMAGED_NUMBER = /^[-+]?\d*[.,]\d\S*$/;
const NUMBER_IN_OTHER_STYLE = /^[-+]?\d*[.,]\d+(?:e[-+]?\d+)?\s?(?:[\p{L}%][\p{L}/^2]*)?$/iu;
const DATE = /^\d+\.\d+\.\d{2,4}$/;
const THOUSANDS_OR_DECIMAL = /^[-+]?[1-9]\d{0,2},\d{3}$/;

const filled = (row: Row): string[] => row.cells.filter(Boolean);
const isNumberAt = (row: Row, place: number): boolean => Number.isFinite(row.numbers[place]);
const isFull = (row: Row, places: number[]): boolean => places.every((place) => isNumberAt(row, place));
const isOnlyNumbers = (row: Row): boolean => numberPlaces(row).length === filled(row).length;
const standsForNumber = (cell = ''): boolean =>
  FAILED_VALUE.test(cell) || (DAMAGED_NUMBER.test(cell) && !DATE.test(cell));

export function brokenRow(line: number, fault: string): ProblemError {
  return badInput(`line ${line} ${fault}. Correct the line, or delete it if it is not part of the record.`);
}

function checkRow(row: Row, places: number[]): void {
  const broken = places.find((place) => !isNumberAt(row, place));
  if (broken !== undefined) {
    const cell = row.cells[broken];
    throw brokenRow(
      row.line,
      cell ? `holds ${quoted(cell)}, which is not a number` : `has no value in column ${broken + 1}`,
    );
  }
  // A note may stand beside the table, but a further number may be the other half of a split one.
  if (isNumberAt(row, places[places.length - 1] + 1) || isNumberAt(row, places[0] - 1)) {
    throw brokenRow(row.line, `has more than the ${plural(places.length, 'number')} of the other lines`);
  }
}

/** Whether the row above the first sound one is a damaged row of the table, and no heading. */
function isDamagedStart(row: Row, [first, second]: Row[], places: number[], headings: string[]): boolean {
  const [place] = places;
  const step = second ? second.numbers[place] - first.numbers[place] : NaN;
  if (places.length > 1 && Math.abs(row.numbers[place] + step - first.numbers[place]) < step / 100) return true;
  if (filled(row).length > filled(first).length) return false;
  // One word among numbers is a setting in "dt, 0.01", but not under the headings or in a wider table.
  const hasOneWord = places.length > 1 && numberPlaces(row).length === places.length - 1 && !isOnlyNumbers(row);
  const isUnderHeadings = headings[place] && headings[place] !== row.cells[place];
  if (hasOneWord && (isUnderHeadings || (places.length > 2 && !headings[place]) || /\d[.,]\d/.test(row.cells[place])))
    return true;
  if (places.length > 1 && !row.cells[place] && places.slice(1).every((other) => isNumberAt(row, other))) return true;
  return places.every((other) => isNumberAt(row, other) || standsForNumber(row.cells[other]));
}

function checkHeader(header: Row[], warn: (message: string) => void): void {
  const numeric = header.filter(isOnlyNumbers);
  if (numeric.length > MOST_NUMERIC_HEADER_LINES) {
    throw badInput(
      `the numbers from line ${numeric[0].line} on are laid out unlike the rest, so it is not one table. Keep only ` +
        'the accelerations and their times, or convert the record to PEER AT2.',
    );
  }
  for (const { line, text } of numeric) warn(`Line ${line}, ${quoted(text)}, does not fit the table and is left out.`);
}

function checkCommas(body: Row[], places: number[], { mark }: Dialect): void {
  if (mark !== ',') return;
  for (const place of places) {
    const marked = body.filter(({ cells }) => cells[place].includes(','));
    const isAmbiguous =
      marked.length < body.length && marked.every(({ cells }) => THOUSANDS_OR_DECIMAL.test(cells[place]));
    if (marked.length === 0 || !isAmbiguous) continue;
    throw badInput(
      `in ${quoted(marked[0].cells[place])} on line ${marked[0].line}, the comma may mark decimals or thousands. ` +
        'Give the decimal mark, or save the file with decimal points and no thousands separators.',
    );
  }
}

/** A file with an empty line after every row has no gaps. */
function firstGap(body: Row[]): number | undefined {
  const spacing = body.length > 2 ? Math.min(body[1].line - body[0].line, body[2].line - body[1].line) : 1;
  const before = body.find((row, i) => body[i + 1]?.line > row.line + spacing);
  return before && before.line + 1;
}

/** A column of numbers in another style, such as "0.01 s", must not be passed over as one of notes. */
function checkOtherColumns(body: Row[], places: number[]): void {
  const sample = spread(body);
  for (const place of sample[sample.length >> 1].cells.keys()) {
    const odd = sample.filter(({ cells }) => NUMBER_IN_OTHER_STYLE.test(cells[place] ?? ''));
    if (places.includes(place) || odd.length <= sample.length / 2) continue;
    throw badInput(
      `column ${place + 1} holds ${quoted(odd[0].cells[place])} on line ${odd[0].line}. Write plain numbers, with one ` +
        'decimal mark throughout, and put units in the headings.',
    );
  }
}

/** Over a single column, a title that starts with a number is told apart by its words. */
function firstDataRow(rows: Row[], places: number[]): number {
  const last = rows.findLast((row) => isFull(row, places));
  // One line of words and numbers, such as a date, is no table.
  const isProse = last && !isOnlyNumbers(last) && last === rows.find((row) => isFull(row, places));
  if (!last || isProse || places.length === 0) {
    throw badInput("it holds no table of numbers. Choose an agency's record, or text with columns of numbers.");
  }
  return rows.findIndex(
    (row) => isFull(row, places) && (places.length > 1 || filled(row).length <= filled(last).length),
  );
}

export function readTable(lines: string[], warn: Warn, options: RecordOptions = {}, detected: Detected = {}): Table {
  const { skipRows = 0 } = options;
  const dialect = detectDialect(lines.slice(skipRows), options);
  detected.separator = namesOf(SEPARATORS).find((name) => SEPARATORS[name] === dialect.separator);
  detected.decimal = dialect.mark === '.' ? 'point' : 'comma';
  const rows = lines
    .map((text, index) => parseRow(text, index + 1, dialect))
    .filter(({ cells }) => cells.some(Boolean));
  const data = rows.filter(
    (row) => row.line > skipRows && (!COMMENT.test(row.text) || FAILED_VALUE.test(filled(row)[0])),
  );
  const { places } = usualPlaces(spread(data));
  const start = firstDataRow(data, places);

  const header = rows
    .filter(({ line }) => line < data[start].line)
    .map(({ text, line }) => parseRow(text.slice(0, MOST_HEADER_CHARACTERS), line, dialect));
  const headings = headingsOf(header, data[start], dialect);
  detected.skipRows = data[start].line - 1;
  detected.columns = places.map((place) => ({ number: place + 1, heading: headings[place] ?? '' }));
  const above = data[start - 1];
  if (above && isDamagedStart(above, data.slice(start, start + 2), places, headings)) checkRow(above, places);
  checkHeader(
    header.filter(({ line }) => line > skipRows),
    warn,
  );

  const end = 1 + data.findLastIndex((row) => isNumberAt(row, places[0]) || standsForNumber(row.cells[places[0]]));
  if (end < data.length) warn(`The text from line ${data[end].line} on, ${quoted(data[end].text)}, is left out.`);
  const body = data.slice(start, end);
  const last = body[body.length - 1];
  const isShort = filled(last).length < places.length && isFull(last, places.slice(0, filled(last).length));
  if (isShort) body.pop();
  for (const row of body) checkRow(row, places);
  if (!options.decimal) checkCommas(body, places, dialect);
  if (options.column === undefined || options.timeColumn === undefined) checkOtherColumns(body, places);

  return {
    header,
    columns: places.map((place) => ({
      heading: headings[place] ?? '',
      number: place + 1,
      values: new Float64Array(body.map(({ numbers }) => numbers[place])),
    })),
    lines: body.map(({ line }) => line),
    shortRow: isShort ? { line: last.line, values: last.numbers.filter(Number.isFinite) } : undefined,
    gap: firstGap(body),
  };
}
