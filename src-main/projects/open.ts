import { readFile, stat } from 'node:fs/promises';
import type { Project } from '@shared/project/project';
import { cannot, fileProblem } from './file-errors';
import { parseProjectFile } from './parse';

const LARGEST_MEGABYTES = 256;

export async function openProject(file: string): Promise<Project> {
  const { size } = await stat(file).catch(cannot('open', file));
  if (size > LARGEST_MEGABYTES * 2 ** 20) {
    throw fileProblem(`Cannot open "${file}": it is larger than the ${LARGEST_MEGABYTES} MB that a project may be.`);
  }
  return parseProjectFile(file, await readFile(file).catch(cannot('open', file)));
}
