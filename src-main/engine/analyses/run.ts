import type { SampledSignal, Series } from '@shared/motions';
import { analysisFailure, badInput, problemsOf, ProblemError } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { signalsUsedBy } from '@shared/project/inputs';
import type { Probe } from '@shared/project/outputs';
import type { Project } from '@shared/project/project';
import type { AnalysisResult, FieldInstant, ResultFields, RunOutcome, RunProgress } from '@shared/results';
import { dampingDoubts } from '../checks/damping';
import { checkProbe } from '../checks/project';
import type { Findings, RunContext } from './context';
import { runFrequencyResponse } from './harmonic/frequency-response';
import { recomputeFields, recomputeHistory } from './history/revisit';
import { runTimeHistory } from './history/time-history';
import { runModal } from './modal';
import { runResponseSpectrum } from './spectrum/response-spectrum';
import { runStatic } from './static';

function find(analysis: Analysis, context: RunContext): Findings<object> {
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
  }
}

function isFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(isFinite);
}

/** Runs one analysis of a project that has passed `checkProject`. It never throws: a failure is a result too. */
export function runAnalysis(
  project: Project,
  analysis: Analysis,
  signals: Map<string, SampledSignal>,
  onProgress: (progress: RunProgress) => void = () => {},
): RunOutcome {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const { id, type } = analysis;
  const warnings = [...new Set(signalsUsedBy(analysis))].flatMap(
    (signal) => signals.get(signal)?.warnings.map((warning) => `Signal "${signal}": ${warning}`) ?? [],
  );
  if (type !== 'static') warnings.push(...dampingDoubts(project.damping));
  try {
    const { fields, data } = find(analysis, { project, signals, warnings, onProgress });
    if (!isFinite(fields)) {
      throw analysisFailure('its numbers left the range that can be computed. Check the sizes and units of the input.');
    }
    return { result: { id, type, status: 'ok', warnings, seconds: seconds(), ...fields } as AnalysisResult, data };
  } catch (error) {
    const index = project.analyses?.findIndex((other) => other.id === id) ?? 0;
    // An analysis names its own fields from itself, and the project's other parts from the root.
    const problems = problemsOf(error).map(({ code, message, path }) => ({
      code,
      message: `Analysis "${id}": ${message}`,
      path: path.length > 0 && path[0] in project ? path : ['analyses', index, ...path],
    }));
    const message = problems.map((problem) => problem.message).join('\n');
    return { result: { id, type, status: 'failed', error: message, problems, warnings, seconds: seconds() }, data: {} };
  }
}

/** The history of any probe in a finished run, found by running it again at the step `dt` that it used. */
export function probeHistory(
  project: Project,
  analysis: Analysis,
  signals: Map<string, SampledSignal>,
  dt: number,
  probe: Probe,
): Series {
  if (analysis.type !== 'time-history') throw badInput(`Analysis "${analysis.id}" has no histories.`);
  const problems = checkProbe(project, probe);
  if (problems.length > 0) throw new ProblemError(...problems);
  return { dt, values: recomputeHistory(analysis, { project, signals, warnings: [], onProgress() {} }, dt, probe) };
}

/** The values of every node and element in a finished time history, found in the same way. */
export function historyFields(
  project: Project,
  analysis: Analysis,
  signals: Map<string, SampledSignal>,
  dt: number,
  at: FieldInstant,
): ResultFields {
  if (analysis.type !== 'time-history') throw badInput(`Analysis "${analysis.id}" has no histories.`);
  return recomputeFields(analysis, { project, signals, warnings: [], onProgress() {} }, dt, at);
}
