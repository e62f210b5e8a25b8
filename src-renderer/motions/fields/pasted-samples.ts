import { dequal } from 'dequal';
import { decimalMarkOf, normaliseNumerals } from '../../ui/quantity/numerals';

interface Samples {
  values: number[];
  /** When the text has a column of times. */
  dt?: number;
}

interface Row {
  line: number;
  cells: string[];
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Of a step: times that were rounded for print still count as even. */
const TIME_ROUNDING = 0.02;

function rowsOf(text: string, separator: RegExp): Row[] {
  const rows = text.split(/\r\n?|\n/).map((line, index) => ({ line: index + 1, cells: line.trim().split(separator) }));
  const filled = rows.filter(({ cells }) => cells.join('') !== '');
  const hasHeading = filled.length > 1 && filled[0].cells.every((cell) => !/^[-−+.,]*\d|^(nan|inf|#)/i.test(cell));
  return hasHeading ? filled.slice(1) : filled;
}

function numbersOf(rows: Row[]): number[][] {
  const mark = decimalMarkOf(rows.flatMap(({ cells }) => cells));
  return rows.map(({ line, cells }) =>
    cells.map((cell) => {
      try {
        const numeral = normaliseNumerals(cell, mark);
        if (NUMBER.test(numeral) && Number.isFinite(Number(numeral))) return Number(numeral);
      } catch (error) {
        throw new Error(`Line ${line}: ${(error as Error).message}`, { cause: error });
      }
      throw new Error(`Line ${line}: ${cell ? `"${cell}" is not a number` : 'a value is missing'}. Correct it.`);
    }),
  );
}

function samplesOf(rows: Row[]): Samples {
  const numbers = numbersOf(rows);
  if (numbers.flat().length < 2) throw new Error('A signal needs at least two samples. Type or paste more.');
  if (rows.length === 1 || numbers.every(({ length }) => length === 1)) return { values: numbers.flat() };
  const columns = Math.min(2, rows[0].cells.length);
  const odd = rows.find(({ cells }) => cells.length !== columns);
  if (odd) throw new Error(`Line ${odd.line}: give one value on every line, or a time and a value on every line.`);
  if (numbers[0][0] !== 0)
    throw new Error(`Line ${rows[0].line}: the times must start at 0. Shift them, or paste the values alone.`);
  const dt = Number((numbers.at(-1)![0] / (rows.length - 1)).toPrecision(12));
  const uneven = dt > 0 ? numbers.findIndex(([time], index) => Math.abs(time - index * dt) > TIME_ROUNDING * dt) : 1;
  if (uneven >= 0)
    throw new Error(
      `Line ${rows[uneven].line}: the times do not rise in even steps. Correct them, or paste the values alone.`,
    );
  return { dt, values: numbers.map(([, value]) => value) };
}

function attempt(rows: Row[]): Samples | { problem: string } {
  try {
    return samplesOf(rows);
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

/** Reads a column or a row of values, or columns of time and value. A comma may be a decimal mark or a separator. */
export function readSamples(text: string): Samples | { problem: string } {
  const plain = attempt(rowsOf(text, / *[\t;] *|,? +/));
  if (!text.includes(',') || /[\t;]/.test(text)) return plain;
  const separated = attempt(rowsOf(text, / *, *| +/));
  if ('problem' in plain) return 'problem' in separated && !text.includes('.') ? plain : separated;
  if ('problem' in separated || dequal(plain, separated)) return plain;
  return {
    problem:
      'The commas could be decimal marks or separators. Use decimal points, or put a space after each separator.',
  };
}
