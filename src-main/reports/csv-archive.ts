import { strToU8, zipSync } from 'fflate';
import type { Project } from '@shared/project/project';
import { csvFiles } from './csv-files';
import type { Computed } from './evidence';

export function csvArchive(project: Project, runs: Computed[]): Uint8Array {
  return zipSync(Object.fromEntries(Array.from(csvFiles(project, runs), ([name, text]) => [name, strToU8(text)])));
}
