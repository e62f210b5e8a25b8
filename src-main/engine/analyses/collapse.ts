import { formatPercent } from '@shared/format';
import { DEFAULT_COLLAPSE_DRIFT } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { Collapse, StoreyProfile } from '@shared/results';
import type { Spring, StoreyRows } from '../system/structure';

/** The drift ratio at which a run stops. Without one of its own, only a model that can lose strength has one. */
export function collapseLimit(given: number | undefined, { gravity }: Project, springs: Spring[]): number {
  const canFall = springs.some(({ law }) => law && 'fy' in law && (gravity?.pDelta || (law.hardening ?? 0) < 0));
  return given ?? (canFall ? DEFAULT_COLLAPSE_DRIFT : Infinity);
}

/** The storey that has passed the limit, given values among which the storeys' drifts start at `first`. */
export function collapsedStorey(
  storeys: StoreyRows[],
  values: ArrayLike<number>,
  limit: number,
  first = 0,
): Omit<Collapse, 'at'> | undefined {
  for (let index = 0; index < storeys.length; index++) {
    if (Math.abs(values[first + index]) > limit * storeys[index].height)
      return { storey: index + 1, driftLimit: limit };
  }
  return undefined;
}

/** `when` is such as "at t = 3 s". */
export function collapseWarning({ storey, driftLimit }: Collapse, when: string): string {
  return `Collapse: storey ${storey} passed the drift limit of ${formatPercent(driftLimit, 3)} ${when}, and the run stopped there.`;
}

export function largeDriftWarnings(profile: StoreyProfile | undefined, limit: number): string[] {
  const storey = profile?.driftRatio.findIndex((ratio) => Math.abs(ratio) > DEFAULT_COLLAPSE_DRIFT) ?? -1;
  if (limit < Infinity || storey < 0) return [];
  return [
    `Storey ${storey + 1} drifts by ${formatPercent(Math.abs(profile!.driftRatio[storey]), 3)} of its height. Unless it is a layer ` +
      'of isolators, a real one would hardly stand. Include P-Δ, or set a drift limit for collapse.',
  ];
}
