import { plural } from '@shared/format';
import { PROJECT_EXTENSION } from '@shared/files';
import type { OpenedProject, UnsavedWork } from '@shared/ipc';
import { checkProjectSize } from '@shared/limits';
import type { Project } from '@shared/project/project';
import { basename } from 'pathe';
import { ref } from 'vue';
import { chooseFile, droppedFilePath } from '../files';
import { call } from '../ipc/client';
import { importDroppedRecords } from '../motions/import';
import { findAbandonedWork } from '../project/autosave';
import { useDrafts } from '../project/drafts';
import { useProject } from '../project/store';
import { newProject, usualRecipe, type Template } from '../start/templates';
import { commitFields } from '../ui/pending-edits';
import { notify, showFailure } from './notices';
import { ask } from './question';

export const showingStart = ref(false);
/** What the New dialog is open at. */
export const creating = ref<Template>();

let lastSave = Promise.resolve(true);
let savesUnderWay = 0;

export const isSaving = (): boolean => savesUnderWay > 0;

export function documentTitle(): string {
  const { project, file } = useProject();
  return project.title || file?.split(/[\\/]/).at(-1)?.replace(PROJECT_EXTENSION, '') || 'Untitled';
}

/** With `expected`, the user is asked before a file that no longer has that stamp is replaced. */
async function saveTo(file: string | null, expected?: string): Promise<boolean> {
  if (!file) return false;
  const store = useProject();
  const { project, generation } = store;
  try {
    const written = await call('project.save', { project, file, previousFile: store.file, stamp: expected });
    if (generation === store.generation) store.markSaved(project, written);
    return true;
  } catch (error) {
    const found = expected && (await call('project.stamp', { file }));
    if (!found || found === expected) throw error;
    const answer = await ask({
      title: `${basename(file)} has changed on disk`,
      description: 'Something else has written to it since it was opened or saved here. Overwriting loses that change.',
      answers: { elsewhere: 'Save as…', overwrite: 'Overwrite', cancel: 'Cancel' },
    });
    if (answer === 'cancel' || generation !== store.generation) return false;
    return answer === 'overwrite' ? saveTo(file, found) : saveAs();
  }
}

const saveAs = async (): Promise<boolean> => saveTo(await chooseFile('save-project', documentTitle()));

/** Resolves with whether the project was saved. A save waits for the last, whose file it would take for another's. */
export function save({ as = false } = {}): Promise<boolean> {
  savesUnderWay++;
  return (lastSave = lastSave.then(() => saveNow(as)).finally(() => savesUnderWay--));
}

async function saveNow(as: boolean): Promise<boolean> {
  const store = useProject();
  try {
    await commitFields();
    if (!(await (as || !store.file ? saveAs() : saveTo(store.file, store.stamp)))) return false;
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
  const answer = await ask({
    title: `Save the changes to ${documentTitle()}?`,
    description: 'They will be lost if you do not save them.',
    answers: { save: 'Save', discard: "Don't save", cancel: 'Cancel' },
  });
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

/** Asks about the open project first, because restoring takes the work from every other window. */
export async function restoreWork({ id }: UnsavedWork): Promise<void> {
  try {
    if (!(await mayLeave())) return;
    useProject().open(await call('recovery.restore', { id }), id);
    showingStart.value = false;
  } catch (error) {
    showFailure(error);
  }
  await findAbandonedWork();
}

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
      checkProjectSize('open', dropped.name, dropped.size);
      return call('project.read', { name: dropped.name, bytes: new Uint8Array(await dropped.arrayBuffer()) });
    });
    if (useProject().generation === before) return;
  }
  const records = files.filter((file) => !projects.includes(file));
  if (records.length === 0) return;
  prepareForRecord();
  await importDroppedRecords(records);
}
