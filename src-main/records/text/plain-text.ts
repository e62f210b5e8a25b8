import { formatNumber } from '@shared/format';
import { badInput, type ProblemError } from '@shared/problems';
import type { AccelerationUnit } from '@shared/units';
import { quoted, type RecordFormat, type StatedChannel } from '../format';
import { statedUnit } from '../stated-units';
import { secondsPerUnit, statedCount, statedStep } from './header-facts';
import { otherQuantityIn, quantityOf, type Quantity } from './headings';
import { brokenRow, readTable, type Column, type Table } from './table';
import { countsByOne, risesSteadily, timeAxis } from './times';
import { isWrapped, rowByRow, smootherDirection, unwrapPairs } from './wrapping';

type Warn = (message: string) => void;

/** Brackets that hold no direction are taken to hold a unit. */
const OTHER_UNIT = /[([](?!(?:[nsewudxyz-]{1,3}|up)[)\]])/i;

const holding = (columns: Column[], quantity: Quantity | undefined): Column[] =>
  columns.filter(({ heading }) => quantityOf(heading) === quantity);

const isUnnamed = ({ heading }: Column): boolean => [undefined, 'index'].includes(quantityOf(heading));

function notAcceleration(place: string, quantity: Quantity | undefined): ProblemError {
  return badInput(
    `${place} says that it holds ${quantity}, not an acceleration history. Choose the accelerogram's file.`,
  );
}

/** A title such as "Time history" can pass for a heading, so "time" counts only over numbers that mostly rise. */
function withoutFalseTime(column: Column): Column {
  const { heading, values } = column;
  const falls = values.filter((value, i) => value < values[i - 1]).length;
  return quantityOf(heading) === 'time' && falls > values.length / 4 ? { heading: '', values } : column;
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

/** Without times, nothing shows a missing value or a stray one, so the doubtful cases are told or refused. */
function untimedSeries(columns: Column[], table: Table, warn: Warn): Column[] {
  if (table.gap) warn(`Line ${table.gap} holds no value and is skipped. If a sample is missing there, fill it in.`);
  const isOneSeries = columns.length > 1 && isWrapped(columns, table);
  const series = isOneSeries ? [{ heading: '', values: rowByRow(columns, table.shortRow?.values) }] : columns;
  if (isOneSeries && table.lines.length > 1)
    warn(`The ${columns.length} columns are read line by line, as one series.`);

  const [{ values }] = series;
  const surplus = values.length - values[0];
  const startsWithCount = values[0] >= 10 && surplus >= 1 && surplus <= columns.length + 1 && Number.isInteger(surplus);
  if (startsWithCount && !values.every(Number.isInteger)) {
    throw brokenRow(table.lines[0], `starts with ${values[0]}, which looks like the number of samples`);
  }
  return series;
}

function onEvenSteps(time: Column, columns: Column[], table: Table, warn: Warn): { dt?: number; series: Column[] } {
  if (columns.length > 3 && columns.every(({ heading }) => !heading) && smootherDirection(columns) === 'along') {
    throw badInput('each line seems to hold one time and several successive samples. Write one sample a line.');
  }
  const axis = timeAxis(time.values, table.lines, warn);
  const series = columns.map(({ heading, values }) => ({ heading, values: axis.sample(values) }));
  const stated = statedStep(table.header);
  // A bare step of 1 or more counts samples or milliseconds, and there is no telling which.
  const seconds = secondsPerUnit(time.heading) ?? (axis.dt < 1 ? 1 : undefined);
  if (!seconds) return { dt: stated?.value, series };
  const dt = axis.dt * seconds;
  if (stated && Math.abs(stated.value - dt) > 0.01 * dt) {
    warn(`Line ${stated.line} states a step of ${formatNumber(stated.value)} s, but the times are followed instead.`);
  }
  return { dt, series };
}

function checkLength(table: Table, count: number, isUnwrapped: boolean, warn: Warn): void {
  if (table.shortRow && !isUnwrapped) {
    throw brokenRow(table.shortRow.line, 'has fewer numbers than the other lines, as if the file were cut short');
  }
  const stated = statedCount(table.header);
  if (!stated || stated.value === count) return;
  const sizes = `${stated.line} promises ${stated.value} values, but there are ${count}`;
  if (count < stated.value) throw badInput(`line ${sizes}: the file is cut short. Get it again, or correct that line.`);
  warn(`Line ${sizes}. All are read.`);
}

/** The heading's own unit or, if it has none, that of the notes above. Another column's says nothing of this one. */
function unitUnder(heading: string, { header, columns }: Table): AccelerationUnit | undefined {
  const own = statedUnit([heading]);
  if (own || OTHER_UNIT.test(heading)) return own;
  const others = columns.map((column) => column.heading).filter((other) => statedUnit([other]));
  return statedUnit(header.map(({ text }) => others.reduce((rest, other) => rest.replace(other, ''), text)));
}

function read(lines: string[], warn: Warn): StatedChannel[] {
  const table = unwrapPairs(readTable(lines, warn));
  const { time, data } = splitColumns(table.columns.map(withoutFalseTime));
  const columns = accelerationsAmong(data, table, time !== undefined, warn);
  const { dt, series } = time
    ? onEvenSteps(time, columns, table, warn)
    : { dt: statedStep(table.header)?.value, series: untimedSeries(columns, table, warn) };
  checkLength(table, (time ?? series[0]).values.length, series.length < columns.length, warn);

  if (series.length > 1 && series.some(({ heading }) => !heading)) {
    warn(`The ${series.length} columns of values have no headings. Each is taken as an acceleration.`);
  }
  const scaling = table.header.find(({ text }) => /scal(?:e|ing)[ _]?factor|multipl|\bcounts\b/i.test(text));
  if (scaling)
    warn(`Line ${scaling.line}, ${quoted(scaling.text)}, is not applied: the values are read as they stand.`);

  return series.map(({ heading, values }, index) => ({
    name: heading || (series.length > 1 ? `channel ${index + 1}` : 'acceleration'),
    values,
    dt,
    unit: unitUnder(heading, table),
  }));
}

/** Columns of numbers as people and spreadsheets save them, with or without times. */
export const plainText: RecordFormat = { name: 'plain', recognises: () => true, read };
