import { extname } from 'node:path';
import { replaceFile } from '@main/projects/replace-file';
import { columnFile, csvFile, rowsOfColumns, type NamedColumn } from '@shared/exports/csv';
import { MOTION_FORMATS, motionFile } from '@shared/exports/motion-files';
import { formatNumber } from '@shared/format';
import { badInput } from '@shared/problems';
import { ACCELERATION_UNITS } from '@shared/units';
import { badFlag } from '../flags';
import type { Motion } from './sources';

export function formatOf<Format extends string>(file: string, formats: readonly Format[]): Format {
  const format = formats.find((known) => extname(file).toLowerCase() === `.${known}`);
  if (format) return format;
  throw badInput(
    `"${file}" must end in one of ${formats.map((known) => `.${known}`).join(', ')}, which chooses its format.`,
    ['output'],
  );
}

/** Returns a line that says what a single column cannot: its unit and step. */
export async function writeMotion(file: string, motion: Motion, wantedUnit = 'g'): Promise<string> {
  const format = formatOf(file, MOTION_FORMATS);
  const unit = (format === 'at2' ? (['g'] as const) : ACCELERATION_UNITS).find((known) => known === wantedUnit);
  if (!unit)
    throw badFlag(
      'output-unit',
      wantedUnit,
      format === 'at2' ? 'g for an AT2 file' : `one of ${ACCELERATION_UNITS.join(', ')}`,
    );
  await replaceFile(file, motionFile(motion, format, { name: motion.file, unit, source: motion.source }));
  return `Wrote "${file}": ${motion.values.length} samples in ${unit}, ${formatNumber(motion.dt, 8)} s apart.`;
}

/** A table whose last column is its chief one. */
export interface Curves {
  title: string;
  columns: (NamedColumn & { values: ArrayLike<number> })[];
}

export async function writeCurves(file: string, tables: Curves[]): Promise<string> {
  if (formatOf(file, ['csv', 'txt']) === 'txt') {
    if (tables.length > 1)
      throw badInput('A single column holds one spectrum. Ask for one, or write a .csv file.', ['output']);
    const { title, values } = tables[0].columns.at(-1)!;
    await replaceFile(file, columnFile(values));
    return `Wrote "${file}": ${title}.`;
  }
  const columns = tables.flatMap(({ title, columns: own }) =>
    own.map((column) => (tables.length > 1 ? { ...column, title: `${title}: ${column.title}` } : column)),
  );
  await replaceFile(file, csvFile(rowsOfColumns(columns)));
  return `Wrote "${file}".`;
}
