import { fieldTables } from '@shared/field-tables';
import type { Project } from '@shared/project/project';
import type { ResultFields } from '@shared/results';
import { unitLabel } from '@shared/units';

const NOISE = 1e-11;

/** Gives 0 for a value that is only rounding. */
export type NoiseFilter = (value: number | null, unit: string) => number | null;

function extentOf({ model }: Project): number {
  if (model.kind !== 'plane') return 0;
  const [first] = model.nodes;
  return model.nodes.reduce((most, { x, y }) => Math.max(most, Math.hypot(x - first.x, y - first.y)), 0);
}

/**
 * Judges a value beside the largest in the fields that has its unit. Every moment or rotation can be noise at once, as
 * in a strut, so the model's size relates them to the forces and displacements.
 */
export function noiseFilter(project: Project, fields: ResultFields | undefined): NoiseFilter {
  const largest = new Map<string, number>();
  const raise = (unit: string, size: number): unknown => largest.set(unit, Math.max(largest.get(unit) ?? 0, size));
  for (const { columns } of fields ? fieldTables(project, fields) : []) {
    for (const { unit, values } of columns) values.forEach((value) => raise(unit, Math.abs(value ?? 0)));
  }
  const { units } = project;
  const extent = extentOf(project);
  for (const [unit, timesLength] of extent > 0
    ? [
        [units.force, unitLabel('moment', units)],
        [unitLabel('rotation', units), units.length],
      ]
    : []) {
    raise(timesLength, (largest.get(unit) ?? 0) * extent);
    raise(unit, largest.get(timesLength)! / extent);
  }
  return (value, unit) => (value !== null && Math.abs(value) < NOISE * (largest.get(unit) ?? 0) ? 0 : value);
}
