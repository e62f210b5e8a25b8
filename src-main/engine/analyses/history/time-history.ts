import { formatNumber, formatPercent } from '@shared/format';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import type { Output } from '@shared/project/outputs';
import { outputsOf, probeDimension } from '@shared/project/probes';
import type { OutputPeak, TimeHistoryResult } from '@shared/results';
import { ACCEPTED_ERROR } from '@shared/thresholds';
import { unitLabel } from '@shared/units';
import type { Findings, RunContext } from '../context';
import { profileRows, storeyProfile } from '../storey-profile';
import { doubts } from './doubts';
import { march, type March } from './march';
import { historyProblem } from './problem';
import { refine, relativeError } from './refinement';
import { RowMatrix } from './row-matrix';
import { firstAutomaticStep, refuseUnstableStep, stepLimits, stepWarnings } from './step-advice';
import { stepDoubts } from './step-doubts';

/** Twelve figures hide the rounding of step·Δt. */
const tidy = (time: number): number => Number(time.toPrecision(12));

function errorWarning(outputs: Output[], errors: number[], isAutomatic: boolean, dt: number): string[] {
  const worst = errors.indexOf(Math.max(...errors));
  if (!(errors[worst] > ACCEPTED_ERROR)) return [];
  const finding = `The peak of "${outputs[worst].id}" has an estimated error of ${formatPercent(errors[worst])}`;
  return isAutomatic
    ? [`${finding}: it had not settled when halving stopped at Δt = ${formatNumber(dt)} s. Try a smaller fixed step.`]
    : [`${finding} at Δt = ${formatNumber(dt)} s. Lower Δt, or set it to "auto".`];
}

export function runTimeHistory(analysis: TimeHistoryAnalysis, context: RunContext): Findings<TimeHistoryResult> {
  const { project, warnings, onProgress } = context;
  onProgress({ stage: 'Preparing', fraction: 0 });
  const problem = historyProblem(analysis, context);
  const { structure } = problem.damped;
  const { storeys } = structure;
  const outputs = outputsOf(project);
  const storeyRows = profileRows(storeys);
  const rows = new RowMatrix([...outputs.map((output) => structure.row(output)), ...storeyRows], problem);
  const marchAt = (dt: number): March => march(problem, rows, outputs.length, dt, onProgress);

  const limits = stepLimits(problem);
  const automatic = analysis.dt === 'auto';
  const firstStep = analysis.dt === 'auto' ? firstAutomaticStep(problem, limits) : analysis.dt;
  refuseUnstableStep(problem, analysis.method, limits, firstStep);
  const first = marchAt(firstStep);
  const refinement =
    automatic || analysis.estimateError ? refine(first, marchAt, rows, problem.integrator.order) : null;
  const kept = automatic && refinement ? refinement.finest : first;
  const { dt, steps, recorder, energy } = kept;
  const rowErrors = refinement?.errors.map((error, k) => {
    const change = Math.abs(recorder.peaks[k] - refinement.finest.recorder.peaks[k]);
    return error + relativeError(change, refinement.finest, rows, k);
  });

  const errors = rowErrors?.slice(0, outputs.length);
  const storeyErrors = rowErrors?.slice(outputs.length, outputs.length + storeyRows.length);

  warnings.push(
    ...stepWarnings(problem, limits, dt),
    ...(errors ? errorWarning(outputs, errors, automatic, dt) : stepDoubts(problem, limits, kept)),
    ...doubts(problem, kept, outputs, context),
  );
  const peakOf = (output: Output, k: number): OutputPeak => ({
    peak: recorder.peaks[k],
    peakTime: tidy(recorder.peakSteps[k] * dt),
    final: recorder.histories[k][steps],
    unit: unitLabel(probeDimension(output, project.model), project.units),
    estimatedError: errors?.[k],
  });
  return {
    fields: {
      method: analysis.method,
      dt,
      steps,
      outputs: Object.fromEntries(outputs.map((output, k) => [output.id, peakOf(output, k)])),
      step: {
        automatic,
        ...limits,
        estimatedError: errors ? Math.max(...errors) : null,
        storeyError: storeys && storeyErrors && Math.max(...storeyErrors),
        tried: refinement?.tried ?? [dt],
      },
      energy: energy.balance(),
      storeys: storeyProfile(storeys, recorder.peaks.subarray(outputs.length)),
      superposition: problem.superposition,
    },
    data: { histories: new Map(outputs.map(({ id }, k) => [id, recorder.histories[k]])), energy: energy.history() },
  };
}
