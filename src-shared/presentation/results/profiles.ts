import type { StaticResult, StoreyProfile } from '../../results';
import { unitLabel, type Dimension } from '../../units';
import type { ChartContent, ChartSeries } from '../charts/chart';
import { conversion, largestOf, withoutNoise } from './quantities';
import type { Run } from './run';
import type { Table } from './table';

export type StoreyRun = Run & { result: { type: string; storeys?: StoreyProfile } };

interface Profile {
  title: string;
  dimension: Dimension;
  /** A floor's value is a point. A storey's holds over its whole height. */
  of: 'floor' | 'storey';
}

export const PROFILES = {
  displacement: { title: 'Relative displacement', dimension: 'length', of: 'floor' },
  drift: { title: 'Drift', dimension: 'length', of: 'storey' },
  driftRatio: { title: 'Drift ratio', dimension: 'none', of: 'storey' },
  residualDrift: { title: 'Residual drift', dimension: 'length', of: 'storey' },
  shear: { title: 'Shear', dimension: 'force', of: 'storey' },
  absoluteAcceleration: { title: 'Absolute acceleration', dimension: 'acceleration', of: 'floor' },
} satisfies Record<Exclude<keyof StoreyProfile, 'elevation'>, Profile>;

/** A drift ratio that any loaded structure might have, as a yardstick for rounding. */
const LEAST_STRAIN = 1e-4;

export type ProfileName = keyof typeof PROFILES;

function unitOf(name: ProfileName, run: StoreyRun): string {
  return name === 'driftRatio' ? '%' : unitLabel(PROFILES[name].dimension, run.inputs.units);
}

/** Under gravity alone a whole profile may be rounding, which shows only beside the height or the static outputs. */
function scaleOf(name: keyof StoreyProfile, { result, inputs }: StoreyRun): number {
  if (result.type !== 'static') return 0;
  if (name === 'driftRatio') return LEAST_STRAIN;
  if (name !== 'shear') return LEAST_STRAIN * result.storeys!.elevation.at(-1)!;
  const outputs = Object.values((result as StaticResult).outputs);
  return largestOf(outputs.map(({ value, unit }) => (unit === inputs.units.force ? value : 0)));
}

/** The values of `run` in the units of `shown`. */
function valuesOf(name: keyof StoreyProfile, run: StoreyRun, shown: StoreyRun): number[] {
  const dimension = name === 'elevation' ? 'length' : PROFILES[name].dimension;
  const factor = name === 'driftRatio' ? 100 : conversion(dimension, run.inputs.units, shown.inputs.units);
  const values = run.result.storeys![name] ?? [];
  const largest = Math.max(largestOf(values), scaleOf(name, run));
  return values.map((value) => withoutNoise(value, largest) * factor);
}

/** A static result has no accelerations, and only a nonlinear history that ran to its end has residual drifts. */
export function profilesOf({ result }: StoreyRun): ProfileName[] {
  return (Object.keys(PROFILES) as ProfileName[]).filter((name) => result.storeys![name]);
}

function lineOf(name: ProfileName, run: StoreyRun, shown: StoreyRun): Pick<ChartSeries, 'x' | 'y' | 'draw'> {
  const values = valuesOf(name, run, shown);
  const tops = valuesOf('elevation', run, shown);
  if (PROFILES[name].of === 'storey') {
    // Each storey starts just above its floor, so that the read-out finds the storey that the cursor is in.
    const bottoms = [0, ...tops.map((top) => top * (1 + 1e-12))];
    return { x: values.flatMap((value) => [value, value]), y: tops.flatMap((top, storey) => [bottoms[storey], top]) };
  }
  if (name !== 'displacement') return { x: values, y: tops, draw: 'both' };
  return { x: [0, ...values], y: [0, ...tops], draw: 'both' };
}

export function profileChart(name: ProfileName, run: StoreyRun, other?: StoreyRun): ChartContent {
  const { title } = PROFILES[name];
  const runs = other?.result.storeys?.[name] ? [run, other] : [run];
  return {
    label: `${title} profile`,
    upright: true,
    xAxis: { title, unit: unitOf(name, run) },
    yAxis: {
      title: 'Elevation',
      unit: run.inputs.units.length,
      min: 0,
    },
    series: runs.map((each) => ({ name: each.label, dashed: each !== run, ...lineOf(name, each, run) })),
  };
}

/** The top storey first, as the building stands. */
export function profileTable(run: StoreyRun): Table {
  const names = profilesOf(run);
  const columns = names.map((name) => valuesOf(name, run, run));
  return {
    columns: [
      { title: 'Storey', align: 'left' },
      ...names.map((name) => ({ title: PROFILES[name].title, unit: unitOf(name, run) })),
    ],
    rows: columns[0].map((_, storey) => [String(storey + 1), ...columns.map((values) => values[storey])]).reverse(),
  };
}
