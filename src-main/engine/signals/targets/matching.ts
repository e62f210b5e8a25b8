import { periodGrid } from '@shared/design-spectra';
import type { Series } from '@shared/motions';
import { backSubstitute, cholesky, forwardSubstitute, symmetricProducts, type Dense } from '../../linalg/dense';
import { addScaled, dot, largestMagnitude } from '../../linalg/vectors';
import { pseudoAcceleration } from '../oscillator';
import { scaled } from '../series';
import { elasticSpectra } from '../spectra';
import { fittingFactor } from './scaling';
import { responseAt, wavelet, type Stretch } from './wavelets';

/** Matching stops here, which leaves room for the periods between those matched. */
const GOOD_ENOUGH = 0.06;
const MOST_ROUNDS = 60;
const MOST_PERIODS = 250;
/** A round asks no more of a period than this share of its present ordinate, so that the peaks stay where they are. */
const BOLDEST = 0.35;
/** Beside its highest peak, an oscillator has up to this many others pressed down to the target. */
const FURTHER_PEAKS = 2;
/** Short wavelets disturb the record least. Once they gain little, longer ones fill the narrow notches that are left. */
const STRETCHES = [1, 2.5, 5];
const SLOW_PROGRESS = 0.8;
const FIRST_RESTRAINT = 0.3;

interface Oscillator {
  period: number;
  target: number;
  unitResponse: Float64Array;
}

/** A peak of an oscillator, and the change that is asked of it as a share of the target. */
interface Aim {
  oscillator: Oscillator;
  at: number;
  change: number;
}

function aimsOf(motion: Series, oscillator: Oscillator, damping: number, ratio: number): Aim[] {
  const response = pseudoAcceleration(motion, oscillator.period, damping);
  // The ordinate is that of the continuous response, which the samples fall short of.
  const toRatio = ratio / largestMagnitude(response);
  const aims: Aim[] = [];
  const reach = Math.ceil((0.75 * oscillator.period) / motion.dt);
  while (aims.length <= FURTHER_PEAKS) {
    let at = 0;
    for (let i = 1; i < response.length; i++) if (Math.abs(response[i]) > Math.abs(response[at])) at = i;
    const height = Math.abs(response[at]) * toRatio;
    if (aims.length > 0 && height < 1 + GOOD_ENOUGH / 2) break;
    aims.push({
      oscillator,
      at,
      change: Math.sign(response[at]) * Math.max(-BOLDEST * height, Math.min(BOLDEST * height, 1 - height)),
    });
    response.fill(0, Math.max(0, at - reach), at + reach);
  }
  return aims;
}

/** Least squares with Levenberg's restraint, as a function of that restraint. `columns` are of unit length. */
function restrainedSolver(columns: Dense, wanted: Float64Array): (restraint: number) => Float64Array {
  const normal = symmetricProducts(columns, columns);
  return (restraint) => {
    const lower = cholesky(normal.map((row, i) => row.map((value, j) => (i === j ? value + restraint : value))))!;
    const amounts = Float64Array.from(columns, (column) => dot(column, wanted));
    forwardSubstitute(lower, amounts);
    backSubstitute(lower, amounts);
    return amounts;
  };
}

/** One round's wavelets, as a function from the restraint to the motion with them added. */
function adjuster(
  { dt, values }: Series,
  aims: Aim[],
  damping: number,
  stretched: number,
): (restraint: number) => Series {
  const wavelets: Stretch[] = aims.map(({ oscillator, at }) =>
    wavelet(oscillator.period, damping, at, dt, values.length, stretched),
  );
  const effects = wavelets.map((stretch) =>
    Float64Array.from(
      aims,
      ({ oscillator, at }) => responseAt(at, stretch, oscillator.unitResponse) / oscillator.target,
    ),
  );
  const sizes = effects.map((column) => Math.sqrt(dot(column, column)) || 1);
  const solve = restrainedSolver(
    effects.map((column, j) => scaled(column, 1 / sizes[j])),
    Float64Array.from(aims, ({ change }) => change),
  );
  return (restraint) => {
    const adjusted = values.slice();
    solve(restraint).forEach((amount, j) =>
      addScaled(adjusted.subarray(wavelets[j].first), amount / sizes[j], wavelets[j].values),
    );
    return { dt, values: adjusted };
  };
}

/**
 * Spectral matching in the time domain (Lilhanand and Tseng, 1988): the record is scaled, and then wavelets are added
 * where each oscillator peaks. `misfit` is the largest relative one, on a grid three times as fine as the one matched.
 */
export function matched(
  record: Series,
  targetAt: (period: number) => number,
  range: [number, number],
  damping: number,
): { motion: Series; misfit: number } {
  // An oscillator's half-power band is 2ζ wide, and several points must lie in it.
  const spacing = Math.max(1 + Math.min(0.02, 0.4 * damping), (range[1] / range[0]) ** (1 / MOST_PERIODS));
  const periods = periodGrid(range, spacing);
  const ratiosOf = (motion: Series, grid = periods): number[] =>
    elasticSpectra(motion, [damping], grid)[0].psa.map((ordinate, k) => ordinate / targetAt(grid[k]));
  const worst = (ratios: number[]): number => Math.max(...ratios.map((ratio) => Math.abs(ratio - 1)));
  // The fourth power weighs the worst periods most, and still sees progress in the others.
  const cost = (ratios: number[]): number => ratios.reduce((sum, ratio) => sum + Math.log(ratio) ** 4, 0);

  const unit = { dt: record.dt, values: Float64Array.of(0, 1, 0) };
  const oscillators = periods.map((period): Oscillator => {
    const memory = Math.min(record.values.length, Math.ceil((1.2 * period) / (damping * record.dt)));
    return { period, target: targetAt(period), unitResponse: pseudoAcceleration(unit, period, damping, 1, memory) };
  });

  let motion: Series = { dt: record.dt, values: scaled(record.values, fittingFactor(ratiosOf(record))) };
  let ratios = ratiosOf(motion);
  let best = { motion, misfit: worst(ratios) };
  for (
    let round = 0, stalls = 0, restraint = FIRST_RESTRAINT;
    round < MOST_ROUNDS && best.misfit > GOOD_ENOUGH;
    round++
  ) {
    const aims = oscillators.flatMap((oscillator, k) => aimsOf(motion, oscillator, damping, ratios[k]));
    const adjust = adjuster(motion, aims, damping, STRETCHES[stalls % STRETCHES.length]);
    // The best of a bolder and a more careful step is taken even if it is worse: a new peak may have to show first.
    const trials = [restraint / 4, restraint, 4 * restraint].map((tried) => {
      const trial = adjust(tried);
      return { restraint: Math.min(1, Math.max(1e-4, tried)), motion: trial, ratios: ratiosOf(trial) };
    });
    const costBefore = cost(ratios);
    ({ restraint, motion, ratios } = trials.reduce((a, b) => (cost(b.ratios) < cost(a.ratios) ? b : a)));
    if (cost(ratios) > SLOW_PROGRESS * costBefore) stalls++;
    if (worst(ratios) < best.misfit) best = { motion, misfit: worst(ratios) };
  }
  return { motion: best.motion, misfit: worst(ratiosOf(best.motion, periodGrid(range, Math.cbrt(spacing)))) };
}
