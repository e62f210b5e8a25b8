import type { RecordChannel } from '@shared/motions';
import type { SamplesSignal } from '@shared/project/signals';
import { METRES_PER_SECOND_SQUARED_PER } from '@shared/units';
import { dirname, relative } from 'pathe';

/** Enough for any file's digits, and few enough to undo the rounding of the way to m/s² and back. */
const FILE_DIGITS = 14;

/** A channel as a signal that holds the file's own numbers, in the file's own unit. */
export function embeddedSignal(id: string, { dt, unit, source, values }: RecordChannel): SamplesSignal {
  const factor = METRES_PER_SECOND_SQUARED_PER[unit];
  const original = Array.from(values, (value) => Number((value / factor).toPrecision(FILE_DIGITS)));
  return { id, type: 'samples', dt, unit, source, values: original };
}

/** A project that has no file yet keeps the whole path, which its first save makes relative. */
export function linkPath(record: string, projectFile: string | null): string {
  return projectFile ? relative(dirname(projectFile), record) : record;
}
