import { formatNumber } from '@shared/format';
import type { Detected } from '@shared/motions';
import { badInput } from '@shared/problems';
import type { RecordOptions } from '@shared/project/record-options';
import type { AccelerationUnit } from '@shared/units';
import { quoted, type RecordFormat, type StatedChannel, type Warn } from '../format';
import { statedUnit } from '../stated-units';
import { chooseColumns } from './columns';
import { numberPlaces } from './dialect';
import { secondsPerUnit, statedCount, statedStep } from './header-facts';
import { brokenRow, readTable, type Column, type Table } from './table';
import { timeAxis } from './times';
import { isWrapped, rowByRow, smootherDirection, unwrapPairs } from './wrapping';

/** Brackets that hold no direction are taken to hold a unit. */
const OTHER_UNIT = /[([](?!(?:[nsewudxyz-]{1,3}|up)[)\]])/i;

/** Without times, nothing shows a missing value or a stray one, so the doubtful cases are told or refused. */
function untimedSeries(columns: Column[], table: Table, warn: Warn, { wrapped, skipRows }: RecordOptions): Column[] {
  if (table.gap) warn(`Line ${table.gap} holds no value and is skipped. If a sample is missing there, fill it in.`);
  const isOneSeries = columns.length > 1 && (wrapped ?? isWrapped(columns, table));
  const series = isOneSeries
    ? [{ ...columns[0], heading: '', values: rowByRow(columns, table.shortRow?.values) }]
    : columns;
  if (isOneSeries && !wrapped && table.lines.length > 1)
    warn(`The ${columns.length} columns are read line by line, as one series.`);

  const [{ values }] = series;
  const surplus = values.length - values[0];
  const startsWithCount = values[0] >= 10 && surplus >= 1 && surplus <= columns.length + 1 && Number.isInteger(surplus);
  if (startsWithCount && skipRows === undefined && !values.every(Number.isInteger)) {
    throw brokenRow(table.lines[0], `starts with ${values[0]}, which looks like the number of samples`);
  }
  return series;
}

function onEvenSteps(time: Column, columns: Column[], table: Table, warn: Warn): { dt?: number; series: Column[] } {
  if (columns.length > 3 && columns.every(({ heading }) => !heading) && smootherDirection(columns) === 'along') {
    throw badInput('each line seems to hold one time and several successive samples. Write one sample a line.');
  }
  const axis = timeAxis(time.values, table.lines, warn);
  const series = columns.map((column) => ({ ...column, values: axis.sample(column.values) }));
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

function checkLength(table: Table, count: number, isUnwrapped: boolean, warn: Warn, skipRows = 0): void {
  if (table.shortRow && !isUnwrapped) {
    throw brokenRow(table.shortRow.line, 'has fewer numbers than the other lines, as if the file were cut short');
  }
  const stated = statedCount(table.header);
  if (!stated || stated.value === count) return;
  const sizes = `${stated.line} promises ${stated.value} values, but there are ${count}`;
  const skipped = table.header.filter((row) => row.line <= skipRows).flatMap(numberPlaces).length;
  if (count + skipped < stated.value)
    throw badInput(`line ${sizes}: the file is cut short. Get it again, or correct that line.`);
  warn(`Line ${sizes}. All are read.`);
}

/** The heading's own unit or, if it has none, that of the notes above. Another column's says nothing of this one. */
function unitUnder(heading: string, { header, columns }: Table): AccelerationUnit | undefined {
  const own = statedUnit([heading]);
  if (own || OTHER_UNIT.test(heading)) return own;
  const others = columns.map((column) => column.heading).filter((other) => statedUnit([other]));
  return statedUnit(header.map(({ text }) => others.reduce((rest, other) => rest.replace(other, ''), text)));
}

function read(lines: string[], warn: Warn, options: RecordOptions, detected: Detected): StatedChannel[] {
  const written = readTable(lines, warn, options, detected);
  const isLaidOut = options.wrapped === false || options.column !== undefined || options.timeColumn !== undefined;
  const table = isLaidOut ? written : unwrapPairs(written);
  const { time, columns } = chooseColumns(table, options, warn);
  detected.timeColumn = time?.number ?? 0;
  const { dt, series } = time
    ? onEvenSteps(time, columns, table, warn)
    : { dt: statedStep(table.header)?.value, series: untimedSeries(columns, table, warn, options) };
  detected.wrapped = table !== written || series.length < columns.length;
  if (series.length === 1 && !detected.wrapped) detected.column = series[0].number;
  checkLength(table, (time ?? series[0]).values.length, series.length < columns.length, warn, options.skipRows);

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
