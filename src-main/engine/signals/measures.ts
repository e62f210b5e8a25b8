import { periodGrid } from '@shared/design-spectra';
import { formatPercent } from '@shared/format';
import type { Kinematics, Measures, Series } from '@shared/motions';
import { GRAVITY } from '@shared/units';
import { fourierAmplitudes } from './fourier';
import { integrate, peakOf } from './series';
import { elasticSpectra } from './spectra';

const BRACKET = 0.05 * GRAVITY;
const HOUSNER_STEP = 0.02;
const HOUSNER_PERIODS = Array.from({ length: 121 }, (_, k) => 0.1 + k * HOUSNER_STEP);
const PREDOMINANT_PERIODS = periodGrid([0.02, 10], 1.02);
/** The steps at which a record's spectrum can be found at those periods. */
const SPECTRAL_STEPS = [1e-6, 1e5];

/** When a running integral first reaches a fraction of its final value. */
function timeToReach(fraction: number, integral: Float64Array, dt: number): number {
  const level = fraction * integral[integral.length - 1];
  const after = integral.findIndex((value) => value >= level);
  if (after <= 0) return 0;
  return dt * (after - (integral[after] - level) / (integral[after] - integral[after - 1]));
}

/** Rathje, Abrahamson and Bray (1998): over 0.25 to 20 Hz, at 0.05 Hz or finer. */
function meanPeriod(record: Series): number | null {
  const { frequencies, amplitudes } = fourierAmplitudes(record, 20);
  let [weighted, total] = [0, 0];
  frequencies.forEach((frequency, k) => {
    if (frequency < 0.25 || frequency > 20) return;
    weighted += amplitudes[k] ** 2 / frequency;
    total += amplitudes[k] ** 2;
  });
  return total > 0 ? weighted / total : null;
}

function spectralMeasures(record: Series): Pick<Measures, 'housner' | 'predominantPeriod'> {
  if (record.dt < SPECTRAL_STEPS[0] || record.dt > SPECTRAL_STEPS[1]) return { housner: null, predominantPeriod: null };
  const [{ psv }] = elasticSpectra(record, [0.05], HOUSNER_PERIODS);
  const [{ psa }] = elasticSpectra(record, [0.05], PREDOMINANT_PERIODS);
  const highest = Math.max(...psa);
  return {
    housner: integrate(Float64Array.from(psv), HOUSNER_STEP)[psv.length - 1],
    predominantPeriod: highest > 0 ? PREDOMINANT_PERIODS[psa.indexOf(highest)] : null,
  };
}

/** Integrated from rest, in the record's own units. Every integral is trapezoidal, as in the values that agencies publish. */
export function kinematicsOf({ dt, values }: Series): Kinematics {
  const velocity = integrate(values, dt);
  const squares = integrate(
    values.map((value) => value * value),
    dt,
  );
  const total = squares[squares.length - 1];
  return {
    velocity,
    displacement: integrate(velocity, dt),
    husid: squares.map((value) => (total > 0 ? value / total : 0)),
  };
}

/** Of an acceleration in m/s². */
export function measuresOf(record: Series): Measures {
  const { dt, values } = record;
  const { velocity, displacement, husid } = kinematicsOf(record);
  const total = (of: (value: number) => number): number => integrate(values.map(of), dt)[values.length - 1];
  const isStrong = (value: number): boolean => Math.abs(value) > BRACKET;
  const start = timeToReach(0.05, husid, dt);
  return {
    pga: peakOf(values),
    pgv: peakOf(velocity),
    pgd: peakOf(displacement),
    arias: (Math.PI / (2 * GRAVITY)) * total((value) => value * value),
    cav: total(Math.abs),
    d5_95: timeToReach(0.95, husid, dt) - start,
    d5_75: timeToReach(0.75, husid, dt) - start,
    bracketedDuration: dt * (values.findLastIndex(isStrong) - values.findIndex(isStrong)),
    meanPeriod: meanPeriod(record),
    ...spectralMeasures(record),
  };
}

/** The last tenth of a record stands for its end, over which what is left of the shaking averages out. */
const END_SHARE = 0.1;
const [DRIFTING_VELOCITY, DRIFTING_DISPLACEMENT] = [0.1, 0.6];

/** Whether the ground, integrated from rest, fails to come to rest. */
export function driftWarnings(record: Series): string[] {
  const { velocity, displacement } = kinematicsOf(record);
  const endShare = (values: Float64Array): number => {
    const end = values.subarray(Math.floor((1 - END_SHARE) * values.length));
    const mean = end.reduce((sum, value) => sum + value, 0) / end.length;
    return Math.min(Math.abs(mean), Math.abs(end[end.length - 1])) / peakOf(values);
  };
  const remedy = 'Correct its baseline, or apply a high-pass filter.';
  const [speed, offset] = [endShare(velocity), endShare(displacement)];
  if (speed > DRIFTING_VELOCITY) {
    return [
      `Its velocity drifts: it ends at ${formatPercent(speed)} of its peak, so PGV, PGD and long periods are not reliable. ${remedy}`,
    ];
  }
  if (!(offset > DRIFTING_DISPLACEMENT)) return [];
  return [
    `Its displacement drifts: it ends at ${formatPercent(offset)} of its peak. Unless the ground did move for good, as ` +
      `near a fault, PGD and long periods are not reliable. ${remedy}`,
  ];
}
