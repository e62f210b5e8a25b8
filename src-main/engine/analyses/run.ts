import type { SampledSignal, Series } from '@shared/motions';
import { analysisFailure, badInput, problemsOf, ProblemError } from '@shared/problems';
import type { Analysis, PlainAnalysis } from '@shared/project/analyses';
import { signalsUsedBy } from '@shared/project/inputs';
import type { Probe } from '@shared/project/outputs';
import type { Project } from '@shared/project/project';
import { firstNonlinear, springName } from '@shared/project/springs';
import {
  failedResult,
  type AnalysisResult,
  type FailedResult,
  type FieldInstant,
  type PartialResult,
  type ResultFields,
  type RunOutcome,
  type RunProgress,
} from '@shared/results';
import { dampingDoubts } from '../checks/damping';
import { weightDoubts } from '../checks/weight';
import { checkProbe } from '../checks/project';
import type { Findings, RunContext } from './context';
import { runFrequencyResponse } from './harmonic/frequency-response';
import { recomputeFields, type Extent } from './history/revisit';
import { runTimeHistory } from './history/time-history';
import { runModal } from './modal';
import { runPushover } from './pushover';
import { replayProbe } from './replay/replay';
import { runResponseSpectrum } from './spectrum/response-spectrum';
import { runStatic } from './static';

function find(analysis: PlainAnalysis, context: RunContext): Findings<object> {
  switch (analysis.type) {
    case 'static':
      return runStatic(analysis, context);
    case 'modal':
      return runModal(analysis, context);
    case 'time-history':
      return runTimeHistory(analysis, context);
    case 'response-spectrum':
      return runResponseSpectrum(analysis, context);
    case 'frequency-response':
      return runFrequencyResponse(analysis, context);
    case 'pushover':
      return runPushover(analysis, context);
  }
}

/** What holds whatever the run finds. */
function standingWarnings(project: Project, { type }: Analysis): string[] {
  const { model } = project;
  if (type === 'static' || type === 'pushover') return [];
  const spring = type === 'time-history' ? undefined : firstNonlinear(model);
  if (!spring) return dampingDoubts(project);
  return [
    ...dampingDoubts(project),
    `The model is nonlinear, as at ${springName(model, spring)}, and this analysis is linear. It uses the initial ` +
      'stiffness of each law, and leaves out dampers that are not linear.',
  ];
}

function isFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(isFinite);
}

/** Runs one analysis of a project that has passed `checkProject`. It never throws: a failure is a result too. */
export function runAnalysis(
  project: Project,
  analysis: PlainAnalysis,
  signals: Map<string, SampledSignal>,
  onProgress: (progress: RunProgress) => void = () => {},
): RunOutcome {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const { id, type } = analysis;
  const warnings = [...new Set(signalsUsedBy(analysis))].flatMap(
    (signal) => signals.get(signal)?.warnings.map((warning) => `Signal "${signal}": ${warning}`) ?? [],
  );
  warnings.push(...standingWarnings(project, analysis), ...weightDoubts(project, analysis));

  function failed(error: unknown): FailedResult {
    const index = project.analyses?.findIndex((other) => other.id === id) ?? 0;
    // An analysis names its own fields from itself, and the project's other parts from the root.
    const problems = problemsOf(error).map(({ code, message, path }) => ({
      code,
      message: `Analysis "${id}": ${message}`,
      path: path.length > 0 && path[0] in project ? path : ['analyses', index, ...path],
    }));
    return { ...failedResult(analysis, problems, seconds()), warnings };
  }

  try {
    const { fields, data, failure } = find(analysis, { project, signals, warnings, onProgress });
    if (!isFinite(fields)) {
      throw analysisFailure('its numbers left the range that can be computed. Check the sizes and units of the input.');
    }
    const reached = { warnings, seconds: seconds(), ...fields };
    if (failure === undefined) return { result: { id, type, status: 'ok', ...reached } as AnalysisResult, data };
    return {
      result: { ...failed(analysisFailure(failure)), partial: { id, type, ...reached } as PartialResult },
      data,
    };
  } catch (error) {
    return { result: failed(error), data: {} };
  }
}

/** The history of any probe in a finished time history or pushover, found by running it again over the same steps. */
export function probeHistory(
  project: Project,
  analysis: Analysis,
  signals: Map<string, SampledSignal>,
  extent: Extent,
  probe: Probe,
): Series {
  const problems = checkProbe(project, probe);
  if (problems.length > 0) throw new ProblemError(...problems);
  return {
    dt: extent.dt,
    values: replayProbe(analysis, { project, signals, warnings: [], onProgress() {} }, extent, probe),
  };
}

/** The values of every node and element in a finished time history, found in the same way. */
export function historyFields(
  project: Project,
  analysis: Analysis,
  signals: Map<string, SampledSignal>,
  extent: Extent,
  at: FieldInstant,
): ResultFields {
  if (analysis.type !== 'time-history') throw badInput(`Analysis "${analysis.id}" has no histories.`);
  return recomputeFields(analysis, { project, signals, warnings: [], onProgress() {} }, extent, at);
}
