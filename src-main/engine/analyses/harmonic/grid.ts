import type { Complex } from '../../linalg/complex';

/** The outputs at one frequency, each with the size below which it is rounding error. */
export interface SweepPoint {
  frequency: number;
  values: (Complex & { noise: number })[];
}

export interface Resonance {
  frequency: number;
  ratio: number;
}

const FIRST_POINTS = 40;
/** A range from zero is spaced logarithmically from this share of its end. */
const LOWEST_SHARE = 1e-3;
/** How far the response may stray from the chord between two points, beside its own size. */
const STRAIGHT = 0.02;
/** Parts of a curve this far below its peak are followed only as closely as that level is. */
const FLOOR = 0.01;
const NARROWEST = 2e-4;
const MOST_POINTS = 3000;
const PEAK_STEPS = 10;

/** A mode with less damping than this has a peak that no grid can hold. */
export const UNDAMPED = 1e-6;

export const amplitudeOf = ({ re, im }: Complex): number => Math.hypot(re, im);

function firstFrequencies(from: number, to: number, resonances: Resonance[]): number[] {
  const lowest = from || LOWEST_SHARE * to;
  const spaced = Array.from({ length: FIRST_POINTS }, (_, k) => lowest * (to / lowest) ** (k / FIRST_POINTS));
  const around = resonances.flatMap(({ frequency, ratio }) =>
    (ratio < UNDAMPED ? [-NARROWEST / 3, NARROWEST / 2] : [-ratio, 0, ratio]).map((offset) => frequency * (1 + offset)),
  );
  const inside = [...spaced, ...around].filter((frequency) => frequency > from && frequency < to).sort((a, b) => a - b);
  return [from, ...inside, to].filter((frequency, k, all) => k === 0 || frequency > all[k - 1] * (1 + 1e-9));
}

/** Starts from the resonances, halves every interval over which some output is not straight, then closes in on each peak. */
export function refinedSweep(
  { from, to }: { from: number; to: number },
  resonances: Resonance[],
  evaluate: (frequency: number) => SweepPoint,
): SweepPoint[] {
  const first = firstFrequencies(from, to, resonances).map(evaluate);
  const peaks = first[0].values.map((_, k) => Math.max(...first.map(({ values }) => amplitudeOf(values[k]))));
  const points = [first[0]];
  let budget = MOST_POINTS - first.length;

  function fill(low: SweepPoint, high: SweepPoint): void {
    if (high.frequency - low.frequency > NARROWEST * Math.max(high.frequency, LOWEST_SHARE * to) && budget-- > 0) {
      const middle = evaluate((low.frequency + high.frequency) / 2);
      const isBent = middle.values.some((value, k) => {
        const [a, b] = [low.values[k], high.values[k]];
        const stray = Math.hypot(value.re - (a.re + b.re) / 2, value.im - (a.im + b.im) / 2);
        return stray > Math.max(value.noise, STRAIGHT * Math.max(amplitudeOf(value), FLOOR * peaks[k]));
      });
      if (isBent) {
        fill(low, middle);
        return fill(middle, high);
      }
      points.push(middle);
    }
    points.push(high);
  }
  first.slice(1).forEach((high, k) => fill(first[k], high));

  if (resonances.every(({ ratio }) => ratio >= UNDAMPED))
    peaks.forEach((_, output) => closeInOnPeak(points, output, evaluate));
  return points;
}

/** Successive parabolas through the highest point and its neighbours. */
function closeInOnPeak(points: SweepPoint[], output: number, evaluate: (frequency: number) => SweepPoint): void {
  const height = (k: number): number => amplitudeOf(points[k].values[output]);
  for (let step = 0; step < PEAK_STEPS; step++) {
    const top = points.reduce((best, _, k) => (height(k) > height(best) ? k : best), 0);
    if (top === 0 || top === points.length - 1 || height(top) <= points[top].values[output].noise) return;
    const { frequency } = points[top];
    const [left, right] = [points[top - 1].frequency - frequency, points[top + 1].frequency - frequency];
    const [rise, fall] = [(height(top - 1) - height(top)) / left, (height(top + 1) - height(top)) / right];
    const offset = (rise * right - fall * left) / (2 * (rise - fall));
    if (!(Math.abs(offset) > 1e-5 * frequency)) return;
    points.splice(offset < 0 ? top : top + 1, 0, evaluate(frequency + offset));
  }
}
