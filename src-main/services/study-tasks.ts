import { runAnalysis } from '@main/engine/analyses/run';
import { basisOf, type Basis } from '@main/engine/studies/basis';
import { summaryOf } from '@main/engine/studies/summary';
import { hashOf } from '@main/projects/hash';
import { parseShape } from '@main/projects/shape';
import type { SampledSignal } from '@shared/motions';
import { ProblemError } from '@shared/problems';
import { inputsOf, signalsUsedBy } from '@shared/project/inputs';
import { projectSchema, type Project } from '@shared/project/project';
import type { Study } from '@shared/project/studies';
import { baseOf, motionsOf, variedRun } from '@shared/project/variations';
import { failedResult } from '@shared/results';
import type { RunSummary, Variation } from '@shared/study-results';
import { checkProject } from '@main/engine/checks/project';
import { BUILD, prepareRuns, signalHash } from './prepare';

export interface StudyRequest {
  project: Project;
  study: Study;
  file: string | null;
  signals: Map<string, SampledSignal>;
}

export interface StudyBasis extends Basis {
  /** Of all that the study's runs share. With a motion's hash and a variation, it makes a run's. */
  sharedHash: string;
  motionHashes: Map<string, string>;
}

export const variesSignals = (study: Study): boolean =>
  study.type === 'sweep' && study.parameters.some(({ path }) => path[0] === 'signals' || path[0] === 'spectra');

export function studyBasis({ project, study, signals }: StudyRequest): StudyBasis {
  // What varies is blanked, so that its own value in the project, and the other values tried, make no difference.
  const blank = variedRun(
    project,
    study,
    study.type === 'sweep' ? { values: [0, 0] } : { signal: '', factor: study.type === 'ida' ? 0 : undefined },
  );
  const { signals: definitions, ...inputs } = inputsOf(blank.project, blank.analysis);
  const kept = signalsUsedBy(study.type === 'sweep' ? baseOf(project, study)! : blank.analysis).filter((id) =>
    signals.has(id),
  );
  const paths = study.type === 'sweep' ? study.parameters.map(({ path }) => path) : [];
  return {
    ...basisOf(project, study, signals),
    sharedHash: hashOf([
      BUILD,
      inputs,
      paths,
      variesSignals(study) && definitions,
      kept.map((id) => signalHash(signals.get(id)!)),
    ]),
    motionHashes: new Map(motionsOf(project, study).map((id) => [id, signalHash(signals.get(id)!)])),
  };
}

/** A sweep can take a number out of its range, so each of its runs is checked. One that is refused fails alone. */
export async function studyRun({
  project: whole,
  study,
  file,
  signals,
  variation,
}: StudyRequest & { variation: Variation }): Promise<RunSummary> {
  const { project, analysis } = variedRun(whole, study, variation);
  try {
    const problems = study.type === 'sweep' ? checkProject(parseShape(projectSchema, project)) : [];
    if (problems.length > 0) throw new ProblemError(...problems);
    return summaryOf(
      runAnalysis(project, analysis, variesSignals(study) ? await prepareRuns(project, [analysis], file) : signals)
        .result,
    );
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return summaryOf(failedResult(analysis, error.problems));
  }
}
