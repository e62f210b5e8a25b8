import { existsSync } from 'node:fs';
import { access, constants } from 'node:fs/promises';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { Project } from '@shared/project/project';
import { cannot } from './file-errors';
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

/** The file is replaced in one step, so a failure leaves the old one whole. */
export async function replaceFile(file: string, content: string | Uint8Array, verb = 'write'): Promise<void> {
  // Replacing by a rename would pass over a file's being read-only.
  if (existsSync(file)) await access(file, constants.W_OK).catch(cannot(verb, file));
  await writeFileAtomic(file, typeof content === 'string' ? content : Buffer.from(content)).catch(cannot(verb, file));
}

export function saveProject(project: Project, file: string): Promise<void> {
  return replaceFile(file, formatProject(project), 'save');
}
