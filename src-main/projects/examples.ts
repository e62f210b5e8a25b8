import { basename } from 'node:path';
import { PROJECT_EXTENSION } from '@shared/files';
import type { ExampleEntry } from '@shared/ipc';
import { badInput } from '@shared/problems';
import type { Project } from '@shared/project/project';
import { parseProject } from './parse';

// Bundled as text, so that they are found the same from a checkout, a package or an asar.
const files = import.meta.glob<string>('../../examples/*.duhamel', { query: '?raw', import: 'default', eager: true });
const texts = new Map(Object.entries(files).map(([path, text]) => [basename(path, PROJECT_EXTENSION), text]));

export function openExample(name: string): Project {
  const text = texts.get(name);
  if (text === undefined) throw badInput(`There is no example "${name}". Choose one from the start page.`, ['name']);
  return parseProject(text);
}

export function listExamples(): ExampleEntry[] {
  return [...texts.keys()].map((name) => {
    const { title = name, description = '' } = openExample(name);
    return { name, title, description };
  });
}
