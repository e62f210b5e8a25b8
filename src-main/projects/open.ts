import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { checkProjectSize } from '@shared/limits';
import type { Project } from '@shared/project/project';
import { cannot, fileProblem } from './file-errors';
import { parseProjectFile } from './parse';

async function readProjectBytes(file: string): Promise<Uint8Array> {
  const status = await stat(file).catch(cannot('open', file));
  // A device or a pipe might never end, nor might a file of the system's that claims to be empty.
  if (!status.isFile()) throw fileProblem(`Cannot open "${file}": it is a folder or a device. Name a file.`);
  checkProjectSize('open', file, status.size);
  return status.size === 0 ? new Uint8Array() : readFile(file).catch(cannot('open', file));
}

/** Tells one state of a file from another by its content, since dates are coarse and syncing tools rewrite them. */
export function stampOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Null when there is no such file. */
export async function stampOnDisk(file: string): Promise<string | null> {
  if (!(await stat(file).catch(() => null))) return null;
  return readProjectBytes(file).then(stampOf, () => 'unreadable');
}

export async function openStamped(file: string): Promise<{ project: Project; stamp: string }> {
  const bytes = await readProjectBytes(file);
  return { project: parseProjectFile(file, bytes), stamp: stampOf(bytes) };
}

export async function openProject(file: string): Promise<Project> {
  return parseProjectFile(file, await readProjectBytes(file));
}
