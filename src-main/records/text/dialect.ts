import { DECIMAL_MARKS, SEPARATORS, type RecordOptions } from '@shared/project/record-options';
import { parseNumber, splitFields, type DecimalMark } from '../numbers';

/** How a file writes its cells. A space stands for any run of spaces and tabs. */
export interface Dialect {
  separator: string;
  mark: DecimalMark;
}

export interface Row {
  /** Counted from 1. */
  line: number;
  text: string;
  cells: string[];
  /** NaN where the cell is not a number. */
  numbers: number[];
}

const SAMPLED_LINES = 400;
const ONE_DECIMAL_COMMA_NUMBER = /^\s*[-+]?\d+(?:,\d+(?:e[-+]?\d+)?)?\s*$/i;

function splitQuoted(text: string, separator: string): string[] {
  const cells = [''];
  let isQuoted = false;
  for (const character of text) {
    if (character === '"') isQuoted = !isQuoted;
    else if (character === separator && !isQuoted) cells.push('');
    else cells[cells.length - 1] += character;
  }
  return cells;
}

/** Testing first is far quicker than replacing in every cell. */
function withoutApostrophes(cell: string): string {
  return cell.startsWith("'") ? cell.replace(/^'(.*)'$/, '$1') : cell;
}

function splitCells(text: string, separator: string): string[] {
  if (separator === ' ') return splitFields(text.replaceAll('"', ' '));
  const cells = text.includes('"') ? splitQuoted(text, separator) : text.split(separator);
  for (let place = 0; place < cells.length; place++) cells[place] = withoutApostrophes(cells[place].trim());
  return cells;
}

export function parseRow(text: string, line: number, { separator, mark }: Dialect): Row {
  const cells = splitCells(text, separator);
  return { line, text, cells, numbers: cells.map((cell) => parseNumber(cell, mark)) };
}

export function numberPlaces({ numbers }: Row): number[] {
  const places: number[] = [];
  for (let place = 0; place < numbers.length; place++) if (!Number.isNaN(numbers[place])) places.push(place);
  return places;
}

/** The places that hold numbers in the commonest kind of row, and the share of all numbers that such rows hold. */
export function usualPlaces(rows: Row[]): { places: number[]; share: number } {
  const tally = new Map<string, number>();
  let [places, most, total]: [number[], number, number] = [[], 0, 0];
  for (const row of rows) {
    const own = numberPlaces(row);
    const count = (tally.get(own.join()) ?? 0) + own.length;
    tally.set(own.join(), count);
    total += own.length;
    if (count > most) [places, most] = [own, count];
  }
  return { places, share: total > 0 ? most / total : 0 };
}

/** Items from all through the list: a record's first and last values are often plain zeros, which tell nothing. */
export function spread<Item>(items: Item[]): Item[] {
  const stride = Math.ceil(items.length / SAMPLED_LINES);
  return items.filter((_, index) => index % stride === 0);
}

/** From 0 to 1: how nearly the lines are a regular table of numbers. Lines without any number do not count. */
function fit(lines: string[], dialect: Dialect): number {
  const rows = lines.map((text) => parseRow(text, 0, dialect));
  const numeric = rows.reduce(
    (sum, row) => sum + numberPlaces(row).length / (row.cells.filter(Boolean).length || 1),
    0,
  );
  return (numeric / rows.length) * usualPlaces(rows).share;
}

/** "0,25" is one number, unless what stands before the commas counts upwards like a time. */
function isOneColumnWithCommas(lines: string[]): boolean {
  const wholes = lines.filter((line) => ONE_DECIMAL_COMMA_NUMBER.test(line)).map((line) => parseInt(line, 10));
  const rises = wholes.filter((whole, i) => whole > wholes[i - 1]).length;
  return wholes.length > lines.length / 2 && rises < 0.9 * (wholes.length - 1);
}

export function detectDialect(allLines: string[], { separator, decimal }: RecordOptions): Dialect {
  const withDigits = allLines.filter((line) => /\d/.test(line));
  const startingWithNumber = withDigits.filter((line) => /^[\s"',;|]*[-+]?\.?\d/.test(line));
  const lines = spread(startingWithNumber.length > withDigits.length / 10 ? startingWithNumber : withDigits);
  if (!separator && decimal !== 'point' && isOneColumnWithCommas(lines)) {
    return { separator: ' ', mark: decimal || lines.some((line) => line.includes(',')) ? ',' : '.' };
  }

  const isUsed = (character: string): boolean =>
    lines.filter((line) => line.includes(character)).length > lines.length / 2;
  const seen: DecimalMark[] = lines.some((line) => line.includes(',')) ? ['.', ','] : ['.'];
  const marks = decimal ? [DECIMAL_MARKS[decimal]] : seen;
  const used = Object.values(SEPARATORS).filter((character) => character === ' ' || isUsed(character));
  const candidates = (separator ? [SEPARATORS[separator]] : used)
    .flatMap((separator) => marks.map((mark) => ({ separator, mark })))
    .map((dialect) => ({ dialect, score: fit(lines, dialect) }));
  return candidates.reduce((best, next) => (next.score > best.score ? next : best)).dialect;
}
