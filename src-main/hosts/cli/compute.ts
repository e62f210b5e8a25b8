import { runAnalysis } from '@main/engine/analyses/run';
import type { FinishedRun } from '@main/jobs/result-store';
import { prepareRuns } from '@main/services/prepare';
import type { Analysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import { withProgress } from './progress';

/** Refuses a project that cannot run, and else gives its runs in order, each as soon as it has ended. */
export async function computeRuns(
  project: Project,
  analyses: Analysis[],
  file: string,
): Promise<AsyncIterable<FinishedRun>> {
  const signals = await prepareRuns(project, analyses, file);
  return (async function* () {
    for (const analysis of analyses) {
      yield {
        project,
        analysis,
        signals,
        ...withProgress(analysis.id, (report) => runAnalysis(project, analysis, signals, report)),
      };
    }
  })();
}
