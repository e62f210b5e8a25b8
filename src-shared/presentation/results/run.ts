import type { Analysis } from '../../project/analyses';
import type { Project } from '../../project/project';
import { reachedBy, type AnalysisResult, type Collapse, type RunProgress } from '../../results';

/** An incomplete run did not converge, and has numbers only up to there. */
export type RunStatus = 'running' | 'done' | 'incomplete' | 'failed' | 'cancelled';

export interface StoredRun {
  id: string;
  /** Follows the analysis when it is renamed. */
  analysisId: string;
  /** The project as it was run, cut down to this one analysis. Its units are those of the result. */
  inputs: Project;
  /** The whole project, which the paths of its problems refer to. */
  sent: Project;
  startedAt: Date;
  status: RunStatus;
  progress: RunProgress;
  result?: AnalysisResult;
  /** The id of the run that this one repeats, kept elastic. It is shown only as that one's overlay. */
  elasticOf?: string;
  /** For one run of a study that has been opened: the study's run, and what sets this one apart. */
  member?: { of: string; name: string };
}

export interface Run extends StoredRun {
  label: string;
  /** An edit has changed what the run depends on, or has removed its analysis. */
  outdated: boolean;
}

/** A run that has a result of this type. */
export type FinishedRun<Result extends AnalysisResult> = Run & { result: Result };

export function newRun(analysisId: string, inputs: Project, sent: Project): StoredRun {
  const progress = { stage: 'Starting', fraction: 0 };
  return { id: crypto.randomUUID(), analysisId, inputs, sent, startedAt: new Date(), status: 'running', progress };
}

export function analysisOf(run: StoredRun): Analysis {
  return run.inputs.analyses![0];
}

export function statusOf(result: AnalysisResult): RunStatus {
  if (result.status === 'ok') return 'done';
  if (result.partial) return 'incomplete';
  return result.problems.some(({ code }) => code === 'cancelled') ? 'cancelled' : 'failed';
}

/** What the viewers take. An incomplete run's has the numbers that it reached as its result, and keeps its status. So does a study under way. */
export function viewable(run: Run): Run | undefined {
  if (run.status === 'done') return run;
  const reached = run.status === 'running' ? run.progress.interim : run.result && reachedBy(run.result);
  return reached && { ...run, result: reached as AnalysisResult };
}

export function collapseOf({ result }: StoredRun): Collapse | undefined {
  return result && 'collapse' in result ? result.collapse : undefined;
}
