import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { checkProjectSize } from '@shared/limits';
import type { Project } from '@shared/project/project';
import { fileProblem } from './file-errors';
import { excessOf } from './json';
import { stampOf, stampOnDisk } from './open';
import { replaceFile } from './replace-file';
import { formatProject } from './write';

/**
 * Keeps each linked record pointing at the same file when the project moves from `from` to `to`. A record linked
 * before the first save has only an absolute path, which becomes relative; one that a saved project gives stays.
 */
export function rebaseRecords(project: Project, from: string | null, to: string): Project {
  if (!project.signals || (from !== null && dirname(from) === dirname(to))) return project;
  const signals = project.signals.map((signal) => {
    if (signal.type !== 'file' || isAbsolute(signal.path) !== (from === null)) return signal;
    const record = resolve(dirname(from ?? to), signal.path);
    return { ...signal, path: relative(dirname(to), record).replaceAll(sep, '/') };
  });
  return { ...project, signals };
}

/** Gives the new file's stamp. With `expected`, a file that no longer has that stamp is left as it is. */
export async function saveProject(project: Project, file: string, expected?: string): Promise<string> {
  const text = formatProject(project);
  checkProjectSize('save', file, Buffer.byteLength(text));
  const excess = excessOf(text);
  if (excess) throw fileProblem(`Cannot save "${file}". ${excess}`);
  if (expected !== undefined && ![expected, null].includes(await stampOnDisk(file))) {
    throw fileProblem(`"${file}" has changed on disk since it was opened. Use Save As to keep both.`);
  }
  await replaceFile(file, text, 'save');
  return stampOf(text);
}
