import { normalDensity, normalProbability } from '@shared/normal';
import type { Capacity, Statistics } from '@shared/study-results';

const MOST_ROUNDS = 20_000;
/** Beyond this many deviations the tail's probability has lost its digits, and its expansion is as good. */
const FAR_TAIL = 6;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Linear between the sorted values, as spreadsheets and NumPy take it. It is infinite if it touches one that is. */
export function percentile(values: number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  const place = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return above === Infinity ? above : below + (place % 1) * (above - below);
}

export function statisticsOf(values: number[]): Statistics<number> {
  const [p16, median, p84, max] = [0.16, 0.5, 0.84, 1].map((share) => percentile(values, share));
  return { mean: mean(values), p16, median, p84, max };
}

/**
 * The lognormal distribution of greatest likelihood (Baker, 2015). A record that has not reached the limit state counts as
 * having a capacity above its last intensity, which expectation–maximisation fills in.
 */
export function fitLognormal(capacities: Capacity[]): { median: number | null; dispersion: number | null } {
  const logarithms = (isReached: boolean): number[] =>
    capacities
      .filter(({ outcome, intensity }) => (outcome === 'reached') === isReached && intensity > 0)
      .map(({ intensity }) => Math.log(intensity));
  const [known, bounds] = [logarithms(true), logarithms(false)];
  if (known.length < 2) return { median: null, dispersion: null };
  const all = [...known, ...bounds];
  let centre = mean(all);
  let spread = Math.sqrt(mean(all.map((value) => (value - centre) ** 2)));
  for (let round = 0, change = Infinity; round < MOST_ROUNDS && change > 1e-12 && spread > 0; round++) {
    const moments = bounds.map((bound) => {
      const z = (bound - centre) / spread;
      const hazard = z > FAR_TAIL ? z + 1 / z : normalDensity(z) / normalProbability(-z);
      return [spread * hazard, spread ** 2 * (1 + z * hazard)];
    });
    const [shift, square] = [0, 1].map((k) =>
      mean([...known.map((value) => (value - centre) ** (k + 1)), ...moments.map((own) => own[k])]),
    );
    const next = Math.sqrt(Math.max(0, square - shift ** 2));
    change = Math.abs(shift) + Math.abs(next - spread);
    [centre, spread] = [centre + shift, next];
  }
  return { median: Math.exp(centre), dispersion: spread };
}
