import { formatNumber } from '../../../format';
import { normalProbability } from '../../../normal';
import type { Ida } from '../../../project/studies';
import type { IdaResult } from '../../../results';
import type { Table } from '../../../tables';
import type { ChartAxis, ChartContent, ChartSeries } from '../../charts/chart';
import { STATISTIC_TITLES, left, percent } from './runs';

const FRAGILITY_POINTS = 120;

export function intensityAxis({ measure }: Ida, { period }: IdaResult): ChartAxis {
  if (measure === 'factor') return { title: 'Scale factor', min: 0 };
  return { title: measure === 'pga' ? 'PGA' : `Sa at ${formatNumber(period, 3)} s`, unit: 'g', min: 0 };
}

/** A curve ends in a flat line where its record collapses, and in a ring where a run gave no answer. */
export function idaChart(ida: Ida, result: IdaResult): ChartContent {
  const { runs, fractiles, fragilities } = result;
  const widest = 100 * 1.1 * (fractiles.driftRatios.at(-1) ?? 0.01);
  const curves = fragilities.at(-1)!.capacities.map(({ signal, outcome, intensity }): ChartSeries => {
    const own = runs.filter(
      (run) =>
        run.signal === signal && run.ending === 'complete' && (outcome !== 'reached' || run.intensity! <= intensity),
    );
    const flat = outcome === 'reached' ? [[widest, intensity]] : [];
    const points = [[0, 0], ...own.map((run) => [100 * run.driftRatio!, run.intensity!]), ...flat];
    return {
      name: signal,
      x: points.map(([x]) => x),
      y: points.map(([, y]) => y),
      weight: 'faint',
      unlisted: true,
      colour: 6,
    };
  });
  const summaries = (['p16', 'median', 'p84'] as const).map((key): ChartSeries => {
    const known = [...fractiles.driftRatios.keys()].filter((k) => fractiles[key][k] !== null);
    const style =
      key === 'median' ? { colour: 0, weight: 'bold' as const } : { colour: key === 'p16' ? 1 : 2, dashed: true };
    return {
      name: STATISTIC_TITLES[key],
      x: [0, ...known.map((k) => 100 * fractiles.driftRatios[k])],
      y: [0, ...known.map((k) => fractiles[key][k]!)],
      ...style,
    };
  });
  const lost = runs
    .filter(({ error }) => error !== undefined)
    .map(({ intensity }) => intensity!)
    .sort((a, b) => a - b);
  return {
    label: 'IDA curves',
    upright: true,
    xAxis: { title: 'Largest drift ratio', unit: '%', min: 0 },
    yAxis: intensityAxis(ida, result),
    references: (ida.limitStates ?? []).map(({ id, drift }) => ({ axis: 'x', value: 100 * drift, label: id })),
    series: [
      ...curves,
      ...summaries,
      ...(lost.length > 0
        ? [{ name: 'No answer', draw: 'ring' as const, colour: 3, x: lost.map(() => widest), y: lost }]
        : []),
    ],
  };
}

/** Each fitted curve, with a point for each record that reached its limit state. */
export function fragilityChart(ida: Ida, result: IdaResult): ChartContent {
  const highest = Math.max(ida.step, ...result.runs.map(({ intensity }) => intensity!));
  const x = Array.from({ length: FRAGILITY_POINTS + 1 }, (_, k) => (1.1 * highest * k) / FRAGILITY_POINTS);
  const series = result.fragilities.flatMap(({ id, median, dispersion, capacities }, colour): ChartSeries[] => {
    if (median === null) return [];
    const reached = capacities
      .filter(({ outcome }) => outcome === 'reached')
      .map(({ intensity }) => intensity)
      .sort((a, b) => a - b);
    const probability = (intensity: number): number =>
      dispersion! > 0 && intensity > 0
        ? normalProbability(Math.log(intensity / median) / dispersion!)
        : Number(intensity >= median);
    return [
      { name: id, colour, x, y: x.map((intensity) => 100 * probability(intensity)) },
      {
        name: `${id}, records`,
        colour,
        draw: 'points',
        unlisted: true,
        x: reached,
        y: reached.map((_, k) => (100 * (k + 1)) / capacities.length),
      },
    ];
  });
  return {
    label: 'Fragility curves',
    xAxis: intensityAxis(ida, result),
    yAxis: { title: 'Probability of exceedance', unit: '%', min: 0, max: 100 },
    series,
  };
}

export function fragilityTable(ida: Ida, result: IdaResult): Table {
  const { title, unit } = intensityAxis(ida, result);
  return {
    label: 'Fragility',
    columns: [
      left('Limit state'),
      { title: 'Drift ratio', unit: '%' },
      { title: `Median ${title}`, unit, digits: 3 },
      { title: 'Dispersion β', digits: 2 },
      ...['Reached', 'Not reached', 'Unknown'].map((name) => ({ title: name })),
    ],
    rows: result.fragilities.map(({ id, drift, median, dispersion, capacities }) => [
      id,
      percent(drift ?? undefined),
      median,
      dispersion,
      ...['reached', 'survived', 'unknown'].map(
        (outcome) => capacities.filter((capacity) => capacity.outcome === outcome).length,
      ),
    ]),
  };
}
