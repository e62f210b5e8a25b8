import type { Units } from '@shared/units';
import { decimalMarkOf } from '../quantity/numerals';
import type { Convention } from '../quantity/quantity';
import type { Cell, GridColumn, GridSource } from './source';

/** Text on its way into a cell. */
export interface Entry extends Cell {
  text: string;
  convention?: Convention;
}

export interface PastePlan {
  entries: Entry[];
  /** How the block was understood. */
  notes: string[];
  /** What has no place in the table. */
  omissions: string[];
}

type Table = Pick<GridSource, 'columns' | 'square' | 'noun'>;

/** Where a pasted column goes: to a column of the table, to the row numbers, or nowhere. */
interface Target {
  column: number | 'numbers' | undefined;
  unit?: string;
}

const ROW_NUMBER_TITLE = /^(storey|story|floor|level|row|dof|no\.?|#|i|n)( (no\.?|number))?$/i;
const BRACKETED = /^(.*?)\s*[([](.*)[)\]]$/;
const WEIGHT_TITLE = /^(w|.*weight)$/i;

const startsAsNumber = (text: string): boolean => /^[=(+\-−]*[.,]?\d/.test(text);
const quoted = (texts: string[]): string => texts.map((text) => `"${text}"`).join(', ');

function columnNamed(name: string, columns: GridColumn[]): number | undefined {
  const plain = name.toLowerCase().replace(/^(storey|story|floor|lateral|seismic) (?=\w)/, '');
  const index = columns.findIndex(({ title, aliases = [] }) => [title.toLowerCase(), ...aliases].includes(plain));
  return index < 0 ? undefined : index;
}

/** Reads "Weight (kN)", "k [kN/mm]", "Height, ft" and "Mass t". */
function readHeading(heading: string, { columns }: Table, units: Units): Target {
  if (columnNamed(heading, columns) === undefined && ROW_NUMBER_TITLE.test(heading)) return { column: 'numbers' };
  const lastWord = /^(.*?)(?:,| in)?\s+(\S+)$/.exec(heading);
  const endsInUnit =
    columnNamed(heading, columns) === undefined && lastWord && columnNamed(lastWord[1], columns) !== undefined;
  const [, name = heading, unit] = BRACKETED.exec(heading) ?? (endsInUnit ? lastWord : []);
  const stated = unit === '-' ? undefined : unit;
  return { column: columnNamed(name, columns), unit: stated || (WEIGHT_TITLE.test(name) ? units.force : undefined) };
}

function isHeader(row: string[], table: Table, start: Cell, units: Units): boolean {
  if (row.some(startsAsNumber)) return false;
  const overNumbers = table.columns
    .slice(start.column, start.column + row.length)
    .every(({ type }) => type === 'number');
  return overNumbers || row.some((heading) => typeof readHeading(heading, table, units).column === 'number');
}

/** The table's row for each pasted one. Tables of storeys often come roof first, which their numbers give away. */
function rowsFor(labels: string[], start: number): number[] {
  const numbers = labels.map((label) => Number(/\d+/.exec(label)?.[0]));
  const sorted = numbers.toSorted((a, b) => a - b);
  if (sorted.every((number, i) => number >= 1 && number === sorted[0] + i) && sorted[0] <= start + 1) {
    return numbers.map((number) => number - 1);
  }
  const known = numbers.filter(Number.isFinite);
  const descends = known.length > 1 ? known[0] > known.at(-1)! : /roof/i.test(labels[0]);
  return labels.map((_, i) => start + (descends ? labels.length - 1 - i : i));
}

/** Takes the header rows off `rows`, and says where each column goes. */
function takeHeader(rows: string[][], table: Table, start: Cell, units: Units, notes: string[]): Target[] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const inOrder = (targets: Target[]): Target[] => {
    let next = start.column;
    return targets.map((target) => {
      if (target.column === 'numbers') return target;
      return { ...target, column: table.square || next < table.columns.length ? next++ : undefined };
    });
  };
  const blank: Target[] = Array.from({ length: width }, () => ({ column: undefined }));
  // A matrix with numbered rows and columns has an empty corner.
  const isNumbered = width > 2 && rows[0].every((text, i) => text === (i === 0 ? '' : String(i)));
  if (rows.length < 2 || !(isNumbered || isHeader(rows[0], table, start, units))) return inOrder(blank);

  const header = rows.shift()!;
  const targets = blank.map((target, i) => (header[i] ? readHeading(header[i], table, units) : target));
  if (header[0] === '') targets[0] = { column: 'numbers' };
  if (table.square) return inOrder(targets);
  // Where every row starts with a number, a second row without any can only hold units.
  if (table.columns[0].type === 'number' && rows.length > 1 && !rows[0].some(startsAsNumber)) {
    rows.shift()!.forEach((unit, i) => (targets[i].unit = unit.replace(/^[([]?-?|[)\]]$/g, '') || targets[i].unit));
  }
  if (!targets.some(({ column }) => typeof column === 'number')) {
    notes.push(
      `The header ${quoted(header.filter(Boolean))} names no column here, so the columns were taken in order.`,
    );
    return inOrder(targets);
  }
  notes.push('The columns were matched by their headers.');
  const isFirst = ({ column }: Target, i: number): boolean =>
    targets.findIndex((other) => other.column === column) === i;
  return targets.map((target, i) => (isFirst(target, i) ? target : { column: undefined }));
}

/** Lays a pasted block over the table, from the cell `start`. */
export function planPaste(block: string[][], table: Table, start: Cell, units: Units): PastePlan {
  const plan: PastePlan = { entries: [], notes: [], omissions: [] };
  const body = [...block];
  const targets = takeHeader(body, table, start, units, plan.notes);
  const numbersAt = targets.findIndex(({ column }) => column === 'numbers');
  const labels = body.map((row) => row[numbersAt] ?? '');
  const rows = rowsFor(labels, start.row);
  if (rows[0] > rows.at(-1)!) plan.notes.push(`The rows were put in order of ${table.noun} number.`);
  const isNumber = (i: number): boolean =>
    table.square || table.columns[targets[i].column as number]?.type === 'number';
  const decimalMark = decimalMarkOf(body.flatMap((row) => row.filter((_, i) => isNumber(i))));
  if (decimalMark === ',') plan.notes.push('Commas were read as decimal marks.');

  for (const [i, { column, unit }] of targets.entries()) {
    if (typeof column === 'number') {
      const convention = { decimalMark, unit };
      body.forEach((cells, r) => plan.entries.push({ row: rows[r], column, text: cells[i] ?? '', convention }));
    } else if (column === undefined && body.some((cells) => cells[i])) {
      const first = block.find((cells) => cells[i])![i];
      plan.omissions.push(`Column ${i + 1} ("${first}") has no place in this table and was left out.`);
    }
  }
  return plan;
}
