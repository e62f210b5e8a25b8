import type { FieldPath } from '@shared/problems';
import type { Spectrum } from '@shared/project/analyses';
import { accelerationFactor, type Units } from '@shared/units';
import type { GridColumn, GridSource } from '../../ui/grid/source';
import { numberListSource, rising } from '../number-lists';

export type SpectrumTable = Extract<Spectrum, { type: 'table' }>;

/** A table in g is shown in g, and any other in the project's units. This takes its values there. */
export function shownFactor({ unit }: SpectrumTable, units: Units): number {
  return unit && unit !== 'g' ? accelerationFactor(unit, units) : 1;
}

export function spectrumSource(table: SpectrumTable, path: FieldPath, units: Units): GridSource {
  const values = {
    title: 'Pseudo-acceleration',
    aliases: ['sa', 'psa', 'se', 'a', 'acceleration', 'spectral acceleration', 'value'],
    type: 'number',
    dimension: 'acceleration',
    shownAs: table.unit === 'g' ? 'g' : undefined,
    width: 140,
  } as GridColumn;
  return numberListSource('Spectrum', 'point', path, [
    {
      column: { title: 'Period', aliases: ['t'], type: 'number', dimension: 'time' },
      path: [...path, 'periods'],
      between: rising,
    },
    {
      column: values,
      path: [...path, 'values'],
      factor: shownFactor(table, units),
      between: (before, after) => ((before ?? after ?? 0) + (after ?? before ?? 0)) / 2,
    },
  ]);
}
