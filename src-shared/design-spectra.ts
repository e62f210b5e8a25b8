import { formatPercent, plural } from './format';
import type { AsceSpectrum, DesignSpectrum, EurocodeSpectrum } from './project/targets';
import { GRAVITY, METRES_PER_SECOND_SQUARED_PER } from './units';

/** S, TB and TC as EN 1998-1:2004 recommends them, for each type of spectrum and of ground. */
const EUROCODE_GROUNDS = {
  1: { A: [1, 0.15, 0.4], B: [1.2, 0.15, 0.5], C: [1.15, 0.2, 0.6], D: [1.35, 0.2, 0.8], E: [1.4, 0.15, 0.5] },
  2: { A: [1, 0.05, 0.25], B: [1.35, 0.05, 0.25], C: [1.5, 0.1, 0.25], D: [1.8, 0.1, 0.3], E: [1.6, 0.05, 0.25] },
};

/** The spectrum's own values where it has them, and else the recommended ones. */
export function eurocodeParameters(spectrum: EurocodeSpectrum): Record<'S' | 'TB' | 'TC' | 'TD' | 'beta', number> {
  const [soil, start, end] = EUROCODE_GROUNDS[spectrum.shape][spectrum.ground];
  const { S = soil, TB = start, TC = end, TD = spectrum.shape === 1 ? 2 : 1.2, beta = 0.2 } = spectrum;
  return { S, TB, TC, TD, beta };
}

export function dampingOf(spectrum: DesignSpectrum): number {
  return (spectrum.type === 'asce-7' ? undefined : spectrum.damping) ?? 0.05;
}

function eurocode(spectrum: EurocodeSpectrum, period: number): number {
  const { ag, q } = spectrum;
  const { S, TB, TC, TD, beta } = eurocodeParameters(spectrum);
  const eta = Math.max(0.55, Math.sqrt(10 / (5 + 100 * dampingOf(spectrum))));
  const [start, plateau] = q === undefined ? [1, 2.5 * eta] : [2 / 3, 2.5 / q];
  if (period < TB) return ag * S * (start + (period / TB) * (plateau - start));
  if (period <= TC) return ag * S * plateau;
  const falling = ag * S * plateau * (TC / period) * Math.min(1, TD / period);
  return q === undefined ? falling : Math.max(falling, beta * ag);
}

function asce({ SDS, SD1, TL }: AsceSpectrum, period: number): number {
  const corner = SD1 / SDS;
  if (period < 0.2 * corner) return SDS * (0.4 + (0.6 * period) / (0.2 * corner));
  return period <= corner ? SDS : (SD1 / period) * Math.min(1, TL / period);
}

/** Linear between the points, and level beyond the ends. */
export function tabulated({ periods, values }: { periods: number[]; values: number[] }, period: number): number {
  const after = periods.findIndex((other) => other > period);
  if (after <= 0) return values.at(after)!;
  const fraction = (period - periods[after - 1]) / (periods[after] - periods[after - 1]);
  return values[after - 1] + fraction * (values[after] - values[after - 1]);
}

/** The pseudo-acceleration in m/s². */
export function designOrdinate(spectrum: DesignSpectrum, period: number): number {
  switch (spectrum.type) {
    case 'eurocode-8':
      return GRAVITY * eurocode(spectrum, period);
    case 'asce-7':
      return GRAVITY * asce(spectrum, period);
    case 'table':
      return METRES_PER_SECOND_SQUARED_PER[spectrum.unit] * tabulated(spectrum, period);
  }
}

/** What records are scaled and matched to: a behaviour factor reduces forces, not the ground's motion. */
export function elasticOf(spectrum: DesignSpectrum): DesignSpectrum {
  return spectrum.type === 'eurocode-8' ? { ...spectrum, q: undefined } : spectrum;
}

/** The periods at which the curve has a corner, which a grid of periods should hold. */
export function cornersOf(spectrum: DesignSpectrum): number[] {
  if (spectrum.type === 'table') return spectrum.periods;
  if (spectrum.type === 'asce-7')
    return [(0.2 * spectrum.SD1) / spectrum.SDS, spectrum.SD1 / spectrum.SDS, spectrum.TL];
  const { TB, TC, TD } = eurocodeParameters(spectrum);
  return [TB, TC, TD];
}

/** From one period to another in equal ratios, of at most `ratio`. */
export function periodGrid([from, to]: [number, number], ratio: number): number[] {
  const steps = Math.max(1, Math.ceil(Math.log(to / from) / Math.log(ratio)));
  return Array.from({ length: steps + 1 }, (_, k) => (k === steps ? to : from * (to / from) ** (k / steps)));
}

/** Periods from 0 that draw the curve smoothly, with its corners. A table keeps to its own range. */
export function drawnPeriods(spectrum: DesignSpectrum, longest = 4): number[] {
  const corners = cornersOf(spectrum);
  const [from, to] = spectrum.type === 'table' ? [corners[0], corners[corners.length - 1]] : [0, longest];
  const all = [0, to, ...periodGrid([0.01, Math.max(0.02, to)], 1.02), ...corners];
  return [...new Set(all)].filter((period) => period >= from && period <= to).sort((a, b) => a - b);
}

export function describeSpectrum(spectrum: DesignSpectrum): string {
  const damping = `ζ = ${formatPercent(dampingOf(spectrum), 3)}`;
  if (spectrum.type === 'table') return `A table of ${plural(spectrum.periods.length, 'point')}, ${damping}`;
  if (spectrum.type === 'asce-7')
    return `ASCE 7: SDS = ${spectrum.SDS} g, SD1 = ${spectrum.SD1} g, TL = ${spectrum.TL} s`;
  const { shape, ground, ag, q } = spectrum;
  const { S, TB, TC, TD } = eurocodeParameters(spectrum);
  const [kind, reduction] = q === undefined ? ['elastic', damping] : ['design', `q = ${q}`];
  return `Eurocode 8 ${kind}, type ${shape}, ground ${ground}: ag = ${ag} g, ${reduction}, S = ${S}, TB = ${TB} s, TC = ${TC} s, TD = ${TD} s`;
}
