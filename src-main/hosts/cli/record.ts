import { driftWarnings, measuresOf } from '@main/engine/signals/measures';
import { parseNumber } from '@main/records/numbers';
import { MissingOptions, readRecordFile } from '@main/records/read-record';
import type { Accelerogram } from '@shared/motions';
import { badInput } from '@shared/problems';
import { ACCELERATION_UNITS } from '@shared/units';
import { print, printJson } from './output';
import { formatMeasures } from './printers/measures';

export interface RecordFlags {
  unit?: string;
  dt?: string;
  json?: boolean;
}

/** Reads a record under the flags that `record` and `spectrum` share. */
export async function readFlagged(file: string, flags: RecordFlags): Promise<Accelerogram> {
  const spelled = flags.unit?.toLowerCase().replace(/\^2|²/, '2').replace(/^gal$/, 'cm/s2');
  const unit = ACCELERATION_UNITS.find((known) => known === spelled);
  if (spelled !== undefined && !unit) {
    throw badInput(`--unit is "${flags.unit}", but it must be one of ${ACCELERATION_UNITS.join(', ')}.`, ['unit']);
  }
  const dt = flags.dt === undefined ? undefined : parseNumber(flags.dt);
  if (dt !== undefined && !(dt > 0)) {
    throw badInput(`--dt is "${flags.dt}", but it must be a number of seconds above zero, such as 0.01.`, ['dt']);
  }
  return readRecordFile(file, { unit, dt }).catch((error: unknown) => {
    if (!(error instanceof MissingOptions)) throw error;
    const missing = error.needs.map((need) => `--${need}`).join(' and ');
    throw badInput(`${error.message} Use ${missing}.`, error.problems[0].path);
  });
}

export async function record(file: string, flags: RecordFlags): Promise<void> {
  const { format, warnings, channels } = await readFlagged(file, flags);
  const summaries = channels.map(({ name, dt, values, unit, source: { event, station, component } }) => ({
    name,
    npts: values.length,
    dt,
    ...measuresOf({ dt, values }),
    drift: driftWarnings({ dt, values }),
    fileUnit: unit,
    event,
    station,
    component,
  }));
  if (flags.json) return printJson({ format, warnings, channels: summaries });

  const [{ event, station }] = summaries;
  print(`${file} (${format}, read in ${[...new Set(channels.map(({ unit }) => unit))].join(', ')})`);
  if (event || station) print([event, station].filter(Boolean).join(', '));
  print(`\n${formatMeasures(['Channel', ...summaries.map(({ name }) => name)], summaries)}`);
  for (const { name, drift } of summaries) for (const warning of drift) print(`Warning: ${name}: ${warning}`);
  for (const warning of warnings) print(`Warning: ${warning}`);
}
