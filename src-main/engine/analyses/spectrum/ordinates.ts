import { formatNumber } from '@shared/format';
import type { Spectrum } from '@shared/project/analyses';
import { accelerationFactor } from '@shared/units';
import { elasticSpectra } from '../../signals/spectra';
import type { RunContext } from '../context';

function interpolate(periods: number[], values: number[], period: number): number {
  const after = periods.findIndex((other) => other > period);
  if (after <= 0) return values.at(after)!;
  const fraction = (period - periods[after - 1]) / (periods[after] - periods[after - 1]);
  return values[after - 1] + fraction * (values[after] - values[after - 1]);
}

/** The pseudo-acceleration of each mode, in the project's units. */
export function spectralOrdinates(
  spectrum: Spectrum,
  periods: number[],
  ratios: number[],
  context: RunContext,
): number[] {
  const { project, signals, warnings } = context;
  if (spectrum.type === 'signal') {
    const signal = signals.get(spectrum.signal)!;
    return periods.map((period, mode) => elasticSpectra(signal, [ratios[mode]], [period])[0].psa[0]);
  }
  const [first, last] = [spectrum.periods[0], spectrum.periods.at(-1)!];
  const outside = periods.findIndex((period) => period < first || period > last);
  if (outside >= 0) {
    warnings.push(
      `Mode ${outside + 1} has a period of ${formatNumber(periods[outside], 3)} s, outside the spectrum's ` +
        `${formatNumber(first)} to ${formatNumber(last)} s. The value at the nearer end is used. Extend the table.`,
    );
  }
  const factor = spectrum.unit ? accelerationFactor(spectrum.unit, project.units) : 1;
  return periods.map((period) => factor * interpolate(spectrum.periods, spectrum.values, period));
}
