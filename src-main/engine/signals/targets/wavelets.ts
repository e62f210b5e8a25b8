import { fadeIn } from '../processing/edits';

/** Samples of a short stretch of a record, from the index `first` on. */
export interface Stretch {
  first: number;
  values: Float64Array;
}

/** The Gaussian is cut where it has fallen to 1e-4. */
const HALF_WIDTHS = 3;

/**
 * The tapered cosine of Al Atik and Abrahamson (2010), timed so that an oscillator's response to it peaks at the index
 * `peak`. Here it shapes the displacement and the acceleration is its second difference, so it leaves the ground
 * exactly at rest, even where an end of the record cuts it short. One that is `stretched` is narrower in frequency.
 */
export function wavelet(
  period: number,
  damping: number,
  peak: number,
  dt: number,
  length: number,
  stretched: number,
): Stretch {
  const omega = ((2 * Math.PI) / period) * Math.sqrt(1 - damping ** 2);
  const width = stretched * 1.178 * period ** 0.93;
  const cyclesEarlier = Math.floor((0.7 * width * (1 - 1 / stretched)) / period);
  const centre = peak * dt - (Math.atan2(Math.sqrt(1 - damping ** 2), damping) + 2 * Math.PI * cyclesEarlier) / omega;
  const first = Math.max(1, Math.floor((centre - HALF_WIDTHS * width) / dt));
  const last = Math.min(length - 2, Math.ceil((centre + HALF_WIDTHS * width) / dt));
  const values = new Float64Array(Math.max(0, last - first + 1));
  for (let k = 1; k < values.length - 1; k++) {
    const time = (first + k) * dt - centre;
    const ends = fadeIn(k * dt, period) * fadeIn((values.length - 1 - k) * dt, period);
    const displacement = ends * Math.cos(omega * time) * Math.exp(-((time / width) ** 2));
    values[k - 1] += displacement;
    values[k] -= 2 * displacement;
    values[k + 1] += displacement;
  }
  return { first, values };
}

/** An oscillator's response at the index `at` to a stretch, from its response to a unit sample at index 1. */
export function responseAt(at: number, { first, values }: Stretch, unitResponse: Float64Array): number {
  const lag = at - first + 1;
  let sum = 0;
  for (let k = Math.max(0, lag - unitResponse.length + 1), end = Math.min(values.length, lag); k < end; k++) {
    sum += values[k] * unitResponse[lag - k];
  }
  return sum;
}
