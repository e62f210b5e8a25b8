import { formatNumber, formatPercent } from '@shared/format';
import { DEFAULT_COLLAPSE_DRIFT } from '@shared/project/analyses';
import { lengthTolerance } from '@shared/project/levels';
import type { Model } from '@shared/project/model';
import type { Project } from '@shared/project/project';
import type { Collapse, StoreyProfile } from '@shared/results';
import type { SpringSet } from '../nonlinear/spring-set';
import type { Spring, StoreyRows, Structure } from '../system/structure';

export type Sway = Pick<StoreyRows, 'drift' | 'height'>;

export function canLoseStrength({ gravity }: Project, springs: Spring[]): boolean {
  return springs.some(({ law }) => law && 'fy' in law && (gravity?.pDelta || (law.hardening ?? 0) < 0));
}

/** What is watched for collapse: the storeys or, in a pier or a tower that has none, its top over its whole height. */
export function swaysOf(model: Model, structure: Structure): Sway[] {
  if (structure.storeys || model.kind !== 'plane') return structure.storeys ?? [];
  const top = model.nodes.reduce((highest, node) => (node.y > highest.y ? node : highest));
  const height = model.nodes.reduce((most, { y }) => Math.max(most, top.y - y), 0);
  if (height <= lengthTolerance(model.nodes)) return [];
  return [{ height, drift: structure.row({ node: top.id, dof: 'x', quantity: 'displacement' }) }];
}

/** The drift ratio at which a run stops. Without one of its own, only a model that can lose strength has one. */
export function collapseLimit(given: number | undefined, project: Project, springs: Spring[]): number {
  return given ?? (canLoseStrength(project, springs) ? DEFAULT_COLLAPSE_DRIFT : Infinity);
}

/** The storey that has passed the limit, given values among which the storeys' drifts start at `first`. */
export function collapsedStorey(
  storeys: Sway[],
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
export function collapseWarning({ storey, driftLimit }: Collapse, when: string, { storeys }: Structure): string {
  const place = storeys ? `storey ${storey}` : 'the sway of the top';
  return `Collapse: ${place} passed the drift limit of ${formatPercent(driftLimit, 3)} ${when}, and the run stopped there.`;
}

/** A law with negative hardening falls along a straight line, which goes on through zero force. */
export function spentLawWarnings({ springs, peakCoordinate }: SpringSet): string[] {
  for (const [i, { law, name }] of springs.entries()) {
    if (!law || !('fy' in law) || !law.hardening || law.hardening > 0) continue;
    const spentAt = 1 - 1 / law.hardening;
    const ductility = (peakCoordinate[i] * law.k) / law.fy;
    if (ductility <= spentAt) continue;
    return [
      `The law of ${name} has no strength left at a ductility of ${formatNumber(spentAt, 3)}, and reaches ` +
        `${formatNumber(ductility, 3)}. Its force changes sign there, so take it as failed and disregard what follows.`,
    ];
  }
  return [];
}

export function largeDriftWarnings(profile: StoreyProfile | undefined, limit: number): string[] {
  const storey = profile?.driftRatio.findIndex((ratio) => Math.abs(ratio) > DEFAULT_COLLAPSE_DRIFT) ?? -1;
  if (limit < Infinity || storey < 0) return [];
  return [
    `Storey ${storey + 1} drifts by ${formatPercent(Math.abs(profile!.driftRatio[storey]), 3)} of its height. Unless it is a layer ` +
      'of isolators, a real one would hardly stand. Include P-Δ, or set a drift limit for collapse.',
  ];
}
