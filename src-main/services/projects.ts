import { resolve } from 'node:path';
import { listExamples, openExample } from '@main/projects/examples';
import { openStamped, stampOnDisk } from '@main/projects/open';
import { parseProjectFile } from '@main/projects/parse';
import { rebaseRecords, saveProject } from '@main/projects/save';
import type { OpenedProject } from '@shared/ipc';
import type { Project } from '@shared/project/project';
import type { Backend } from './backend';
import type { HandlersOf } from './handlers';

async function remember(
  { access, recent }: Backend,
  project: Project,
  file: string,
  stamp: string,
): Promise<OpenedProject> {
  access.allowProject(project, file);
  await recent.add(file, project.title);
  return { project, file, stamp };
}

export async function openAndRemember(backend: Backend, file: string): Promise<OpenedProject> {
  const { project, stamp } = await openStamped(file);
  return remember(backend, project, resolve(file), stamp);
}

export function projectHandlers(backend: Backend, signal: AbortSignal): HandlersOf<'project' | 'examples'> {
  const { access, recent, edits } = backend;
  return {
    'examples.list': listExamples,
    'examples.open': ({ name }) => ({ project: openExample(name), file: null }),

    'project.recent': () => {
      const entries = recent.list();
      for (const { file } of entries) access.allowChosen(file, 'open-project');
      return entries;
    },
    'project.open': ({ file }) => {
      access.assertChosen(file);
      return openAndRemember(backend, file);
    },
    'project.read': ({ name, bytes }) => ({ project: parseProjectFile(name, bytes), file: null }),
    'project.save': async ({ project, file, previousFile, stamp }) => {
      access.assertSavable(file);
      const saved = rebaseRecords(project, previousFile, file);
      return remember(backend, saved, resolve(file), await saveProject(saved, file, stamp));
    },
    'project.stamp': ({ file }) => {
      access.assertChosen(file);
      return stampOnDisk(file);
    },
    'project.inspect': ({ project, file }) =>
      edits.run('inspect', { project, file, refused: access.refusals(project, file) }, { signal }),
  };
}
