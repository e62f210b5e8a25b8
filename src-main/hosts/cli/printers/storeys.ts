import type { StoreyProfile } from '@shared/results';
import { unitLabel, type Units } from '@shared/units';
import { formatTable, heading } from '../table';

/** Top storey first. */
export function storeyTable(title: string, storeys: StoreyProfile | undefined, units: Units): string {
  if (!storeys) return '';
  const { displacement, drift, driftRatio, shear, absoluteAcceleration, residualDrift } = storeys;
  const columns: [string, number[]][] = [
    [heading('Displacement', units.length), displacement],
    [heading('Drift', units.length), drift],
    ['Drift (%)', driftRatio.map((ratio) => 100 * ratio)],
    [heading('Shear', units.force), shear],
  ];
  if (absoluteAcceleration)
    columns.push([heading('Abs. acceleration', unitLabel('acceleration', units)), absoluteAcceleration]);
  if (residualDrift) columns.push([heading('Residual drift', units.length), residualDrift]);
  const rows = drift.map((_, storey) => [storey + 1, ...columns.map(([, values]) => values[storey])]);
  return `${title}\n${formatTable(['Storey', ...columns.map(([name]) => name)], rows.reverse())}`;
}
