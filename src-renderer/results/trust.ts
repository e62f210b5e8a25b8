import { formatPercent } from '@shared/format';
import type { ByDirection } from '@shared/results';

/** One line of "How far to trust this". */
export interface Check {
  title: string;
  verdict: 'good' | 'doubtful' | 'unknown';
  value: string;
  detail: string;
}

const ENOUGH_MASS = 0.9;

export function verdictOf(passes: boolean): Check['verdict'] {
  return passes ? 'good' : 'doubtful';
}

export function massChecks(shares: ByDirection<number>, modes: string): Check[] {
  return Object.entries(shares).map(([direction, share]) => ({
    title: `Mass captured in ${direction}`,
    verdict: verdictOf(share >= ENOUGH_MASS),
    value: formatPercent(share, 3),
    detail: `Of the free mass, by ${modes}. At least ${formatPercent(ENOUGH_MASS)} is advised.`,
  }));
}
