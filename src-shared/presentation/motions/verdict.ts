import { designOrdinate, elasticOf } from '../../design-spectra';
import { formatNumber, formatPercent } from '../../format';
import type { SuiteAssessment } from '../../motions';
import { withFactor } from '../../project/processing';
import type { Project } from '../../project/project';
import type { DesignSpectrum } from '../../project/targets';
import { GRAVITY } from '../../units';

/** To as many figures as it takes to tell a value from its limit. */
function beside(value: number, limit: number): [value: string, limit: string] {
  let digits = 3;
  while (digits < 8 && value < limit && formatNumber(value, digits) === formatNumber(limit, digits)) digits++;
  return [formatNumber(value, digits), formatNumber(limit, Math.max(4, digits))];
}

/** A sentence on each rule that a suite must meet. */
export function findings({ lowestRatio, lowestAt, share, meanPga, requiredPga }: SuiteAssessment): string[] {
  const [lowest] = beside(100 * lowestRatio, 100 * share);
  const outcome = (isMet: boolean): string => (isMet ? 'which meets' : 'short of');
  const spectrum =
    `At its lowest the mean is ${lowest}% of the target, at ${formatNumber(lowestAt, 3)} s, ` +
    `${outcome(lowestRatio >= share)} the ${formatPercent(share, 4)} required.`;
  if (requiredPga === null) return [spectrum];
  const [pga, required] = beside(meanPga / GRAVITY, requiredPga / GRAVITY);
  return [spectrum, `The mean PGA is ${pga} g, ${outcome(meanPga >= requiredPga)} ag·S = ${required} g.`];
}

const MOST_PGA_EXCESS = 2;

/** A motion can follow its target over a range, and be many times too strong at shorter periods. `pga` is in m/s². */
export function excessWarnings(pga: number, target: DesignSpectrum): string[] {
  const excess = pga / designOrdinate(elasticOf(target), 0);
  if (!(excess > MOST_PGA_EXCESS)) return [];
  return [
    `Its PGA is ${formatNumber(excess, 2)} times that of "${target.id}", so periods below the range are far too strong. ` +
      'Match from a shorter period, or start from a record that is nearer the target.',
  ];
}

/** In the draft of an edit. */
export function scaleToComply(draft: Project, { records }: SuiteAssessment): void {
  for (const { id, complyingFactor } of records) {
    const signal = draft.signals?.find((other) => other.id === id);
    if (signal && complyingFactor !== 1) signal.processing = withFactor(signal.processing, complyingFactor);
  }
}
