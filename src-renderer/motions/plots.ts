import { formatNumber, formatPercent } from '@shared/format';
import type { RequestOf } from '@shared/ipc';
import type { Measures, Series } from '@shared/motions';
import type { RecordSource } from '@shared/project/signals';
import { accelerationFactor, GRAVITY, SI_UNITS, unitLabel, type Dimension, type Units } from '@shared/units';
import { call } from '../ipc/client';
import { conversion, scaled, withUnit } from '../results/quantities';
import { TIME_AXIS, type ChartAxis, type ChartContent } from '../ui/charts/chart';
import { between } from '../ui/charts/samples';
import type { Fact } from '../ui/FactList.vue';

export const ORDINATES = {
  psa: { symbol: 'PSa', title: 'Pseudo-acceleration', dimension: 'acceleration' },
  sa: { symbol: 'Sa', title: 'Absolute acceleration', dimension: 'acceleration' },
  psv: { symbol: 'PSv', title: 'Pseudo-velocity', dimension: 'velocity' },
  sv: { symbol: 'Sv', title: 'Relative velocity', dimension: 'velocity' },
  sd: { symbol: 'Sd', title: 'Relative displacement', dimension: 'length' },
} as const satisfies Record<string, { symbol: string; title: string; dimension: Dimension }>;

export interface SpectrumSettings {
  ordinate: keyof typeof ORDINATES;
  dampings: number[];
  log: boolean;
  inG: boolean;
}

const PERIOD_STEPS = 300;
const PERIODS = [0, ...Array.from({ length: PERIOD_STEPS + 1 }, (_, i) => between([0.01, 10], i / PERIOD_STEPS, true))];

/** How values in the project's units are shown. */
export interface Scale {
  axis: ChartAxis;
  factor: number;
}

export function scaleOf(title: string, dimension: Dimension, units: Units, inG = false): Scale {
  if (inG && dimension === 'acceleration')
    return { axis: { title, unit: 'g' }, factor: 1 / accelerationFactor('g', units) };
  return { axis: { title, unit: unitLabel(dimension, units) }, factor: 1 };
}

export function traceChart(name: string, { dt, values }: Series, { axis, factor }: Scale): ChartContent {
  const series = [{ name, x: { step: dt }, y: scaled(values, factor), peak: true }];
  return { label: 'Trace', xAxis: TIME_AXIS, yAxis: axis, series };
}

export async function spectrumChart(
  request: RequestOf<'signal.sample'>,
  { ordinate, dampings, log, inG }: SpectrumSettings,
): Promise<ChartContent> {
  const spectra = await call('signal.spectra', { ...request, dampings, periods: PERIODS });
  const { title, dimension } = ORDINATES[ordinate];
  const { axis, factor } = scaleOf(title, dimension, request.units, inG);
  return {
    label: `${title} spectrum`,
    xAxis: { title: 'Period', unit: 's', log },
    yAxis: { ...axis, min: 0 },
    series: spectra.map((spectrum) => ({
      name: `ζ = ${formatPercent(spectrum.damping, 3)}`,
      x: spectrum.periods,
      y: spectrum[ordinate].map((value) => value * factor),
      peak: true,
    })),
  };
}

export function samplingFacts({ dt, values }: Series): Fact[] {
  return [
    ['Samples', `${values.length.toLocaleString('en-US')} at ${formatNumber(dt)} s`],
    ['Duration', `${formatNumber(Math.max(0, values.length - 1) * dt, 6)} s`],
  ];
}

export function sourceFacts({ format, event, station, component }: RecordSource): Fact[] {
  return [
    ['Format', format],
    ['Event', event],
    ['Station', station],
    ['Component', component],
  ];
}

export function measureFacts({ pga, pgv, pgd, arias, cav, d5_95 }: Measures, units: Units): Fact[] {
  const shown = (value: number, dimension: Dimension): string =>
    withUnit(value * conversion(dimension, SI_UNITS, units), dimension, units);
  return [
    ['PGA', `${formatNumber(pga / GRAVITY)} g`],
    ['PGV', shown(pgv, 'velocity')],
    ['PGD', shown(pgd, 'length')],
    ['Arias intensity', shown(arias, 'velocity')],
    ['CAV', shown(cav, 'velocity')],
    ['Duration 5–95%', shown(d5_95, 'time')],
  ];
}
