import { plural } from '@shared/format';
import { PROJECT_EXTENSION } from '@shared/files';
import type { OpenedProject } from '@shared/ipc';
import type { Project } from '@shared/project/project';
import { ref, shallowRef } from 'vue';
import { chooseFile, droppedFilePath } from '../files';
import { call } from '../ipc/client';
import { importDroppedRecords } from '../motions/import';
import { useDrafts } from '../project/drafts';
import { useProject } from '../project/store';
import { newProject, usualRecipe, type Template } from '../start/templates';
import { commitFields } from '../ui/pending-edits';
import { notify, showFailure } from './notices';

export type UnsavedAnswer = 'save' | 'discard' | 'cancel';

export const showingStart = ref(false);
/** What the New dialog is open at. */
export const creating = ref<Template>();
/** Set while the user is being asked about unsaved work. */
export const answerUnsaved = shallowRef<(answer: UnsavedAnswer) => void>();

export function documentTitle(): string {
  const { project, file } = useProject();
  return project.title || file?.split(/[\\/]/).at(-1)?.replace(PROJECT_EXTENSION, '') || 'Untitled';
}

/** Resolves with whether the project was saved. */
export async function save({ as = false } = {}): Promise<boolean> {
  const store = useProject();
  await commitFields();
  try {
    const file = (!as && store.file) || (await chooseFile('save-project', documentTitle()));
    if (!file) return false;
    const { project, generation } = store;
    const written = await call('project.save', { project, file, previousFile: store.file });
    if (generation === store.generation) store.markSaved(project, written);
  } catch (error) {
    showFailure(error);
    return false;
  }
  const unread = useDrafts().problems.length;
  if (unread > 0) {
    notify(`Saved, with the last good value in ${plural(unread, 'field')} whose text cannot be read.`, {
      kind: 'warning',
    });
  }
  return true;
}

async function mayLeave(): Promise<boolean> {
  await commitFields();
  if (!useProject().unsaved) return true;
  answerUnsaved.value?.('cancel');
  const answer = await new Promise<UnsavedAnswer>((resolve) => (answerUnsaved.value = resolve));
  answerUnsaved.value = undefined;
  return answer === 'save' ? save() : answer === 'discard';
}

/** Asks about unsaved work only once the other project has been read, so that a bad file costs nothing. */
async function switchTo(load: () => Promise<OpenedProject | null>): Promise<void> {
  const store = useProject();
  try {
    let opened = await load();
    if (!opened || !(await mayLeave())) return;
    // Saving may just have rewritten the very file that was read.
    if (opened.file && opened.file === store.file) opened = await call('project.open', { file: opened.file });
    store.open(opened);
    showingStart.value = false;
    creating.value = undefined;
  } catch (error) {
    showFailure(error);
  }
}

export const startProject = (project: Project): Promise<void> => switchTo(async () => ({ project, file: null }));
export const openFile = (file: string): Promise<void> => switchTo(() => call('project.open', { file }));
export const openExample = (name: string): Promise<void> => switchTo(() => call('examples.open', { name }));

export function openByDialog(): Promise<void> {
  return switchTo(async () => {
    const file = await chooseFile('open-project');
    return file === null ? null : call('project.open', { file });
  });
}

/** A record needs a project to go into. With none open, it gets an oscillator to shake. */
export function prepareForRecord(): void {
  const store = useProject();
  if (!store.isOpen) store.open({ project: newProject(usualRecipe('oscillator', store.project.units)), file: null });
  showingStart.value = false;
}

/** Opens the project among the dropped files, if there is one, and imports the others as records. */
export async function openDropped(files: File[]): Promise<void> {
  // A project that lies in a dropped folder, and so has a path for a name, was not meant.
  const projects = files.filter(({ name }) => !name.includes('/') && name.toLowerCase().endsWith(PROJECT_EXTENSION));
  if (projects.length > 1) return notify('Only one project can be open. Drop one at a time.', { kind: 'warning' });
  for (const dropped of projects) {
    const before = useProject().generation;
    await switchTo(async () => {
      const file = await droppedFilePath(dropped);
      if (file !== null) return call('project.open', { file });
      return call('project.read', { name: dropped.name, bytes: new Uint8Array(await dropped.arrayBuffer()) });
    });
    if (useProject().generation === before) return;
  }
  const records = files.filter((file) => !projects.includes(file));
  if (records.length === 0) return;
  prepareForRecord();
  await importDroppedRecords(records);
}
