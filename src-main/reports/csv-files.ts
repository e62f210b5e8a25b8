import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { cannot } from '@main/projects/file-errors';
import { replaceFile } from '@main/projects/save';
import { csvFile } from '@shared/exports/csv';
import type { Project } from '@shared/project/project';
import { headingOf } from '@shared/tables';
import { dataTables, summaryTable } from './data';
import type { Computed } from './evidence';

const LONGEST_STEM = 80;

/** Gives each label a file name that is safe on every system, and differs from the earlier ones in more than its case. */
export function fileNamer(): (label: string, extension: string) => string {
  const taken = new Set<string>();
  return (label, extension) => {
    const stem =
      [...label.replace(/[^\p{L}\p{N}_]+/gu, '-').replace(/^-|-$/g, '')].slice(0, LONGEST_STEM).join('') || 'unnamed';
    let name = stem + extension;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}${extension}`;
    taken.add(name.toLowerCase());
    return name;
  };
}

/** Returns the names of the files. */
export async function writeCsvFiles(folder: string, project: Project, runs: Computed[]): Promise<string[]> {
  await mkdir(folder, { recursive: true }).catch(cannot('make', folder));
  const nameOf = fileNamer();
  const names: string[] = [];
  for (const { label, columns, rows } of [
    { ...summaryTable(project, runs), label: 'summary' },
    ...runs.flatMap((run) => dataTables(project, run)),
  ]) {
    names.push(nameOf(label, '.csv'));
    await replaceFile(join(folder, names.at(-1)!), csvFile([columns.map(headingOf), ...rows]));
  }
  return names;
}
