import type { Series } from '../motions';
import type { RecordSource } from '../project/signals';
import { GRAVITY, METRES_PER_SECOND_SQUARED_PER, type AccelerationUnit } from '../units';
import { columnFile, csvFile, rowsOfColumns, tidyNumber } from './csv';

export const MOTION_FORMATS = ['csv', 'at2', 'txt'] as const;
export type MotionFormat = (typeof MOTION_FORMATS)[number];

const AT2_VALUES_A_LINE = 5;

function at2File({ dt, values }: Series, name: string, source: Partial<RecordSource>): string {
  const fields = Array.from(values, (value) =>
    (value / GRAVITY)
      .toExponential(7)
      .replace(/e([-+])(\d)$/, 'e$10$2')
      .toUpperCase()
      .padStart(16),
  );
  const lines = Array.from({ length: Math.ceil(fields.length / AT2_VALUES_A_LINE) }, (_, line) =>
    fields.slice(AT2_VALUES_A_LINE * line, AT2_VALUES_A_LINE * (line + 1)).join(''),
  );
  const { event = name, station, component } = source;
  return [
    'PEER FORMAT RECORD WRITTEN BY DUHAMEL',
    [event, station, component].filter(Boolean).join(', ').replace(/\s+/g, ' '),
    'ACCELERATION TIME SERIES IN UNITS OF G',
    `NPTS= ${values.length}, DT= ${tidyNumber(dt)} SEC`,
    ...lines,
    '',
  ].join('\n');
}

/** Writes a motion that is in m/s². An AT2 file is always in g. */
export function motionFile(
  motion: Series,
  format: MotionFormat,
  { name, unit, source = {} }: { name: string; unit: AccelerationUnit; source?: Partial<RecordSource> },
): string {
  if (format === 'at2') return at2File(motion, name, source);
  const values = motion.values.map((value) => value / METRES_PER_SECOND_SQUARED_PER[unit]);
  if (format === 'txt') return columnFile(values);
  const times = values.map((_, i) => i * motion.dt);
  return csvFile(
    rowsOfColumns([
      { title: 'Time (s)', values: times },
      { title: `Acceleration (${unit})`, values },
    ]),
  );
}
