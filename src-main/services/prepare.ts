import { checkProject } from '@main/engine/checks/project';
import { sampleSignals } from '@main/projects/signals';
import type { SampledSignal } from '@shared/motions';
import { ProblemError } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { signalsUsedBy } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';

/** The way into every run, from the window or the command line: checks the analyses and samples their signals. */
export async function prepareRuns(
  project: Project,
  analyses: Analysis[],
  file: string | null,
): Promise<Map<string, SampledSignal>> {
  const problems = checkProject(project, analyses);
  if (problems.length > 0) throw new ProblemError(...problems);
  return sampleSignals(project, [...new Set(analyses.flatMap(signalsUsedBy))], file);
}
