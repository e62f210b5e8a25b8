import { previewModel } from '@main/engine/analyses/preview';
import { checkProject } from '@main/engine/checks/project';
import { checkTargets } from '@main/engine/checks/targets';
import { sampleSignals } from '@main/projects/signals';
import type { Inspection } from '@shared/ipc';
import { problemsOf, type Problem } from '@shared/problems';
import { libraryOf } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';

export interface InspectionRequest {
  project: Project;
  file: string | null;
  /** By id, the signals whose records may not be read, and why. */
  refused: Map<string, Problem>;
}

/** Everything that would stop a run, and the first modes when the model is sound. */
export async function inspect({ project, file, refused }: InspectionRequest): Promise<Inspection> {
  const problems = checkProject(project);
  const isModelSound = !problems.some(({ path }) =>
    ['model', 'damping', 'gravity', ...(project.gravity ? ['loadCases'] : [])].includes(String(path[0])),
  );
  const note = (error: unknown): null => {
    problems.push(...problemsOf(error));
    return null;
  };

  problems.push(...checkTargets(project), ...refused.values());
  for (const id of new Set(project.signals?.map((signal) => signal.id))) {
    const isAllowed = libraryOf(project, [id]).signals.every((needed) => !refused.has(needed.id));
    if (isAllowed) await sampleSignals(project, [id], file).catch(note);
  }
  try {
    return { problems, preview: isModelSound ? previewModel(project) : null };
  } catch (error) {
    return { problems, preview: note(error) };
  }
}
