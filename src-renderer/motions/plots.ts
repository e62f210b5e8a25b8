import { formatPercent } from '@shared/format';
import type { RequestOf } from '@shared/ipc';
import { type Dimension } from '@shared/units';
import { call } from '../ipc/client';
import { type ChartContent } from '@shared/presentation/charts/chart';
import { between } from '@shared/presentation/charts/samples';
import { scaleOf } from '@shared/presentation/motions/traces';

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
