import type { Comparison, Trial } from '@shared/lab';
import { analysisFailure } from '@shared/problems';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import { describeMethod, type Method } from '@shared/project/methods';
import { firstNonlinear } from '@shared/project/springs';
import type { RunContext } from '../analyses/context';
import { historyProblem } from '../analyses/history/problem';
import { firstAutomaticStep, stepLimits } from '../analyses/history/step-advice';
import { runAnalysis } from '../analyses/run';
import { checkProject } from '../checks/project';
import { peakOf } from '../signals/series';

/** As multiples of the step that "auto" would start from. Each is a whole number of the reference's steps. */
const TRIED_STEPS = [4, 2, 1, 1 / 2, 1 / 4];
const REFERENCE_STEP = 1 / 16;
const MOST_EXACT_EQUATIONS = 100;
/** A run this short is timed again, since its first time is mostly compilation. */
const SHORT_SECONDS = 0.1;
/** An output this small beside the largest of its unit is rounding error. */
const NEGLIGIBLE = 1e-9;

type Run =
  | { dt: number; seconds: number; histories: Map<string, Float64Array>; units: Map<string, string> }
  | { refusal: string };

function runWith(analysis: TimeHistoryAnalysis, { project, signals, onProgress }: RunContext): Run {
  const own = { ...project, analyses: [analysis] };
  const [problem] = checkProject(own);
  const brief = (message: string): Run => ({
    refusal: message.replace(`Analysis "${analysis.id}": `, '').split(/(?<=\.) /)[0],
  });
  if (problem) return brief(problem.message);
  const { result, data } = runAnalysis(own, analysis, signals, onProgress);
  if (result.status === 'failed') return brief(result.error);
  if (result.type !== 'time-history' || result.collapse) return { refusal: 'the model collapses.' };
  const units = new Map(Object.entries(result.outputs).map(([id, { unit }]) => [id, unit]));
  return { dt: result.dt, seconds: result.seconds, histories: data.histories!, units };
}

type Finished = Exclude<Run, { refusal: string }>;

function errorsOf({ dt, histories }: Finished, reference: Finished): { peakError: number; historyError: number } {
  const stride = Math.round(dt / reference.dt);
  const peaks = new Map([...reference.histories].map(([id, values]) => [id, peakOf(values)]));
  let [peakError, historyError] = [0, 0];
  for (const [id, converged] of reference.histories) {
    const peak = peaks.get(id)!;
    const alike = [...peaks].filter(([other]) => reference.units.get(other) === reference.units.get(id));
    if (!(peak > NEGLIGIBLE * Math.max(...alike.map(([, size]) => size)))) continue;
    const values = histories.get(id)!.subarray(0, Math.floor((converged.length - 1) / stride) + 1);
    peakError = Math.max(peakError, Math.abs(peakOf(values) / peak - 1));
    historyError = Math.max(historyError, peakOf(values.map((value, i) => value - converged[i * stride])) / peak);
  }
  return { peakError, historyError };
}

/** Runs one time history by several methods and steps, and measures each against a converged solution. */
export function compareMethods(analysis: TimeHistoryAnalysis, methods: Method[], context: RunContext): Comparison {
  const average: Method = { name: 'average-acceleration' };
  const problem = historyProblem({ ...analysis, method: average }, context);
  const base = firstAutomaticStep(problem, stepLimits(problem));
  const allWork = 1.5 / REFERENCE_STEP + methods.length * TRIED_STEPS.reduce((sum, share) => sum + 1 / share, 0);
  let workDone = 0;

  function run(method: Method, share: number): Run {
    const [stage, before] = [`${describeMethod(method)}, Δt = ${share * base} s`, workDone];
    const onProgress: RunContext['onProgress'] = ({ fraction }) =>
      context.onProgress({ stage, fraction: Math.min(1, (before + fraction / share) / allWork) });
    const attempt = (): Run =>
      runWith({ ...analysis, method, dt: share * base, estimateError: false }, { ...context, onProgress });
    const first = attempt();
    workDone += 1 / share;
    if ('refusal' in first || first.seconds > SHORT_SECONDS) return first;
    return { ...first, seconds: Math.min(first.seconds, (attempt() as Finished).seconds) };
  }

  const isExact =
    !firstNonlinear(context.project.model, analysis.elastic) && problem.system.size <= MOST_EXACT_EQUATIONS;
  let method: Method = isExact ? { name: 'piecewise-exact' } : average;
  let reference = run(method, REFERENCE_STEP);
  if ('refusal' in reference && isExact) reference = run((method = average), REFERENCE_STEP);
  const coarser = 'refusal' in reference ? reference : run(method, 2 * REFERENCE_STEP);
  if ('refusal' in coarser) throw analysisFailure(`There is no converged solution to compare with: ${coarser.refusal}`);
  const converged = reference as Finished;

  function trial(tried: Method, share: number): Trial {
    const outcome = run(tried, share);
    return 'refusal' in outcome
      ? { dt: share * base, ...outcome }
      : { dt: outcome.dt, seconds: outcome.seconds, ...errorsOf(outcome, converged) };
  }
  return {
    reference: { method, dt: converged.dt, error: errorsOf(coarser, converged).historyError },
    methods: methods.map((tried) => ({ method: tried, trials: TRIED_STEPS.map((share) => trial(tried, share)) })),
  };
}
