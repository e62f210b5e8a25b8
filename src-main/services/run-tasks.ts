import { runAnalysis } from '@main/engine/analyses/run';
import type { OnProgress } from '@main/jobs/protocol';
import type { SampledSignal } from '@shared/motions';
import type { Analysis, PlainAnalysis } from '@shared/project/analyses';
import type { Project } from '@shared/project/project';
import type { RunOutcome } from '@shared/results';
import { prepareRuns, runHash } from './prepare';
import { studyBasis, studyRun } from './study-tasks';

type Signals = Map<string, SampledSignal>;

async function prepare({
  project,
  analyses,
  file,
}: {
  project: Project;
  analyses: Analysis[];
  file: string | null;
}): Promise<{ signals: Signals; hashes: string[] }> {
  const signals = await prepareRuns(project, analyses, file);
  return { signals, hashes: analyses.map((analysis) => runHash(project, analysis, signals)) };
}

function compute(
  { project, analysis, signals }: { project: Project; analysis: PlainAnalysis; signals: Signals },
  onProgress: OnProgress,
): RunOutcome {
  return runAnalysis(project, analysis, signals, onProgress);
}

/** The tasks that run analyses, which the command line also calls in its own thread. */
export const runTasks = { prepare, compute, studyBasis, studyRun };
