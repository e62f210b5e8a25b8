import { formatNumber } from '@shared/format';
import type { ResponseSpectrumAnalysis } from '@shared/project/analyses';
import type { Direction } from '@shared/project/references';
import type { ModalSummary } from '@shared/results';
import type { Units } from '@shared/units';
import { scaleOf } from '@shared/presentation/motions/traces';
import type { ChartContent, ReferenceLine } from '@shared/presentation/charts/chart';
import { shownFactor, type SpectrumTable } from './table';

/** Modes with less of the mass than this would only crowd the chart. */
const LEAST_MASS_SHOWN = 0.02;

/** The share of the free mass in each of the first `count` modes. */
export function massShares(modes: ModalSummary, direction: Direction, count: number): number[] {
  const free = modes.freeMass[direction];
  return free ? modes.effectiveMass[direction]!.slice(0, Math.max(0, count)).map((mass) => mass / free) : [];
}

export function tableChart(table: SpectrumTable, units: Units): ChartContent {
  const { axis } = scaleOf('Pseudo-acceleration', 'acceleration', units, table.unit === 'g');
  const points = table.values
    .slice(0, table.periods.length)
    .map((value, k) => ({ x: table.periods[k], y: value * shownFactor(table, units) }))
    .sort((a, b) => a.x - b.x);
  return {
    label: 'Spectrum',
    xAxis: { title: 'Period', unit: 's', min: 0 },
    yAxis: { ...axis, min: 0 },
    series: [{ name: 'Spectrum', x: points.map(({ x }) => x), y: points.map(({ y }) => y) }],
  };
}

/** The spectrum as the analysis applies it, with a line at the period of each mode that matters. */
export function withModes(
  chart: ChartContent,
  { direction, modes: count, scale = 1 }: ResponseSpectrumAnalysis,
  modes: ModalSummary | null,
): ChartContent {
  const references = (modes ? massShares(modes, direction, count) : []).flatMap((share, k): ReferenceLine[] => {
    const period = modes!.periods[k];
    return period && share >= LEAST_MASS_SHOWN ? [{ axis: 'x', value: period, label: `T${k + 1}` }] : [];
  });
  const series = chart.series.map((each) => ({
    ...each,
    y: Array.from(each.y, (value) => Math.abs(scale) * value),
  }));
  const title = scale === 1 ? chart.yAxis.title : `${formatNumber(Math.abs(scale))} × spectrum`;
  return { ...chart, yAxis: { ...chart.yAxis, title }, series, references };
}
