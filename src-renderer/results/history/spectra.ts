import { formatPercent } from '@shared/format';
import { fourierUnit } from '@shared/frames';
import type { Probe } from '@shared/project/outputs';
import { accelerationFactor } from '@shared/units';
import { call } from '../../ipc/client';
import type { ChartContent } from '@shared/presentation/charts/chart';
import { scaled } from '@shared/presentation/results/quantities';
import type { HistoryRun } from '@shared/presentation/results/histories';
import { probeAxis, probeLines } from './probe';

/** The amplitude at 0 Hz has no place on a logarithmic axis. */
export async function fourierChart(run: HistoryRun, probe: Probe, other?: HistoryRun): Promise<ChartContent> {
  const { title, unit } = probeAxis(run, probe);
  const series = probeLines(run, probe, other).map(async ({ name, factor, dashed, ...asked }) => {
    const { frequencies, amplitudes } = await call('result.fourier', asked);
    return { name, x: frequencies.subarray(1), y: scaled(amplitudes.subarray(1), factor), dashed, peak: true };
  });
  return {
    label: `Fourier spectrum of ${title}`,
    xAxis: { title: 'Frequency', unit: 'Hz', log: true },
    yAxis: { title: 'Fourier amplitude', unit: fourierUnit(unit!) },
    series: await Promise.all(series),
  };
}

/** In g. The probe must have a `floorProbe`. */
export async function floorChart(
  run: HistoryRun,
  probe: Probe,
  damping: number,
  other?: HistoryRun,
): Promise<ChartContent> {
  const series = probeLines(run, probe, other).map(async ({ name, dashed, runId, probe: at }) => {
    const [{ periods, psa }] = await call('result.floorSpectra', { runId, probe: at, dampings: [damping] });
    const g = accelerationFactor('g', (dashed ? other! : run).inputs.units);
    const y = psa.slice(1).map((value) => value / g);
    return { name: `${name}, ${formatPercent(damping, 3)}`, x: periods.slice(1), y, dashed, peak: true };
  });
  return {
    label: 'Floor response spectrum',
    xAxis: { title: 'Period', unit: 's', log: true },
    yAxis: { title: 'Pseudo-acceleration', unit: 'g' },
    series: await Promise.all(series),
  };
}
