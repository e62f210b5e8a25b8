import { formatNumber } from '@shared/format';
import { interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';

const MOST_BANDS = 14;

/** Bands of equal width between round numbers, lowest first. */
export interface ColourScale {
  from: number;
  width: number;
  colours: string[];
}

/** The values between the bands and at their ends, highest first. */
export function edgeLabels({ from, width, colours }: ColourScale): string[] {
  const first = Math.round(from / width);
  return Array.from({ length: colours.length + 1 }, (_, k) => formatNumber((first + k) * width)).reverse();
}

function roundWidth(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 2.5, 5, 10].find((factor) => factor * power >= least * (1 - 1e-6))!;
}

/**
 * Values of both signs get blue below zero and red above, equally deep for equal sizes. Those of one sign get viridis,
 * lighter with size. Both stay ordered under the common colour-vision deficiencies.
 */
export function colourScale(lowest: number, highest: number): ColourScale {
  const size = Math.max(-lowest, highest);
  if (!(size > 0)) return { from: 0, width: 1, colours: [interpolateViridis(0)] };
  const width = roundWidth((Math.max(0, highest) - Math.min(0, lowest)) / (MOST_BANDS - 1));
  const [below, above] = [-lowest, highest].map((reach) => Math.max(0, Math.ceil(reach / width - 1e-6)));
  const deepest = Math.max(below, above);
  const colours = Array.from({ length: below + above }, (_, band) => {
    const middle = (band - below + 0.5) / deepest;
    return below && above ? interpolateRdBu(0.5 - 0.47 * middle) : interpolateViridis(Math.abs(middle));
  });
  return { from: -below * width, width, colours };
}
