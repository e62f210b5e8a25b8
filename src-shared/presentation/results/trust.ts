import { formatPercent, plural } from '../../format';
import type { ByDirection, Superposition } from '../../results';
import { ENOUGH_MASS } from '../../thresholds';

/** One line of "How far to trust this". */
export interface Check {
  title: string;
  verdict: 'good' | 'doubtful' | 'failed' | 'unknown';
  value: string;
  detail: string;
}

const NEGLIGIBLE = 1e-5;

export function smallPercent(fraction: number): string {
  return fraction < NEGLIGIBLE ? `< ${formatPercent(NEGLIGIBLE)}` : formatPercent(fraction);
}

export function solvedOn(superposition?: Superposition): string {
  if (!superposition) return 'the whole system';
  return `${plural(superposition.modes, 'mode')}, ${superposition.coupled ? 'coupled' : 'uncoupled'}`;
}

export function verdictOf(passes: boolean): Check['verdict'] {
  return passes ? 'good' : 'doubtful';
}

export function massChecks(shares: ByDirection<number>, modes: number): Check[] {
  return Object.entries(shares).map(([direction, share]) => ({
    title: `Mass captured in ${direction}`,
    verdict: verdictOf(share >= ENOUGH_MASS),
    value: formatPercent(share < NEGLIGIBLE ? 0 : share, 3),
    detail: `Of the free mass, by ${plural(modes, 'mode')}. At least ${formatPercent(ENOUGH_MASS)} is advised.`,
  }));
}
