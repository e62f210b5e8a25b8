import { dirname, resolve } from 'node:path';
import { fileProblem } from '@main/projects/file-errors';
import { FILE_PURPOSES, type FilePurpose } from '@shared/files';
import { ProblemError, type Problem } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { libraryOf, signalsNeededBy } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';
import type { Signal } from '@shared/project/signals';

function recordOf(signal: Signal, projectFile: string | null): string[] {
  return signal.type === 'file' ? [resolve(dirname(projectFile ?? '.'), signal.path)] : [];
}

/** The files that the renderer may reach: those that the user chose, and the records that their projects name. */
export class FileAccess {
  private readonly readable = new Set<string>();
  private readonly writable = new Set<string>();

  allowChosen(file: string, purpose: FilePurpose): void {
    (FILE_PURPOSES[purpose].saves ? this.writable : this.readable).add(resolve(file));
  }

  allowProject(project: Project, file: string): void {
    this.writable.add(resolve(file));
    const records = (project.signals ?? []).flatMap((signal) => recordOf(signal, file));
    for (const path of [resolve(file), ...records]) this.readable.add(path);
  }

  assertReadable(file: string): void {
    if (!this.readable.has(resolve(file))) throw fileProblem(`"${file}" was not chosen. Choose it in the file dialog.`);
  }

  assertWritable(file: string): void {
    if (!this.writable.has(resolve(file))) throw fileProblem(`"${file}" was not chosen to save to. Use Save As.`);
  }

  /** Why the signal's record may not be read, if it has one and it may not. */
  refusal(signal: Signal, projectFile: string | null): Problem | undefined {
    if (signal.type !== 'file' || !signal.path.trim()) return undefined;
    if (this.readable.has(recordOf(signal, projectFile)[0])) return undefined;
    const message =
      `Signal "${signal.id}": "${signal.path}" is not a file that you chose or that the saved project names. ` +
      'Import the record, or save the project.';
    return { code: 'file', message, path: ['path'] };
  }

  /** Refuses analyses that need a record which may not be read. */
  assertRunnable(project: Project, projectFile: string | null, analyses: Analysis[]): void {
    const refused = this.refusals(project, projectFile);
    const problems = libraryOf(
      project,
      analyses.flatMap((analysis) => signalsNeededBy(project, analysis)),
    ).signals.flatMap(({ id }) => refused.get(id) ?? []);
    if (problems.length > 0) throw new ProblemError(...problems);
  }

  /** By signal id. */
  refusals(project: Project, projectFile: string | null): Map<string, Problem> {
    const refused = new Map<string, Problem>();
    project.signals?.forEach((signal, index) => {
      const problem = this.refusal(signal, projectFile);
      if (problem) refused.set(signal.id, { ...problem, path: ['signals', index, ...problem.path] });
    });
    return refused;
  }
}
