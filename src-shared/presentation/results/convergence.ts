import { formatNumber, plural } from '../../format';
import type { IterationCounts } from '../../results';
import { withUnit } from './quantities';
import type { Check } from './trust';
import type { NonlinearRun } from './springs';

export function stepsOf({ result }: NonlinearRun): number {
  return result.type === 'pushover' ? result.displacements.length - 1 : result.steps;
}

/** Such as "t = 3 s": where a run ended, or else the point `at` along it. */
export function progressText({ result, inputs }: NonlinearRun, at?: number): string {
  if (result.type === 'time-history') return `t = ${formatNumber(at ?? result.steps * result.dt, 8)} s`;
  return `a displacement of ${withUnit(at ?? result.displacements.at(-1)!, 'length', inputs.units)}`;
}

export function iterationText({ total, most, cutSteps }: IterationCounts, steps: number): string {
  if (total === 0) return `${plural(steps, 'step')}, with no iteration.`;
  const cuts = cutSteps === 0 ? 'No step was cut.' : `${plural(cutSteps, 'step was', 'steps were')} cut to converge.`;
  return `${plural(total, 'iteration')} in ${plural(steps, 'step')}, at most ${most} in one. ${cuts}`;
}

/** A linear run has none. */
export function convergenceChecks(run: NonlinearRun): Check[] {
  if (!run.result.nonlinear) return [];
  const title = 'Convergence';
  const counts = iterationText(run.result.nonlinear.iterations, stepsOf(run));
  if (run.status !== 'incomplete') return [{ title, verdict: 'good', value: 'Every step', detail: counts }];
  const detail = `It stopped after ${progressText(run)}, and all here is of the run up to there. ${counts}`;
  return [{ title, verdict: 'failed', value: 'Failed', detail }];
}
