import { checkProject } from '@main/engine/checks/project';
import { hashOf, seriesHash } from '@main/projects/hash';
import { sampleSignals } from '@main/projects/signals';
import type { SampledSignal } from '@shared/motions';
import { ProblemError } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { inputsOf, signalsNeededBy } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';

/** The way into every run, from the window or the command line: checks the analyses and samples their signals. */
export async function prepareRuns(
  project: Project,
  analyses: Analysis[],
  file: string | null,
): Promise<Map<string, SampledSignal>> {
  const problems = checkProject(project, analyses);
  if (problems.length > 0) throw new ProblemError(...problems);
  return sampleSignals(project, [...new Set(analyses.flatMap((analysis) => signalsNeededBy(project, analysis)))], file);
}

declare const ENGINE_HASH: string;
/** Set by the build, so that a result which another engine found is never taken for this one's. */
export const BUILD = ENGINE_HASH;

export function signalHash(signal: SampledSignal): string {
  return hashOf([seriesHash(signal), signal.isAcceleration, signal.warnings]);
}

/** Two runs with the same hash give the same result. Signals count by their samples, so a record that changes on disk does too. */
export function runHash(project: Project, analysis: Analysis, signals: Map<string, SampledSignal>): string {
  // As text, since sorting the keys of a large model is slow, and keys in another order only cost a run.
  return hashOf([
    JSON.stringify(inputsOf(project, analysis)),
    signalsNeededBy(project, analysis).map((id) => signalHash(signals.get(id)!)),
  ]);
}
