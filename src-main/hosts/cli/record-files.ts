import { findRecords } from '@main/records/collection';
import { parseNumber } from '@main/records/numbers';
import { MissingOptions, openRecord, readRecordFile } from '@main/records/read-record';
import type { Accelerogram, RecordLocation } from '@shared/motions';
import { ProblemError, badInput, inputProblem } from '@shared/problems';
import { DECIMAL_MARKS, ENCODINGS, SEPARATORS, namesOf, type RecordOptions } from '@shared/project/record-options';
import { ACCELERATION_UNITS } from '@shared/units';
import { badFlag } from './flags';

type TextFlag = 'unit' | 'dt' | 'member' | 'sheet' | 'encoding' | 'separator' | 'decimal';
type CountFlag = 'skipRows' | 'timeColumn' | 'column';

export interface RecordFlags extends Partial<Record<TextFlag | CountFlag, string>> {
  override?: boolean;
  wrapped?: boolean;
  json?: boolean;
}

/** What a folder or a zip archive holds. */
export interface Collection<Item> {
  records: { file: string; record: Item }[];
  unread: { file: string; message: string }[];
}

function oneOf<Name extends string>(flag: string, given: string | undefined, names: readonly Name[]): Name | undefined {
  const name = names.find((known) => known === given?.toLowerCase());
  if (given !== undefined && !name) throw badFlag(flag, given, `one of ${names.join(', ')}`);
  return name;
}

/** By its name, or as the character itself. */
function characterOf<Name extends string>(
  flag: string,
  given: string | undefined,
  table: Record<Name, string>,
): Name | undefined {
  return namesOf(table).find((name) => table[name] === given) ?? oneOf(flag, given, namesOf(table));
}

function countOf(flag: string, given: string | undefined, least: number): number | undefined {
  if (given === undefined) return undefined;
  if (!/^\d+$/.test(given) || Number(given) < least) throw badFlag(flag, given, `a whole number from ${least}`);
  return Number(given);
}

function optionsOf(flags: RecordFlags): RecordOptions {
  const dt = flags.dt === undefined ? undefined : parseNumber(flags.dt);
  if (dt !== undefined && !(dt > 0)) throw badFlag('dt', flags.dt!, 'a number of seconds above zero, such as 0.01');
  return {
    unit: oneOf('unit', flags.unit?.replace(/\^2|²/, '2').replace(/^gal$/i, 'cm/s2'), ACCELERATION_UNITS),
    dt,
    override: flags.override,
    sheet: flags.sheet,
    encoding: oneOf('encoding', flags.encoding, ENCODINGS),
    separator: characterOf('separator', flags.separator, SEPARATORS),
    decimal: characterOf('decimal', flags.decimal, DECIMAL_MARKS),
    skipRows: countOf('skip-rows', flags.skipRows, 0),
    timeColumn: countOf('time-column', flags.timeColumn, 0),
    column: countOf('column', flags.column, 1),
    wrapped: flags.wrapped,
  };
}

const WAYS_OUT: Record<string, string> = { wrapped: '--wrapped or --no-wrapped', member: '--member' };

function withFlagNames(error: unknown): never {
  if (!(error instanceof ProblemError)) throw error;
  const { path } = error.problems[0];
  const needed = error instanceof MissingOptions && error.needs.map((need) => `--${need}`).join(' and ');
  const flags = needed || (error.message.endsWith('override the file.') ? '--override' : WAYS_OUT[path[0]]);
  throw flags ? badInput(`${error.message} Use ${flags}.`, path) : error;
}

/** Reads one record under the flags that the commands share. */
export function readFlagged(file: string, flags: RecordFlags): Promise<Accelerogram> {
  return readRecordFile(file, { ...optionsOf(flags), member: flags.member }).catch(withFlagNames);
}

/** Among many files, a unit or a step is meant for those that state none. */
function readOneOfMany(location: RecordLocation, { unit, dt, ...options }: RecordOptions): Promise<Accelerogram> {
  if (options.override) return openRecord(location, { ...options, unit, dt });
  return openRecord(location, options).catch((error: unknown) => {
    if (!(error instanceof MissingOptions)) throw error;
    const given = Object.fromEntries(error.needs.map((need) => [need, { unit, dt }[need]]));
    return openRecord(location, { ...options, ...given });
  });
}

/** Keeps what `take` makes of each record. Undefined when `path` names one record, and not a folder or an archive. */
export async function readCollection<Item>(
  path: string,
  flags: RecordFlags,
  take: (record: Accelerogram) => Item,
): Promise<Collection<Item> | undefined> {
  const options = optionsOf(flags);
  if (flags.member !== undefined) return undefined;
  const found = await findRecords({ file: path });
  if (found[0].name === path) return undefined;

  const { records, unread }: Collection<Item> = { records: [], unread: [] };
  for (const { name, bytes, problem } of found) {
    try {
      if (problem) throw badInput(problem);
      const record = await readOneOfMany(bytes ? { name, bytes } : { file: name }, options).catch(withFlagNames);
      records.push({ file: name, record: take(record) });
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      unread.push({ file: name, message: error.message });
    }
  }
  if (records.length > 0) return { records, unread };
  const messages = [`No record in "${path}" could be read.`, ...unread.map(({ message }) => message)];
  throw new ProblemError(...messages.map((message) => inputProblem(message)));
}
