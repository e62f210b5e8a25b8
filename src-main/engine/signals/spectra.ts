import { formatNumber } from '@shared/format';
import type { ElasticSpectrum, Series } from '@shared/motions';
import { badInput } from '@shared/problems';
import { oscillatorPeaks } from './oscillator-peaks';
import { peakOf, scaled } from './series';

const MOST_DAMPING = 100;
/** How many times shorter or longer than the record's step a period may be, before rounding spoils the response. */
const PERIOD_REACH = 1e7;

export function checkSpectrumRequest(dt: number, dampings: number[], periods: number[]): void {
  const ratio = dampings.findIndex((damping) => !(damping >= 0 && damping <= MOST_DAMPING));
  if (ratio >= 0) {
    throw badInput(
      `The damping ratio is ${formatNumber(dampings[ratio], 6)}, but it must be from 0 to ${MOST_DAMPING}. ` +
        'Write 5% as 0.05.',
      ['dampings', ratio],
    );
  }
  const [shortest, longest] = [dt / PERIOD_REACH, dt * PERIOD_REACH];
  const index = periods.findIndex((period) => !(period === 0 || (period >= shortest && period <= longest)));
  if (index >= 0) {
    throw badInput(
      `The period is ${formatNumber(periods[index], 6)} s, but with this record's step it must be 0, or from ` +
        `${formatNumber(shortest)} to ${formatNumber(longest)} s.`,
      ['periods', index],
    );
  }
}

/**
 * One spectrum for each damping ratio: the peaks of the continuous, exact response to a ground acceleration that is
 * linear between its samples, with the free vibration after it. T = 0 gives the peak ground acceleration.
 */
export function elasticSpectra({ dt, values }: Series, dampings: number[], periods: number[]): ElasticSpectrum[] {
  checkSpectrumRequest(dt, dampings, periods);
  const pga = peakOf(values);
  // The kernel sees a unit peak and a unit step, so no choice of units can overflow its squares.
  const load = scaled(values, pga > 1e-300 ? 1 / pga : 0);
  const omegas = new Float64Array(periods.filter(Boolean).map((period) => (2 * Math.PI * dt) / period));

  return oscillatorPeaks(load, omegas, dampings).map(({ u, v, s }, index) => {
    const spectrum: ElasticSpectrum = { damping: dampings[index], periods, sd: [], sv: [], sa: [], psv: [], psa: [] };
    let next = 0;
    for (const period of periods) {
      const omega = (2 * Math.PI) / period;
      const sd = period > 0 ? u[next] * pga * dt * dt : 0;
      spectrum.sd.push(sd);
      spectrum.sv.push(period > 0 ? v[next] * pga * dt : 0);
      spectrum.sa.push(period > 0 ? s[next] * pga : pga);
      spectrum.psv.push(period > 0 ? omega * sd : 0);
      spectrum.psa.push(period > 0 ? omega * omega * sd : pga);
      if (period > 0) next++;
    }
    return spectrum;
  });
}
