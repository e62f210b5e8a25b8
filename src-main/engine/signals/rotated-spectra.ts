import { formatNumber } from '@shared/format';
import type { RotatedSpectrum, Series } from '@shared/motions';
import { badInput } from '@shared/problems';
import { pseudoAcceleration } from './oscillator';
import { checkSpectrumRequest } from './spectra';

const ANGLES = Array.from({ length: 180 }, (_, degrees) => (degrees * Math.PI) / 180);
const [COSINES, SINES] = [Float64Array.from(ANGLES, Math.cos), Float64Array.from(ANGLES, Math.sin)];
/** Points a period, which misses a peak by 0.3% at most. An oscillator much quicker than the record only follows it. */
const POINTS_PER_PERIOD = 40;
const MOST_PARTS = 40;

/** The peak in each direction of a path in the plane. A point nearer the centre than the least peak can raise none. */
function peaksByAngle(x: Float64Array, y: Float64Array): Float64Array {
  const peaks = new Float64Array(ANGLES.length);
  let leastSquared = 0;
  // A coarse pass first finds peaks that rule out most points of the full one.
  for (const stride of [97, 1]) {
    for (let i = 0; i < x.length; i += stride) {
      if (x[i] * x[i] + y[i] * y[i] <= leastSquared) continue;
      let least = Infinity;
      for (let k = 0; k < peaks.length; k++) {
        const size = Math.abs(COSINES[k] * x[i] + SINES[k] * y[i]);
        if (size > peaks[k]) peaks[k] = size;
        if (peaks[k] < least) least = peaks[k];
      }
      leastSquared = least * least;
    }
  }
  return peaks;
}

/** Boore (2010): the median and the greatest pseudo-acceleration of two horizontal components, over all directions. */
export function rotatedSpectrum(first: Series, second: Series, damping: number, periods: number[]): RotatedSpectrum {
  const { dt } = first;
  if (Math.abs(second.dt / dt - 1) > 1e-9) {
    throw badInput(
      `The two components have steps of ${formatNumber(dt)} and ${formatNumber(second.dt)} s. Resample one of them.`,
    );
  }
  checkSpectrumRequest(dt, [damping], periods);
  const length = Math.max(first.values.length, second.values.length);
  const sorted = periods.map((period) => {
    const parts = Math.min(MOST_PARTS, Math.ceil((POINTS_PER_PERIOD * dt) / period));
    const steps = length + Math.min(10 * length, Math.ceil(period / dt));
    const [x, y] = [first, second].map((series) =>
      period > 0
        ? pseudoAcceleration(series, period, damping, parts, steps)
        : Float64Array.from({ length }, (_, i) => series.values[i] ?? 0),
    );
    return peaksByAngle(x, y).sort();
  });
  return {
    damping,
    periods,
    rotD50: sorted.map((peaks) => (peaks[89] + peaks[90]) / 2),
    rotD100: sorted.map((peaks) => peaks[179]),
  };
}
