import { badInput } from '@shared/problems';
import { host } from '../ipc/client';

const MOST_FILES = 2000;

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // A browser hands them over a hundred at a time.
  for (let more = true; more;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    children.push(...batch.filter(({ name }) => !name.startsWith('.')));
    more = batch.length > 0;
  }
  return children.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

async function gather(entry: FileSystemEntry, files: File[]): Promise<void> {
  if (entry.isDirectory) {
    for (const child of await childrenOf(entry as FileSystemDirectoryEntry)) await gather(child, files);
    return;
  }
  const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  if (files.push(new File([file], entry.fullPath.slice(1))) > MOST_FILES) {
    throw badInput(`The folder holds more than ${MOST_FILES} files. Drop a part of it.`);
  }
}

/** Electron knows a folder's path. A browser does not, so there a folder gives way to its files, named by their paths. */
export async function droppedFiles(transfer: DataTransfer | null): Promise<File[]> {
  // The items can be read only while the event lasts.
  const dropped = [...(transfer?.items ?? [])].map((item) => ({
    file: item.getAsFile(),
    entry: item.webkitGetAsEntry(),
  }));
  const files: File[] = [];
  for (const { file, entry } of dropped) {
    if (host === 'web' && entry?.isDirectory) await gather(entry, files);
    else if (file) files.push(file);
  }
  return files;
}
