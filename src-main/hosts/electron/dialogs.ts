import { dialog, type BrowserWindow } from 'electron';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { FILE_PURPOSES, suggestedFileName, withExtension } from '@shared/files';
import type { RequestOf } from '@shared/ipc';

async function confirmReplacing(window: BrowserWindow, file: string): Promise<boolean> {
  const message = `"${basename(file)}" already exists. Replace it?`;
  const options = { type: 'warning' as const, message, buttons: ['Replace', 'Cancel'], defaultId: 1, cancelId: 1 };
  return (await dialog.showMessageBox(window, options)).response === 0;
}

export async function chooseFile(
  window: BrowserWindow,
  { purpose, suggestedName }: RequestOf<'files.dialog'>,
  folder: string,
): Promise<string | null> {
  const { title, saves, extension, kind = '' } = FILE_PURPOSES[purpose];
  const ours = extension ? [{ name: kind, extensions: [extension.slice(1)] }] : [];
  if (!saves) {
    const filters = [...ours, { name: 'All files', extensions: ['*'] }];
    const chosen = await dialog.showOpenDialog(window, {
      title,
      filters,
      defaultPath: folder,
      properties: ['openFile'],
    });
    return chosen.canceled ? null : chosen.filePaths[0];
  }
  const defaultPath = join(folder, suggestedFileName(suggestedName, purpose));
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    filters: ours,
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
