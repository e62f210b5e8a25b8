import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { MOST_SAMPLES, peakOf, scaled } from '@main/engine/signals/series';
import { cannot, fileProblem } from '@main/projects/file-errors';
import { formatNumber, plural } from '@shared/format';
import type { Accelerogram, RecordChannel, RecordOptions } from '@shared/motions';
import { ProblemError, badInput, inputProblem } from '@shared/problems';
import { ACCELERATION_UNITS, GRAVITY, METRES_PER_SECOND_SQUARED_PER } from '@shared/units';
import { decodeLines } from './decode';
import type { RecordFormat, StatedChannel } from './format';
import { peerAt2 } from './peer-at2';
import { plainText } from './text/plain-text';
import { unreadFormats } from './unread-formats';

/** The first that recognises a file reads it. Plain text takes anything, so it stands last. */
const FORMATS: RecordFormat[] = [peerAt2, ...unreadFormats, plainText];

const HEAD_LINES = 80;
const HEAD_COLUMNS = 200;
const MOST_BYTES = 100e6;
/** The strongest ground motions on record reach about 4 g. */
const SUSPECT_PEAK = 10 * GRAVITY;
const IMPOSSIBLE_PEAK = 1e30;
const STEP_RANGE = [1e-9, 1e6];

const WANTED = { unit: `the unit (${ACCELERATION_UNITS.join(', ')})`, dt: 'the time step dt, in seconds' };

/** The file is sound, but the user must supply what it does not state. */
export class MissingOptions extends ProblemError {
  constructor(
    name: string,
    readonly needs: (keyof RecordOptions)[],
  ) {
    const missing = needs.map((need) => (need === 'dt' ? 'its time step' : 'its unit of acceleration')).join(' or ');
    const wanted = needs.map((need) => WANTED[need]).join(' and ');
    super(inputProblem(`"${name}" does not state ${missing}. Give ${wanted}.`, [needs[0]]));
  }
}

function checkChannel({ values, unit, dt }: StatedChannel, options: RecordOptions): void {
  if (values.length < 2 || values.length > MOST_SAMPLES) {
    throw badInput(
      `it has ${plural(values.length, 'sample')}, but a record needs 2 to ${plural(MOST_SAMPLES, 'sample')}.`,
    );
  }
  if (!(peakOf(values) < IMPOSSIBLE_PEAK))
    throw badInput('its values are too large to be accelerations. Check the file.');
  if (unit && options.unit && unit !== options.unit) {
    throw badInput(`it states its unit as ${unit}, but ${options.unit} was given. Leave the unit out.`, ['unit']);
  }
  if (dt && options.dt && Math.abs(dt - options.dt) > 1e-4 * dt) {
    const stated = formatNumber(dt, 6);
    throw badInput(`it states a time step of ${stated} s, but ${options.dt} s was given. Leave dt out.`, ['dt']);
  }
  const step = dt ?? options.dt;
  if (step !== undefined && !(step >= STEP_RANGE[0] && step <= STEP_RANGE[1])) {
    const range = STEP_RANGE.map((limit) => formatNumber(limit)).join(' to ');
    throw badInput(`the time step is ${formatNumber(step)} s, but it must be from ${range} s.`, dt ? [] : ['dt']);
  }
}

function readStated(
  bytes: Uint8Array,
  name: string,
  options: RecordOptions,
): { format: string; warnings: string[]; stated: StatedChannel[] } {
  try {
    const lines = decodeLines(bytes);
    const head = lines.slice(0, HEAD_LINES).map((line) => line.slice(0, HEAD_COLUMNS));
    const format = FORMATS.find((candidate) => candidate.recognises(head))!;
    const warnings: string[] = [];
    const stated = format.read(lines, (warning) => warnings.push(warning));
    for (const channel of stated) checkChannel(channel, options);
    return { format: format.name, warnings, stated };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw badInput(`Cannot read "${name}": ${error.message}`, error.problems[0].path);
  }
}

function checkSize(bytes: number, name: string): void {
  if (bytes <= MOST_BYTES) return;
  throw fileProblem(`Cannot read "${name}": it is larger than ${MOST_BYTES / 1e6} MB. Cut out the part that you need.`);
}

/** Reads a record of any known format into m/s². Throws `MissingOptions` rather than guess a unit or a step. */
export function readRecord(bytes: Uint8Array, name: string, options: RecordOptions = {}): Accelerogram {
  checkSize(bytes.length, name);
  const { format, warnings, stated } = readStated(bytes, name, options);
  const needs = (['unit', 'dt'] as const).filter((key) =>
    stated.some((one) => (one[key] ?? options[key]) === undefined),
  );
  if (needs.length > 0) throw new MissingOptions(name, needs);

  const channels = stated.map((channel): RecordChannel => {
    const unit = (channel.unit ?? options.unit)!;
    return {
      name: channel.name,
      dt: (channel.dt ?? options.dt)!,
      values: scaled(channel.values, METRES_PER_SECOND_SQUARED_PER[unit]),
      unit,
      source: { file: basename(name), format, ...channel.source },
    };
  });
  const peak = Math.max(...channels.map(({ values }) => peakOf(values)));
  if (peak > SUSPECT_PEAK) {
    warnings.push(`The peak is ${formatNumber(peak / GRAVITY, 3)} g, far above any earthquake's. Check the unit.`);
  }
  return { format, warnings, channels };
}

export async function readRecordFile(file: string, options: RecordOptions = {}): Promise<Accelerogram> {
  const status = await stat(file).catch(cannot('read', file));
  // A device or a pipe might never end.
  if (!status.isFile()) throw fileProblem(`Cannot read "${file}": it is a folder or a device. Name a file.`);
  checkSize(status.size, file);
  return readRecord(await readFile(file).catch(cannot('read', file)), file, options);
}

/** `channel` counts from 1. */
export function channelOf({ channels }: Accelerogram, channel: number): RecordChannel {
  if (channels[channel - 1]) return channels[channel - 1];
  const choices = channels.map(({ name }, index) => `${index + 1} (${name})`).join(', ');
  throw badInput(`"${channels[0].source.file}" has no channel ${channel}. Choose from ${choices}.`, ['channel']);
}
