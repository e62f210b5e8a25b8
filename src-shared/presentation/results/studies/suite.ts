import type { Project } from '../../../project/project';
import type { SuiteResult } from '../../../results';
import { STATISTICS, type Profiled } from '../../../study-results';
import type { Table } from '../../../tables';
import { unitLabel } from '../../../units';
import type { ChartContent, ChartSeries } from '../../charts/chart';
import { PROFILES } from '../profiles';
import { STATISTIC_TITLES, left } from './runs';

export function statisticsTable({ statistics }: SuiteResult): Table {
  return {
    label: 'Statistics of the peaks',
    columns: [left('Output'), left('Unit'), ...STATISTICS.map((key) => ({ title: STATISTIC_TITLES[key] }))],
    rows: Object.entries(statistics).map(([id, own]) => [id, own.unit, ...STATISTICS.map((key) => own[key])]),
  };
}

function profileScale(name: Profiled, { units }: Project): { title: string; unit: string; factor: number } {
  const { title, dimension } = PROFILES[name];
  return name === 'driftRatio'
    ? { title, unit: '%', factor: 100 }
    : { title, unit: unitLabel(dimension, units), factor: 1 };
}

/** For a suite that has `profiles`. The top storey comes first. */
export function suiteProfileTable({ profiles }: SuiteResult, name: Profiled, project: Project): Table {
  const { title, unit, factor } = profileScale(name, project);
  return {
    label: `${title} by storey`,
    columns: [left('Storey'), ...STATISTICS.map((key) => ({ title: STATISTIC_TITLES[key], unit }))],
    rows: profiles!.elevation
      .map((_, storey) => [String(storey + 1), ...STATISTICS.map((key) => factor * profiles![name]![key][storey])])
      .reverse(),
  };
}

export function suiteProfileChart({ profiles, runs }: SuiteResult, name: Profiled, project: Project): ChartContent {
  const { factor, ...xAxis } = profileScale(name, project);
  const { elevation } = profiles!;
  const line = (title: string, values: number[], style: Partial<ChartSeries>): ChartSeries => {
    const scaled = values.map((value) => factor * value);
    // Each storey starts just above its floor, so that a read-out finds the storey that the cursor is in.
    const steps = {
      x: scaled.flatMap((value) => [value, value]),
      y: elevation.flatMap((top, k) => [(elevation[k - 1] ?? 0) * (1 + 1e-12), top]),
    };
    return { name: title, ...(PROFILES[name].of === 'storey' ? steps : { x: scaled, y: elevation }), ...style };
  };
  const styles = {
    mean: { colour: 0, weight: 'bold' },
    p16: { colour: 2, dashed: true },
    median: { colour: 2 },
    p84: { colour: 2, dashed: true },
    max: { colour: 1 },
  } as const;
  return {
    label: `${xAxis.title} profile`,
    upright: true,
    xAxis: { ...xAxis, min: 0 },
    yAxis: { title: 'Elevation', unit: project.units.length, min: 0 },
    series: [
      ...runs.flatMap(({ signal, storeys }) =>
        storeys ? [line(signal!, storeys[name]!, { weight: 'faint', unlisted: true, colour: 6 })] : [],
      ),
      ...STATISTICS.map((key) => line(STATISTIC_TITLES[key], profiles![name]![key], styles[key])),
    ],
  };
}
