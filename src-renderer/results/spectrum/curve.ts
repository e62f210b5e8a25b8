import { designOrdinate, drawnPeriods } from '@shared/design-spectra';
import { formatPercent } from '@shared/format';
import type { Spectrum } from '@shared/project/analyses';
import { accelerationFactor } from '@shared/units';
import { call } from '../../ipc/client';
import { scaleOf } from '@shared/presentation/motions/traces';
import { signalRequest } from '../../motions/request';
import type { ChartContent } from '@shared/presentation/charts/chart';
import { between } from '@shared/presentation/charts/samples';
import { spectrumAnalysisOf, type SpectrumRun } from '@shared/presentation/results/spectra';

/** A straight piece of a table curves on a log axis. */
const PIECES_PER_SEGMENT = 16;
const PERIOD_STEPS = 240;

/** Pseudo-accelerations in the project's units, before the analysis's scale. */
interface Curve {
  name: string;
  periods: number[];
  values: number[];
}

function subdivided(values: number[]): number[] {
  return values.flatMap((value, k) =>
    k === 0
      ? [value]
      : Array.from({ length: PIECES_PER_SEGMENT }, (_, i) =>
          between([values[k - 1], value], (i + 1) / PIECES_PER_SEGMENT),
        ),
  );
}

function tableCurve({ periods, values, unit }: Extract<Spectrum, { type: 'table' }>, run: SpectrumRun): Curve {
  const factor = unit ? accelerationFactor(unit, run.inputs.units) : 1;
  return { name: 'Spectrum', periods: subdivided(periods), values: subdivided(values).map((value) => factor * value) };
}

function designCurve(id: string, { inputs, result }: SpectrumRun): Curve {
  const spectrum = inputs.spectra!.find((other) => other.id === id)!;
  const periods = drawnPeriods(spectrum, Math.max(4, 1.25 * result.modes.periods[0]!));
  const factor = accelerationFactor('m/s2', inputs.units);
  return { name: `"${id}"`, periods, values: periods.map((period) => factor * designOrdinate(spectrum, period)) };
}

/** At the damping of the mode with the most mass. */
async function signalCurve(id: string, run: SpectrumRun, file: string | null): Promise<Curve> {
  const { modes } = run.result;
  const masses = modes.effectiveMass[spectrumAnalysisOf(run).direction]!;
  const damping = modes.dampingRatios[masses.indexOf(Math.max(...masses))]!;
  const own = modes.periods as number[];
  const [from, to] = [own.at(-1)! / 2, own[0] * 2];
  const grid = Array.from({ length: PERIOD_STEPS + 1 }, (_, i) => between([from, to], i / PERIOD_STEPS, true));
  const periods = [...grid, ...own].sort((a, b) => a - b);
  const request = signalRequest(
    run.inputs,
    run.inputs.signals!.find((signal) => signal.id === id)!,
    file,
  );
  const [{ psa }] = await call('signal.spectra', { ...request, dampings: [damping], periods });
  return { name: `"${id}" at ζ = ${formatPercent(damping, 3)}`, periods, values: Array.from(psa) };
}

function curveOf(spectrum: Spectrum, run: SpectrumRun, file: string | null): Curve | Promise<Curve> {
  if (spectrum.type === 'table') return tableCurve(spectrum, run);
  return spectrum.type === 'design' ? designCurve(spectrum.spectrum, run) : signalCurve(spectrum.signal, run, file);
}

export async function spectrumWithModes(
  run: SpectrumRun,
  file: string | null,
  { log, inG }: { log: boolean; inG: boolean },
): Promise<ChartContent> {
  const { spectrum, scale = 1 } = spectrumAnalysisOf(run);
  const curve = await curveOf(spectrum, run, file);
  const { axis, factor } = scaleOf('Pseudo-acceleration', 'acceleration', run.inputs.units, inG);
  const { modes, accelerations } = run.result;
  const ascending = [...accelerations.keys()].reverse();
  return {
    label: 'Spectrum with the modes',
    xAxis: { title: 'Period', unit: 's', log },
    yAxis: { ...axis, min: 0 },
    series: [
      { name: curve.name, x: curve.periods, y: curve.values.map((value) => value * Math.abs(scale) * factor) },
      {
        name: 'Modes',
        draw: 'points',
        x: ascending.map((mode) => modes.periods[mode]!),
        y: ascending.map((mode) => accelerations[mode] * factor),
        labels: ascending.map((mode) => String(mode + 1)),
      },
    ],
  };
}
