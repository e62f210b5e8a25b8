import { MEASURES, MEASURE_NAMES } from '@shared/measure-table';
import type { Measures } from '@shared/motions';
import { GRAVITY, SI_UNITS, unitLabel } from '@shared/units';
import { formatTable, heading } from '../table';

/** A column for each record. */
export function formatMeasures(headings: string[], records: (Measures & { npts: number; dt: number })[]): string {
  return formatTable(headings, [
    ['Samples', ...records.map(({ npts }) => npts)],
    ['Time step (s)', ...records.map(({ dt }) => dt)],
    ['Duration (s)', ...records.map(({ npts, dt }) => (npts - 1) * dt)],
    ['PGA (g)', ...records.map(({ pga }) => pga / GRAVITY)],
    ...MEASURE_NAMES.map((name) => {
      const [title, dimension] = MEASURES[name];
      return [heading(title, unitLabel(dimension, SI_UNITS)), ...records.map((record) => record[name])];
    }),
  ]);
}
