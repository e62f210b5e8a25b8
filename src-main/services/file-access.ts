import { dirname, resolve } from 'node:path';
import { fileProblem } from '@main/projects/file-errors';
import { shareRefusal } from '@main/projects/shares';
import { FILE_PURPOSES, type FilePurpose } from '@shared/files';
import { ProblemError, type Problem } from '@shared/problems';
import type { Analysis } from '@shared/project/analyses';
import { libraryOf, signalsNeededBy } from '@shared/project/inputs';
import type { Project } from '@shared/project/project';
import type { Signal } from '@shared/project/signals';

function recordOf(signal: Signal, projectFile: string | null): string[] {
  if (signal.type !== 'file' || shareRefusal(signal.path, projectFile)) return [];
  return [resolve(dirname(projectFile ?? '.'), signal.path)];
}

function recordsOf({ signals = [] }: Project, projectFile: string | null): string[] {
  return signals.flatMap((signal) => recordOf(signal, projectFile));
}

/** The files that the renderer may reach: those that the user chose, and the records that their projects name. */
export class FileAccess {
  /** To be opened, read or, if they are folders, searched. */
  private readonly chosen = new Set<string>();
  /** To be read as records and no more, so that a project which names a folder does not lay it open. */
  private readonly records = new Set<string>();
  private readonly savable = new Set<string>();
  private readonly exportable = new Set<string>();

  allowChosen(file: string, purpose: FilePurpose): void {
    const writable = purpose === 'save-project' ? this.savable : this.exportable;
    (FILE_PURPOSES[purpose].saves ? writable : this.chosen).add(resolve(file));
  }

  allowOpened(projectFile: string): void {
    for (const files of [this.chosen, this.savable]) files.add(resolve(projectFile));
  }

  allowRecord(file: string): void {
    this.records.add(resolve(file));
  }

  allowProject(project: Project, file: string): void {
    this.allowOpened(file);
    for (const record of recordsOf(project, file)) this.allowRecord(record);
  }

  mayRead(file: string): boolean {
    return this.chosen.has(resolve(file)) || this.records.has(resolve(file));
  }

  readableRecords(project: Project, projectFile: string | null): string[] {
    return recordsOf(project, projectFile).filter((record) => this.mayRead(record));
  }

  assertChosen(file: string): void {
    if (!this.chosen.has(resolve(file))) throw fileProblem(`"${file}" was not chosen. Choose it in the file dialog.`);
  }

  assertReadable(file: string): void {
    if (!this.mayRead(file)) this.assertChosen(file);
  }

  assertSavable(file: string): void {
    if (!this.savable.has(resolve(file))) throw fileProblem(`"${file}" was not chosen to save to. Use Save As.`);
  }

  assertExportable(file: string): void {
    if (!this.exportable.has(resolve(file))) throw fileProblem(`"${file}" was not chosen to export to. Export again.`);
  }

  /** Why the signal's record may not be read, if it has one and it may not. */
  refusal(signal: Signal, projectFile: string | null): Problem | undefined {
    if (signal.type !== 'file' || !signal.path.trim()) return undefined;
    if (recordOf(signal, projectFile).some((record) => this.mayRead(record))) return undefined;
    const reason =
      shareRefusal(signal.path, projectFile) ??
      `"${signal.path}" is not a file that you chose or that the saved project names. Locate the record, or save the project.`;
    const message = `Signal "${signal.id}": ${reason}`;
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
