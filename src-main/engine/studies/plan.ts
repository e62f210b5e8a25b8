import type { RunSummary, StudyRun, Variation } from '@shared/study-results';

export type RunOne = (variation: Variation) => Promise<RunSummary>;

/** Runs that must follow each other, because each depends on how the last one ended. Chains are independent. */
export interface Chain {
  /** How many runs it is likely to take. */
  length: number;
  follow(run: RunOne): Promise<unknown>;
}

export interface Plan<Fields> {
  chains: Chain[];
  /** From the runs so far, by chain and in the order in which each chain made them. */
  summarise(runs: StudyRun[], warnings: string[]): Omit<Fields, 'counts'>;
}

export function singleRun(variation: Variation): Chain {
  return { length: 1, follow: (run) => run(variation) };
}
