import { designOrdinate, elasticOf } from '@shared/design-spectra';
import { SHORTEST_MATCHED_STEPS } from '@shared/project/processing';
import type { Project } from '@shared/project/project';
import type { DesignSpectrum } from '@shared/project/targets';
import { GRAVITY } from '@shared/units';
import { uniqueId } from '../project/names';

export interface Generation {
  target: DesignSpectrum;
  periods: [number, number];
  count: number;
  duration: number;
}

const TIME_STEPS = [0.01, 0.005, 0.002, 0.001];
/** For a table that starts from nothing. */
const USUAL_PGA = 0.3;

/** The longest step at which a period can be matched. */
const stepFor = (period: number): number | undefined =>
  TIME_STEPS.find((dt) => SHORTEST_MATCHED_STEPS * dt <= period * (1 + 1e-12));

/** Why motions cannot be generated so, if they cannot. */
export function generationRefusal({ target, periods: [from, to], duration }: Generation): string | undefined {
  const least = SHORTEST_MATCHED_STEPS * TIME_STEPS.at(-1)!;
  if (stepFor(from) === undefined) return `The range must start at ${least} s or more.`;
  if (!(to > from)) return 'The range must end above its start.';
  if (duration < 2 * to) return `The duration must be twice the longest period or more: ${2 * to} s.`;
  if (target.type !== 'table' || (from >= target.periods[0] && to <= target.periods.at(-1)!)) return undefined;
  return `The table of "${target.id}" does not cover the range. Extend it, or narrow the range.`;
}

/** In the draft of an edit: synthetic motions with seeds of their own, each matched to the target, and their suite. */
export function generateSuite(draft: Project, { target, periods, count, duration }: Generation): void {
  const signals = (draft.signals ??= []);
  const lastSeed = Math.max(0, ...signals.map((signal) => (signal.type === 'synthetic' ? signal.seed : 0)));
  const pga = Number((designOrdinate(elasticOf(target), 0) / GRAVITY).toPrecision(4)) || USUAL_PGA;
  const ids: string[] = [];
  for (let seed = lastSeed + 1; seed <= lastSeed + count; seed++) {
    const id = uniqueId(`synthetic ${seed}`, signals);
    const processing = [{ type: 'match' as const, target: target.id, periods }];
    signals.push({ id, type: 'synthetic', seed, pga, duration, dt: stepFor(periods[0])!, processing });
    ids.push(id);
  }
  const suites = (draft.suites ??= []);
  suites.push({ id: uniqueId('generated', suites), signals: ids, target: target.id, periods });
}
