import { dialog, type BrowserWindow, type FileFilter } from 'electron';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { FILE_PURPOSES, suggestedFileName, withExtension, type FilePurpose } from '@shared/files';
import type { RequestOf } from '@shared/ipc';

async function confirmReplacing(window: BrowserWindow, file: string): Promise<boolean> {
  const message = `"${basename(file)}" already exists. Replace it?`;
  const options = { type: 'warning' as const, message, buttons: ['Replace', 'Cancel'], defaultId: 1, cancelId: 1 };
  return (await dialog.showMessageBox(window, options)).response === 0;
}

function filtersFor(purpose: FilePurpose): FileFilter[] {
  const { extension, kind = '' } = FILE_PURPOSES[purpose];
  return extension ? [{ name: kind, extensions: [extension.slice(1)] }] : [];
}

/** Windows and Linux have no dialog that offers both files and folders. */
export async function chooseToOpen(
  window: BrowserWindow,
  purpose: FilePurpose,
  folder: string,
  several = false,
): Promise<string[]> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: FILE_PURPOSES[purpose].title,
    filters: [...filtersFor(purpose), { name: 'All files', extensions: ['*'] }],
    defaultPath: folder,
    properties:
      purpose === 'open-folder' ? ['openDirectory'] : several ? ['openFile', 'multiSelections'] : ['openFile'],
  });
  return canceled ? [] : filePaths;
}

export async function chooseFile(
  window: BrowserWindow,
  { purpose, suggestedName }: RequestOf<'files.dialog'>,
  folder: string,
): Promise<string | null> {
  const { title, saves, extension } = FILE_PURPOSES[purpose];
  if (!saves) return (await chooseToOpen(window, purpose, folder))[0] ?? null;
  const defaultPath = join(folder, suggestedFileName(suggestedName, purpose));
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    filters: filtersFor(purpose),
    defaultPath,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  // Linux's dialog adds no extension, so it has not asked about the file that will be written.
  const file = withExtension(filePath, extension);
  return file === filePath || !existsSync(file) || (await confirmReplacing(window, file)) ? file : null;
}

export async function askAboutUnsavedWork(
  window: BrowserWindow,
  title: string,
): Promise<'save' | 'discard' | 'cancel'> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Save the changes to "${title}"?`,
    detail: 'They will be lost if you do not.',
    buttons: ['Save', 'Don’t Save', 'Cancel'],
    defaultId: 0,
    cancelId: 2,
    noLink: true,
  });
  return (['save', 'discard', 'cancel'] as const)[response];
}
