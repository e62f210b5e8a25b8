import { newRun, statusOf, type Run } from '@shared/presentation/results/run';
import type { SampledSignal, SuiteAssessment } from '@shared/motions';
import type { Analysis } from '@shared/project/analyses';
import { inputsOf } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';
import type { RunOutcome } from '@shared/results';

/** A run of the project as it now stands. */
export interface Computed extends RunOutcome {
  analysis: Analysis;
}

/** All that a report states. Where an item could not be had, a string says why. */
export interface Evidence {
  project: Project;
  title: string;
  version: string;
  hash: string;
  runs: Computed[];
  signals: Map<string, SampledSignal | string>;
  suites: Map<string, SuiteAssessment | string>;
}

/** As the window's tables and charts take it. */
export function presented<Result extends RunOutcome['result']>(
  project: Project,
  analysis: Analysis,
  result: Result,
): Run & { result: Result } {
  return {
    ...newRun(analysis.id, inputsOf(project, analysis), project),
    status: statusOf(result),
    result,
    label: analysis.id,
    outdated: false,
  };
}

export function statusText({ result }: RunOutcome): string {
  if (result.status === 'failed') return result.partial ? 'Did not converge' : 'Failed';
  if ('counts' in result) {
    const { complete, collapse } = result.counts;
    const short = result.runs.length - complete - (result.type === 'ida' ? collapse : 0);
    return short > 0 ? `${short} of ${result.runs.length} runs incomplete` : 'Complete';
  }
  return 'collapse' in result && result.collapse ? 'Collapse' : 'Complete';
}
