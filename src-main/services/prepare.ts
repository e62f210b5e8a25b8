import { checkProject } from '@main/engine/checks/project';
import { hashOf, seriesHash } from '@main/projects/hash';
import { sampleSignals } from '@main/projects/signals';
import type { SampledSignal } from '@shared/motions';
import { ProblemError } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { inputsOf, signalsUsedBy } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';
import { version } from '../../package.json';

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

/** Two runs with the same hash give the same result. Signals count by their samples, so a record that changes on disk does too. */
export function runHash(project: Project, analysis: Analysis, signals: Map<string, SampledSignal>): string {
  const { signals: _, ...inputs } = inputsOf(project, analysis);
  const used = signalsUsedBy(analysis).map((id) => signals.get(id)!);
  return hashOf([version, inputs, used.map((signal) => [seriesHash(signal), signal.isAcceleration, signal.warnings])]);
}
