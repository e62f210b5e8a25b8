import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { cannot } from '@main/projects/file-errors';
import { replaceFile } from '@main/projects/replace-file';
import { csvFile } from '@shared/exports/csv';
import type { Project } from '@shared/project/project';
import { headingOf } from '@shared/tables';
import { dataTables, summaryTable } from './data';
import type { Computed } from './evidence';

const LONGEST_STEM = 80;

/** Gives each label a file name that is safe on every system, and differs from the earlier ones in more than its case. */
function fileNamer(): (label: string, extension: string) => string {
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

/** One at a time, since a long history makes a long text. */
export function* csvFiles(project: Project, runs: Computed[]): Generator<[name: string, text: string]> {
  const nameOf = fileNamer();
  for (const { label, columns, rows } of [
    { ...summaryTable(project, runs), label: 'summary' },
    ...runs.flatMap((run) => dataTables(project, run)),
  ]) {
    yield [nameOf(label, '.csv'), csvFile([columns.map(headingOf), ...rows])];
  }
}

/** Returns the names of the files. */
export async function writeCsvFiles(folder: string, project: Project, runs: Computed[]): Promise<string[]> {
  await mkdir(folder, { recursive: true }).catch(cannot('make', folder));
  const names: string[] = [];
  for (const [name, text] of csvFiles(project, runs)) {
    names.push(name);
    await replaceFile(join(folder, name), text);
  }
  return names;
}
