import { formatNumber, formatPercent } from '@shared/format';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import type { Output } from '@shared/project/outputs';
import { outputsOf, probeDimension } from '@shared/project/probes';
import type { OutputPeak, StoreyProfile, TimeHistoryResult } from '@shared/results';
import { ACCEPTED_ERROR } from '@shared/thresholds';
import { unitLabel } from '@shared/units';
import {
  collapseLimit,
  collapseWarning,
  collapsedStorey,
  largeDriftWarnings,
  spentLawWarnings,
  swaysOf,
  type Sway,
} from '../collapse';
import type { Findings, RunContext } from '../context';
import { profileRows, storeyProfile } from '../storey-profile';
import { doubts } from './doubts';
import { march, timeOf, type March, type Watch } from './march';
import { historyProblem, type HistoryProblem } from './problem';
import { refine, relativeError } from './refinement';
import { RowMatrix } from './row-matrix';
import { firstAutomaticStep, refuseUnstableStep, stepLimits, stepWarnings } from './step-advice';
import { stepDoubts } from './step-doubts';

function errorWarning(outputs: Output[], errors: number[], isAutomatic: boolean, dt: number): string[] {
  const worst = errors.indexOf(Math.max(...errors));
  if (!(errors[worst] > ACCEPTED_ERROR)) return [];
  const finding = `The peak of "${outputs[worst].id}" has an estimated error of ${formatPercent(errors[worst])}`;
  return isAutomatic
    ? [`${finding}: it had not settled when halving stopped at Δt = ${formatNumber(dt)} s. Try a smaller fixed step.`]
    : [`${finding} at Δt = ${formatNumber(dt)} s. Lower Δt, or set it to "auto".`];
}

/** The outputs, the storeys' profile, or without storeys the sway that is watched for collapse. */
function watchOf(problem: HistoryProblem, outputs: Output[], sways: Sway[], driftLimit: number): Watch {
  const { damped, nonlinear, duration } = problem;
  const { structure } = damped;
  const { storeys = [] } = structure;
  const given = [...outputs.map((output) => structure.row(output)), ...profileRows(storeys)];
  if (storeys.length === 0) given.push(...sways.map(({ drift }) => drift));
  const firstDrift = given.indexOf(sways[0]?.drift, outputs.length);
  // A mean over one period of the first mode leaves out most of the vibration that is still going on.
  const period = nonlinear && storeys.length > 0 ? (2 * Math.PI) / damped.modes.lowest(1)[0].omega : 0;
  const rows = new RowMatrix(given, problem);
  const limits = new Float64Array(rows.count).fill(Infinity);
  sways.forEach(({ height }, k) => (limits[firstDrift + k] = driftLimit * height));
  return {
    rows,
    withHistory: outputs.length,
    collapse:
      driftLimit < Infinity
        ? { limits, find: (values) => collapsedStorey(sways, values, driftLimit, firstDrift) }
        : undefined,
    tail: period < duration ? period : 0,
  };
}

function profileOf({ damped }: HistoryProblem, run: March, firstRow: number): StoreyProfile | undefined {
  const { storeys } = damped.structure;
  const peaks = storeyProfile(storeys, run.recorder.peaks.subarray(firstRow));
  if (!peaks || !run.iteration || run.collapse || run.stuckAt) return peaks;
  return { ...peaks, residualDrift: storeyProfile(storeys, run.recorder.tailMeans().subarray(firstRow))!.drift };
}

function failureOf({ stuckAt, steps, dt }: March): string | undefined {
  if (stuckAt === undefined) return undefined;
  return (
    `the iteration did not converge after t = ${formatNumber(timeOf(steps, dt), 8)} s, even with the step cut, and ${stuckAt} ` +
    'was furthest from balance. This is not a collapse, and the history is kept up to there. Give that law some ' +
    'hardening or less stiffness, or the nodes around it some mass.'
  );
}

export function runTimeHistory(analysis: TimeHistoryAnalysis, context: RunContext): Findings<TimeHistoryResult> {
  const { project, warnings, onProgress } = context;
  onProgress({ stage: 'Preparing', fraction: 0 });
  const problem = historyProblem(analysis, context);
  const outputs = outputsOf(project);
  const driftLimit = collapseLimit(analysis.collapseDrift, project, problem.nonlinear?.springs ?? []);
  const { structure } = problem.damped;
  const watch = watchOf(problem, outputs, driftLimit < Infinity ? swaysOf(project.model, structure) : [], driftLimit);
  const marchAt = (dt: number): March => march(problem, watch, dt, onProgress);

  const limits = stepLimits(problem);
  const automatic = analysis.dt === 'auto';
  const firstStep = analysis.dt === 'auto' ? firstAutomaticStep(problem, limits) : analysis.dt;
  refuseUnstableStep(problem, analysis.method, limits, firstStep);
  const first = marchAt(firstStep);
  const wantsEstimate = automatic || (analysis.estimateError && !first.stuckAt);
  const refinement = wantsEstimate ? refine(first, marchAt, watch.rows, problem.integrator.order) : null;
  const kept = automatic && refinement ? refinement.finest : first;
  const { dt, steps, recorder, energy, iteration, collapse } = kept;
  const rowErrors = refinement?.errors?.map((error, k) => {
    const change = Math.abs(recorder.peaks[k] - refinement.finest.recorder.peaks[k]);
    return error + relativeError(change, refinement.finest, watch.rows, k);
  });
  const storeys = profileOf(problem, kept, outputs.length);
  const errors = rowErrors?.slice(0, outputs.length);
  const storeyErrors = storeys && rowErrors?.slice(outputs.length, outputs.length + 4 * storeys.drift.length);

  if (collapse) warnings.push(collapseWarning(collapse, `at t = ${formatNumber(collapse.at)} s`, structure));
  if (iteration) warnings.push(...spentLawWarnings(iteration.springs));
  if (refinement && !refinement.errors)
    warnings.push('The error could not be estimated, because finer steps did not run to the end.');
  warnings.push(...stepWarnings(problem, limits, dt));
  if (!errors) warnings.push(...stepDoubts(problem, limits, kept));
  // No smaller step would settle the peaks of a run that is cut short by its collapse.
  else if (!(collapse && refinement?.repeatsCollapse)) warnings.push(...errorWarning(outputs, errors, automatic, dt));
  warnings.push(
    ...doubts(problem, kept, outputs, context),
    ...(iteration ? largeDriftWarnings(storeys, driftLimit) : []),
  );
  const peakOf = (output: Output, k: number): OutputPeak => ({
    peak: recorder.peaks[k],
    peakTime: timeOf(recorder.peakSteps[k], dt),
    final: recorder.histories[k][steps],
    unit: unitLabel(probeDimension(output, project.model), project.units),
    estimatedError: errors?.[k],
  });
  return {
    failure: failureOf(kept),
    fields: {
      method: analysis.method,
      dt,
      steps,
      outputs: Object.fromEntries(outputs.map((output, k) => [output.id, peakOf(output, k)])),
      step: {
        automatic,
        ...limits,
        estimatedError: errors ? Math.max(...errors) : null,
        storeyError: storeyErrors && Math.max(...storeyErrors),
        tried: refinement?.tried ?? [dt],
      },
      energy: energy.balance(),
      storeys,
      superposition: problem.superposition,
      nonlinear: iteration && { springs: iteration.springs.summaries(), iterations: iteration.tally.counts },
      collapse,
    },
    data: {
      histories: new Map(outputs.map(({ id }, k) => [id, recorder.histories[k]])),
      energy: { ...energy.history(), iterations: iteration && energy.iterations() },
    },
  };
}
