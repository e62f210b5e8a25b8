import { dampingOf, designOrdinate, tabulated } from '@shared/design-spectra';
import { formatNumber, formatPercent } from '@shared/format';
import type { Spectrum } from '@shared/project/analyses';
import type { DesignSpectrum } from '@shared/project/targets';
import { accelerationFactor } from '@shared/units';
import { elasticSpectra } from '../../signals/spectra';
import type { RunContext } from '../context';

/** Beyond this EN 1998-1 gives no elastic ordinates. */
const LONGEST_EUROCODE_PERIOD = 4;
/** A mode's damping ratio may be this many times more or less than the spectrum's without a warning. */
const DAMPING_LEEWAY = 1.5;

function rangeWarnings(table: number[], periods: number[]): string[] {
  const [first, last] = [table[0], table.at(-1)!];
  const outside = periods.findIndex((period) => period < first || period > last);
  if (outside < 0) return [];
  return [
    `Mode ${outside + 1} has a period of ${formatNumber(periods[outside], 3)} s, outside the spectrum's ` +
      `${formatNumber(first)} to ${formatNumber(last)} s. The value at the nearer end is used. Extend the table.`,
  ];
}

function designWarnings(design: DesignSpectrum, periods: number[], [ratio]: number[]): string[] {
  const found = design.type === 'table' ? rangeWarnings(design.periods, periods) : [];
  const own = dampingOf(design);
  if (design.type === 'eurocode-8' && design.q !== undefined) {
    found.push(
      `"${design.id}" is reduced by q = ${design.q}, and so is every result. Multiply displacements and drifts by q for design.`,
    );
  } else if (ratio > 0 && Math.max(ratio / own, own / ratio) > DAMPING_LEEWAY) {
    found.push(
      `"${design.id}" is for ${formatPercent(own)} damping, but mode 1 has ${formatPercent(ratio)}. The spectrum is used as it is.`,
    );
  }
  if (design.type === 'eurocode-8' && periods[0] > LONGEST_EUROCODE_PERIOD) {
    found.push(
      `Mode 1 has a period of ${formatNumber(periods[0], 3)} s. Eurocode 8's curve ends at 4 s, and is extended to it.`,
    );
  }
  return found;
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
  if (spectrum.type === 'design') {
    const design = project.spectra!.find(({ id }) => id === spectrum.spectrum)!;
    warnings.push(...designWarnings(design, periods, ratios));
    return periods.map((period) => accelerationFactor('m/s2', project.units) * designOrdinate(design, period));
  }
  warnings.push(...rangeWarnings(spectrum.periods, periods));
  const factor = spectrum.unit ? accelerationFactor(spectrum.unit, project.units) : 1;
  return periods.map((period) => factor * tabulated(spectrum, period));
}
