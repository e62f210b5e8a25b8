import type { Series } from '@shared/motions';
import { sampleCount } from '../series';

/** The zeros of the sinc on each side of its centre. */
const LOBES = 32;
/** A longer step cuts at this share of its Nyquist frequency, so that the filter has stopped by that frequency. */
const CUT_OFF = 0.91;

/** Band-limited interpolation by a sinc under a Blackman window. A shorter step passes through the old samples. */
export function resampled({ dt, values }: Series, newDt: number): Series {
  if (newDt === dt) return { dt, values };
  const band = newDt > dt ? (CUT_OFF * dt) / newDt : 1;
  const reach = LOBES / band;
  const result = new Float64Array(sampleCount((values.length - 1) * dt, newDt));
  for (let i = 0; i < result.length; i++) {
    const centre = (i * newDt) / dt;
    let sum = 0;
    for (let k = Math.max(0, Math.ceil(centre - reach)); k < Math.min(values.length, centre + reach); k++) {
      const angle = Math.PI * band * (k - centre);
      const cosine = Math.cos(angle / LOBES);
      sum += values[k] * (angle === 0 ? 1 : Math.sin(angle) / angle) * (0.34 + cosine * (0.5 + 0.16 * cosine));
    }
    result[i] = band * sum;
  }
  return { dt: newDt, values: result };
}
