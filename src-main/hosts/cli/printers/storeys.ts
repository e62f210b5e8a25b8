import type { StoreyProfile } from '@shared/results';
import { unitLabel, type Units } from '@shared/units';
import { formatTable, heading, type Cell } from '../table';
import type { NoiseFilter } from './noise';

/** Top storey first. */
export function storeyTable(
  title: string,
  storeys: StoreyProfile | undefined,
  units: Units,
  clean: NoiseFilter = (value) => value,
): string {
  if (!storeys) return '';
  const { displacement, drift, driftRatio, shear, absoluteAcceleration, residualDrift } = storeys;
  const lengths = (values: number[]): Cell[] => values.map((value) => clean(value, units.length));
  const columns: [string, Cell[]][] = [
    [heading('Displacement', units.length), lengths(displacement)],
    [heading('Drift', units.length), lengths(drift)],
    ['Drift (%)', driftRatio.map((ratio, storey) => (clean(drift[storey], units.length) === 0 ? 0 : 100 * ratio))],
    [heading('Shear', units.force), shear.map((value) => clean(value, units.force))],
  ];
  if (absoluteAcceleration)
    columns.push([heading('Abs. acceleration', unitLabel('acceleration', units)), absoluteAcceleration]);
  if (residualDrift) columns.push([heading('Residual drift', units.length), residualDrift]);
  const rows = drift.map((_, storey) => [storey + 1, ...columns.map(([, values]) => values[storey])]);
  return `${title}\n${formatTable(['Storey', ...columns.map(([name]) => name)], rows.reverse())}`;
}
