import { formatNumber } from '@shared/format';
import type { Comparison, MethodsFindings, StepTraits } from '@shared/lab';
import { describeMethod } from '@shared/project/methods';
import type { ChartContent, ChartSeries, ReferenceLine } from '@shared/presentation/charts/chart';

const EXACT_POINTS = 600;
/** Textbooks draw accuracy up to about here. */
const MOST_ACCURATE_RATIO = 0.4;
/** An unstable curve is followed this far, and then left out. */
const [MOST_DISPLACEMENT, MOST_RADIUS] = [3, 1.25];
/** Errors below this are rounding, and would stretch a logarithmic axis to no purpose. */
const LEAST_ERROR = 1e-7;

export function vibrationChart({ methods }: MethodsFindings, ratio: number): ChartContent {
  const end = ratio * Math.max(1, ...methods.map(({ vibration }) => vibration.length - 1));
  const points = Math.min(20_000, Math.max(EXACT_POINTS, Math.ceil(30 * end)));
  const exact = Array.from({ length: points + 1 }, (_, i) => Math.cos((2 * Math.PI * end * i) / points));
  const inBounds = (values: number[]): number[] => {
    const past = values.findIndex((value) => Math.abs(value) > MOST_DISPLACEMENT);
    return past < 0 ? values : values.slice(0, past + 1);
  };
  const isWild = methods.some(({ vibration }) => vibration.some((value) => Math.abs(value) > MOST_DISPLACEMENT));
  return {
    label: 'Free vibration',
    xAxis: { title: 'Time, t/T' },
    yAxis: { title: 'Displacement, u/u(0)', ...(isWild && { min: -MOST_DISPLACEMENT, max: MOST_DISPLACEMENT }) },
    series: [
      { name: 'Exact', x: { step: end / points }, y: exact, colour: 6, dashed: true },
      ...methods.map(({ method, vibration }, colour): ChartSeries => ({
        name: describeMethod(method),
        x: { step: ratio },
        y: inBounds(vibration),
        colour,
        draw: ratio >= 0.1 ? 'both' : 'line',
      })),
    ],
  };
}

export const TRAITS: Record<keyof StepTraits, string> = {
  periodElongation: 'Period elongation',
  numericalDamping: 'Numerical damping',
  spectralRadius: 'Spectral radius',
};

export function traitChart({ ratios, methods }: MethodsFindings, ratio: number, trait: keyof StepTraits): ChartContent {
  const isRadius = trait === 'spectralRadius';
  const mostRatio = isRadius ? ratios[ratios.length - 1] : MOST_ACCURATE_RATIO;
  const limits = methods.flatMap(({ stabilityLimit }) => stabilityLimit ?? []);
  const references: ReferenceLine[] = [...new Set(limits)].map((value) => ({
    axis: 'x',
    value,
    label: `Limit ${formatNumber(value, 3)}`,
  }));
  return {
    label: TRAITS[trait],
    xAxis: { title: 'Step, Δt/T', log: isRadius, min: isRadius ? 0.01 : 0, max: mostRatio },
    yAxis: isRadius ? { title: TRAITS[trait], min: 0, max: 1.2 } : { title: TRAITS[trait], unit: '%' },
    references: [...references, { axis: 'x' as const, value: ratio }].filter(({ value }) => value <= mostRatio),
    series: methods.map(({ method, curve }, colour) => {
      const shown = [...ratios.keys()].filter(
        (k) => ratios[k] <= mostRatio && curve[k][trait] !== null && curve[k - 1]?.spectralRadius <= MOST_RADIUS,
      );
      return {
        name: describeMethod(method),
        colour,
        x: shown.map((k) => ratios[k]),
        y: shown.map((k) => (isRadius ? 1 : 100) * curve[k][trait]!),
      };
    }),
  };
}

export function errorChart(
  { methods }: Comparison,
  error: 'peakError' | 'historyError',
  against: 'dt' | 'seconds',
): ChartContent {
  const title = against === 'dt' ? 'Step' : 'Run time';
  return {
    label: `Error against ${title.toLowerCase()}`,
    xAxis: { title, unit: 's', log: true },
    yAxis: { title: error === 'peakError' ? 'Error of a peak' : 'Error at a step', unit: '%', log: true },
    series: methods.flatMap(({ method, trials }, colour): ChartSeries[] => {
      const run = trials.filter(({ refusal }) => refusal === undefined).sort((a, b) => a[against]! - b[against]!);
      const [x, y] = [
        run.map((trial) => trial[against]!),
        run.map((trial) => 100 * Math.max(LEAST_ERROR, trial[error]!)),
      ];
      return run.length === 0 ? [] : [{ name: describeMethod(method), colour, draw: 'both', x, y }];
    }),
  };
}
