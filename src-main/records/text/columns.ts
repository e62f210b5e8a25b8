import { badInput } from '@shared/problems';
import type { RecordOptions } from '@shared/project/record-options';
import { notAcceleration, quoted, type Warn } from '../format';
import { otherQuantityIn, quantityOf, type Quantity } from './headings';
import type { Column, Table } from './table';
import { countsByOne, risesSteadily } from './times';

const holding = (columns: Column[], quantity: Quantity | undefined): Column[] =>
  columns.filter(({ heading }) => quantityOf(heading) === quantity);

const isUnnamed = ({ heading }: Column): boolean => [undefined, 'index'].includes(quantityOf(heading));

/** A title such as "Time history" can pass for a heading, so "time" counts only over numbers that mostly rise. */
function withoutFalseTime(column: Column): Column {
  const { heading, values } = column;
  const falls = values.filter((value, i) => value < values[i - 1]).length;
  return quantityOf(heading) === 'time' && falls > values.length / 4 ? { ...column, heading: '' } : column;
}

/** Sets the time apart from the data, and drops the numbering of the rows and any copy of the time. */
function splitColumns(columns: Column[]): { time?: Column; data: Column[] } {
  const [first] = columns;
  const isNumbered = columns.length > 1 && quantityOf(first.heading) !== 'time' && countsByOne(first.values);
  const rest = isNumbered ? columns.slice(1) : columns;
  const candidates = rest.length === 2 ? rest : rest.slice(0, rest.length > 2 ? 1 : 0);
  const time =
    holding(rest, 'time').at(0) ?? candidates.find((column) => isUnnamed(column) && risesSteadily(column.values));
  const data = rest.filter(({ values }) => !time?.values.every((value, i) => value === values[i]));
  if (holding(data, 'time').length > 0) {
    throw badInput('it has columns of different times. Save each record, with its own times, in a file of its own.');
  }
  // In a table of two columns, the second is the record even where it equals the first.
  return { time, data: rest.length === 2 ? rest.filter((column) => column !== time) : data };
}

function accelerationsAmong(data: Column[], { header }: Table, hasTime: boolean, warn: Warn): Column[] {
  const headed = ({ heading }: Column): string => `the heading ${quoted(heading)} on line ${header.at(-1)?.line}`;
  const named = holding(data, 'acceleration');
  const [spectral] = holding(data, 'a spectrum');
  if (spectral && !(hasTime && named.length > 0)) throw notAcceleration(headed(spectral), 'a spectrum');

  const chosen = named.length > 0 ? named : data.filter(isUnnamed);
  if (chosen.length === 0) {
    if (data.length === 0) throw badInput('it holds times but no accelerations. Check the columns.');
    throw notAcceleration(headed(data[0]), quantityOf(data[0].heading));
  }
  for (const { text, line } of header) {
    const quantity = otherQuantityIn(text);
    const isOverruled = quantity === 'a spectrum' ? hasTime && named.length > 0 : named.length > 0;
    if (quantity && !isOverruled) throw notAcceleration(`line ${line}`, quantity);
  }
  const left = data.filter((column) => !chosen.includes(column)).map(({ heading }) => quoted(heading));
  if (left.length > 0) warn(`Left out, as not marked as acceleration: ${left.join(', ')}.`);
  return chosen;
}

function numbered(columns: Column[], number: number, option: 'column' | 'timeColumn'): Column {
  const column = columns.find((candidate) => candidate.number === number);
  if (column) return column;
  const choices = columns.map((candidate) => candidate.number).join(', ');
  throw badInput(`column ${number} holds no series of numbers. Choose from ${choices}.`, [option]);
}

function timeAndData(
  { columns }: Table,
  { timeColumn, column, wrapped }: RecordOptions,
): { time?: Column; data: Column[] } {
  if (timeColumn === 0 || (wrapped && timeColumn === undefined && columns.length > 2)) return { data: columns };
  if (timeColumn === undefined) {
    const checked = columns.map(withoutFalseTime);
    // Of records that stand side by side with their own times, the chosen one has the times to its left.
    const own = holding(checked, 'time').findLast(({ number }) => number < (column ?? 0));
    return own ? { time: own, data: checked.filter((other) => other !== own) } : splitColumns(checked);
  }
  const time = numbered(columns, timeColumn, 'timeColumn');
  return { time, data: columns.filter((other) => other !== time) };
}

/** The times, if there are any, and the accelerations: as the user says, and otherwise by headings and values. */
export function chooseColumns(table: Table, options: RecordOptions, warn: Warn): { time?: Column; columns: Column[] } {
  const { time, data } = timeAndData(table, options);
  if (options.column === undefined) return { time, columns: accelerationsAmong(data, table, time !== undefined, warn) };
  const chosen = numbered(table.columns, options.column, 'column');
  if (chosen.number === time?.number) {
    throw badInput(`column ${chosen.number} holds the times. Choose another, or say that there are no times.`, [
      'column',
    ]);
  }
  const quantity = quantityOf(chosen.heading);
  if (quantity && quantity !== 'acceleration') {
    warn(
      `Column ${chosen.number}, ${quoted(chosen.heading)}, is read as an acceleration, though headed as ${quantity}.`,
    );
  }
  return { time, columns: [chosen] };
}
