import { basename } from 'node:path';
import { peakOf, scaled } from '@main/engine/signals/series';
import { detectEncoding } from '@main/projects/encoding';
import { formatNumber } from '@shared/format';
import type { Accelerogram, Detected, RecordChannel, RecordLocation } from '@shared/motions';
import { ProblemError, badInput, inputProblem } from '@shared/problems';
import type { RecordOptions } from '@shared/project/record-options';
import { ACCELERATION_UNITS, GRAVITY, METRES_PER_SECOND_SQUARED_PER } from '@shared/units';
import { afad } from './afad';
import { checkChannel } from './check-channel';
import { cosmos } from './cosmos';
import { csmip } from './csmip';
import { cwb } from './cwb';
import { decodeLines, plainLines } from './decode';
import { esm } from './esm';
import { isZip, openZip, readBytes, unpackMember, unreadable } from './files';
import type { RecordFormat, StatedChannel, Warn } from './format';
import { geonet } from './geonet';
import { knet } from './knet';
import { checkSize } from './limits';
import { peerAt2 } from './peer-at2';
import { smc } from './smc';
import { plainText } from './text/plain-text';

/** The first that recognises a file reads it. Plain text takes anything, so it stands last. */
const FORMATS: RecordFormat[] = [peerAt2, afad, esm, knet, cosmos, geonet, csmip, smc, cwb, plainText];

const HEAD_LINES = 80;
const HEAD_COLUMNS = 200;
/** The strongest ground motions on record reach about 4 g. */
const SUSPECT_PEAK = 10 * GRAVITY;

const WANTED = { unit: `the unit (${ACCELERATION_UNITS.join(', ')})`, dt: 'the time step dt, in seconds' };

/** The file is sound, but the user must supply what it does not state. */
export class MissingOptions extends ProblemError {
  constructor(
    name: string,
    readonly needs: (keyof typeof WANTED)[],
  ) {
    const missing = needs.map((need) => (need === 'dt' ? 'its time step' : 'its unit of acceleration')).join(' or ');
    const wanted = needs.map((need) => WANTED[need]).join(' and ');
    super(inputProblem(`"${name}" does not state ${missing}. Give ${wanted}.`, [needs[0]]));
  }
}

const headOf = (lines: string[], first = 0): string[] =>
  lines.slice(first, first + HEAD_LINES).map((line) => line.slice(0, HEAD_COLUMNS));

function formatOf(lines: string[]): RecordFormat {
  const head = headOf(
    lines,
    Math.max(
      0,
      lines.findIndex((line) => line.trim()),
    ),
  );
  return FORMATS.find((candidate) => candidate.recognises(head))!;
}

function textLines(bytes: Uint8Array, options: RecordOptions, detected: Detected): string[] {
  checkSize(bytes.length);
  detected.encoding = options.encoding ?? detectEncoding(bytes);
  const lines = decodeLines(bytes, detected.encoding);
  const { legacyEncoding } = formatOf(lines);
  if (options.encoding || !legacyEncoding || detected.encoding.startsWith('utf')) return lines;
  return decodeLines(bytes, (detected.encoding = legacyEncoding));
}

function inSiUnits(stated: StatedChannel[], name: string, format: string, options: RecordOptions): RecordChannel[] {
  const settled = <Key extends 'unit' | 'dt'>(channel: StatedChannel, key: Key): RecordOptions[Key] =>
    (options.override ? (options[key] ?? channel[key]) : (channel[key] ?? options[key])) as RecordOptions[Key];
  const needs = (['unit', 'dt'] as const).filter((key) => stated.some((one) => settled(one, key) === undefined));
  if (needs.length > 0) throw new MissingOptions(name, needs);
  return stated.map((channel) => {
    const unit = settled(channel, 'unit')!;
    const known = Object.entries(channel.source ?? {}).filter(([, text]) => text !== undefined);
    return {
      name: channel.name,
      dt: settled(channel, 'dt')!,
      values: scaled(channel.values, METRES_PER_SECOND_SQUARED_PER[unit]),
      unit,
      source: { file: basename(name), format, ...Object.fromEntries(known) },
    };
  });
}

function recordOf(
  linesOf: (warn: Warn) => string[],
  name: string,
  options: RecordOptions,
  detected: Detected,
): Accelerogram {
  const warnings = new Set<string>();
  const warn: Warn = (warning) => void warnings.add(warning);
  let stated: StatedChannel[];
  try {
    const lines = linesOf(warn);
    const reader = formatOf(lines);
    detected.head = headOf(lines);
    detected.format = reader === plainText && detected.sheets ? 'xlsx' : reader.name;
    stated = reader.read(lines, warn, options, detected);
    if (stated.every(({ unit }) => unit)) detected.unit = stated[0].unit;
    if (stated.every(({ dt }) => dt)) detected.dt = stated[0].dt;
    for (const channel of stated) checkChannel(channel, options, warn);
  } catch (error) {
    throw unreadable(name, error);
  }
  const channels = inSiUnits(stated, name, detected.format, options);
  const peak = channels.reduce((most, { values }) => Math.max(most, peakOf(values)), 0);
  if (peak > SUSPECT_PEAK) {
    warn(`The peak is ${formatNumber(peak / GRAVITY, 3)} g, far above any earthquake's. Check the unit.`);
  }
  return { format: detected.format, warnings: [...warnings], channels };
}

/**
 * Reads a text file of any known format into m/s². Throws `MissingOptions` rather than guess a unit or a step.
 * `detected` is filled in as far as the reading gets, so that a user can correct it after a refusal.
 */
export function readRecord(
  bytes: Uint8Array,
  name: string,
  options: RecordOptions = {},
  detected: Detected = {},
): Accelerogram {
  return recordOf(() => textLines(bytes, options, detected), name, options, detected);
}

/** As `readRecord`, and also for a workbook or a member of a zip archive. */
export async function openRecord(
  location: RecordLocation,
  options: RecordOptions = {},
  detected: Detected = {},
): Promise<Accelerogram> {
  const [outer, member] = 'file' in location ? [location.file, location.member] : [location.name];
  const name = member ? `${outer}/${member}` : outer;
  const refuse = (error: unknown): never => {
    throw unreadable(name, error);
  };
  const whole = 'file' in location ? await readBytes(location.file) : location.bytes;
  const bytes = member ? await unpackMember(whole, member).catch(refuse) : whole;
  if (!isZip(bytes)) return readRecord(bytes, name, options, detected);

  const { files, isWorkbook } = await openZip(bytes).catch(refuse);
  if (!isWorkbook) refuse(badInput('it is a zip archive. Name the member to read, or unpack it.', ['member']));
  const { sheetText } = await import('./xlsx');
  return recordOf((warn) => plainLines(sheetText(files, options.sheet, warn, detected)), name, options, detected);
}

export function readRecordFile(
  file: string,
  { member, ...options }: RecordOptions & { member?: string } = {},
): Promise<Accelerogram> {
  return openRecord({ file, member }, options);
}

/** `channel` counts from 1. */
export function channelOf({ channels }: Accelerogram, channel: number): RecordChannel {
  if (channels[channel - 1]) return channels[channel - 1];
  const choices = channels.map(({ name }, index) => `${index + 1} (${name})`).join(', ');
  throw badInput(`"${channels[0].source.file}" has no channel ${channel}. Choose from ${choices}.`, ['channel']);
}
