import type { IterationCounts } from '@shared/results';

/** Halving goes down to a 1,024th of the step. */
export const MOST_CUTS = 10;

export class NotConverged extends Error {
  /** `spring` is the one that was furthest from balance. */
  constructor(readonly spring: number) {
    super('the iteration did not converge');
  }
}

/** Counts the iterations of whole steps, their cuts included. */
export class IterationTally {
  readonly counts: IterationCounts = { total: 0, most: 0, cutSteps: 0 };
  /** The most in one step since `takeRecent` was last called. */
  private recent = 0;
  private inStep = 0;
  private wasCut = false;

  add(iterations: number, hasConverged: boolean): void {
    this.inStep += iterations;
    this.wasCut ||= !hasConverged;
  }

  endStep(): void {
    const { counts, inStep } = this;
    counts.total += inStep;
    if (inStep > counts.most) counts.most = inStep;
    if (inStep > this.recent) this.recent = inStep;
    if (this.wasCut) counts.cutSteps++;
    this.inStep = 0;
    this.wasCut = false;
  }

  takeRecent(): number {
    const { recent } = this;
    this.recent = 0;
    return recent;
  }
}
