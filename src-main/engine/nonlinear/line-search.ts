/** The share of the unbalanced work that may be left at the end of a step. */
const ENOUGH = 0.1;
const MOST_TRIALS = 80;

/**
 * Finds how much of a Newton step to take. `work(s)` is the work of the unbalanced forces along the step at a share s
 * of it: `first` at 0 and `last` at 1. Where no law softens it only falls, and its root is the least of a convex energy.
 * `work` was last called with the share that is returned.
 */
export function lineSearch(work: (share: number) => number, first: number, last: number): number {
  if (last >= -ENOUGH * first) return 1;
  let [low, lowWork, high, highWork] = [0, first, 1, last];
  let share = 1;
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    // False position is exact on a straight piece. Every other trial bisects, by orders of magnitude while the root may
    // be far nearer zero, as it is when a yielded spring unloads.
    if (trial % 2 === 0) share = low + ((high - low) * lowWork) / (lowWork - highWork);
    else share = low === 0 ? high / 30 : high > 4 * low ? Math.sqrt(low * high) : (low + high) / 2;
    const value = work(share);
    if (Math.abs(value) <= ENOUGH * first) break;
    if (value > 0) [low, lowWork] = [share, value];
    else [high, highWork] = [share, value];
  }
  return share;
}
