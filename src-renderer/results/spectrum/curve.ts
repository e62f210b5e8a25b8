import { formatPercent } from '@shared/format';
import type { Spectrum } from '@shared/project/analyses';
import { accelerationFactor } from '@shared/units';
import { call } from '../../ipc/client';
import { scaleOf } from '../../motions/plots';
import type { ChartContent } from '../../ui/charts/chart';
import { between } from '../../ui/charts/samples';
import { spectrumAnalysisOf, type SpectrumRun } from './spectra';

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

/** At the damping of the mode with the most mass. */
async function signalCurve(run: SpectrumRun, file: string | null): Promise<Curve> {
  const { modes } = run.result;
  const masses = modes.effectiveMass[spectrumAnalysisOf(run).direction]!;
  const damping = modes.dampingRatios[masses.indexOf(Math.max(...masses))]!;
  const own = modes.periods as number[];
  const [from, to] = [own.at(-1)! / 2, own[0] * 2];
  const grid = Array.from({ length: PERIOD_STEPS + 1 }, (_, i) => between([from, to], i / PERIOD_STEPS, true));
  const periods = [...grid, ...own].sort((a, b) => a - b);
  const { signals, units } = run.inputs;
  const [{ psa }] = await call('signal.spectra', { signal: signals![0], units, file, dampings: [damping], periods });
  return { name: `"${signals![0].id}" at ζ = ${formatPercent(damping, 3)}`, periods, values: Array.from(psa) };
}

export async function spectrumWithModes(
  run: SpectrumRun,
  file: string | null,
  { log, inG }: { log: boolean; inG: boolean },
): Promise<ChartContent> {
  const { spectrum, scale = 1 } = spectrumAnalysisOf(run);
  const curve = spectrum.type === 'table' ? tableCurve(spectrum, run) : await signalCurve(run, file);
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
