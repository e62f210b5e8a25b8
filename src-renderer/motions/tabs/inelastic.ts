import { formatNumber } from '@shared/format';
import type { InelasticSpectrum } from '@shared/motions';
import type { Units } from '@shared/units';
import { call } from '../../ipc/client';
import { PERIOD_AXIS } from '@shared/presentation/motions/curves';
import { axisName } from '@shared/presentation/charts/chart';
import { between } from '@shared/presentation/charts/samples';
import type { Plot } from '../export/columns';
import { scaleOf } from '@shared/presentation/motions/traces';
import type { SignalRequest } from '../request';

export const SHOWS = { displacement: 'Displacements', strength: 'Yield strength', ratios: 'Ductility and reduction' };

export interface InelasticSettings {
  constant: 'ductility' | 'reduction';
  value: number;
  damping: number;
  hardening: number;
  count: number;
  shows: keyof typeof SHOWS;
}

export interface InelasticAnswer {
  spectrum: InelasticSpectrum;
  title: string;
  units: Units;
}

const [SHORTEST, LONGEST] = [0.05, 5];

export async function askInelastic({
  request,
  dt,
  constant,
  value,
  damping,
  hardening,
  count,
}: Omit<InelasticSettings, 'shows'> & { request: SignalRequest; dt: number }): Promise<InelasticAnswer> {
  const shortest = Math.max(SHORTEST, dt);
  const longest = Math.max(LONGEST, 10 * shortest);
  const periods = Array.from({ length: count }, (_, k) => between([shortest, longest], k / (count - 1), true));
  const spectrum = await call('signal.inelastic', { ...request, periods, damping, hardening, [constant]: value });
  const kind = constant === 'ductility' ? 'ductility spectrum, μ' : 'strength spectrum, R';
  return { spectrum, title: `Constant-${kind} = ${formatNumber(value)}`, units: request.units };
}

/** The chart shows one kind of quantity, and the export has them all. */
export function inelasticPlot(
  { spectrum, title, units }: InelasticAnswer,
  shows: keyof typeof SHOWS,
  { inG, log }: { inG: boolean; log: boolean },
): Plot {
  const scales = {
    displacement: scaleOf('Displacement', 'length', units),
    strength: scaleOf('Yield strength over mass', 'acceleration', units, inG),
    ratios: scaleOf('Ratio', 'none', units),
  };
  const strengths = spectrum.yieldAcceleration.map((value) => value * scales.strength.factor);
  const curves = [
    { kind: 'displacement', name: 'Peak displacement', y: spectrum.peakDisplacement },
    { kind: 'displacement', name: 'Yield displacement', y: spectrum.yieldDisplacement, dashed: true },
    { kind: 'strength', name: 'Yield strength over mass', y: strengths },
    { kind: 'strength', name: 'Elastic demand', y: strengths.map((a, k) => a * spectrum.reduction[k]), dashed: true },
    { kind: 'ratios', name: 'Ductility μ', y: spectrum.ductility },
    { kind: 'ratios', name: 'Strength reduction R', y: spectrum.reduction },
  ] as const;
  return {
    chart: {
      label: title,
      xAxis: { ...PERIOD_AXIS, log },
      yAxis: { ...scales[shows].axis, min: 0 },
      series: curves
        .filter(({ kind }) => kind === shows)
        .map((curve) => ({ ...curve, x: spectrum.periods, draw: 'both' })),
    },
    columns: [
      { title: axisName(PERIOD_AXIS), values: spectrum.periods },
      ...curves.map(({ kind, name, y }) => ({ title: axisName({ ...scales[kind].axis, title: name }), values: y })),
    ],
  };
}
