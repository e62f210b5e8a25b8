import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { cannot, fileProblem } from '@main/projects/file-errors';
import type { FileAccess } from '@main/services/file-access';
import type { Handlers } from '@main/services/handlers';
import { FILE_PURPOSES, withExtension } from '@shared/files';
import { compareNames } from '@shared/format';
import type { FolderListing } from '@shared/ipc';
import { LastFolders } from '../last-folders';

async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => null))?.isDirectory() ?? false;
}

async function listFolder(folder: string, extension = ''): Promise<FolderListing['entries']> {
  const found = await readdir(folder, { withFileTypes: true }).catch(cannot('list', folder));
  const entries = await Promise.all(
    found.map(async (entry) => {
      const path = join(folder, entry.name);
      return { name: entry.name, path, isFolder: entry.isSymbolicLink() ? await isFolder(path) : entry.isDirectory() };
    }),
  );
  return entries
    .filter((entry) => !entry.name.startsWith('.') && (entry.isFolder || entry.name.toLowerCase().endsWith(extension)))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compareNames(a.name, b.name));
}

/** Also takes `~`, and the quotes that Windows puts round a copied path. */
function typedPath(folder: string, name: string): string {
  const bare = name.trim().replace(/^"(.*)"$/, '$1');
  return resolve(folder, bare.replace(/^~(?=$|[\\/])/, homedir));
}

/** The services behind the page's own file chooser, since a browser's dialog never tells a path. */
export function folderHandlers(access: FileAccess, startFolder: string): Pick<Handlers, 'files.list' | 'files.choose'> {
  const places = [
    { name: 'Working folder', path: startFolder },
    { name: 'Home', path: homedir() },
    ...['Desktop', 'Documents', 'Downloads'].map((name) => ({ name, path: join(homedir(), name) })),
  ].filter(({ path }) => existsSync(path));
  const last = new LastFolders();

  return {
    'files.list': async (request) => {
      const lastFolder = last.for(request.purpose) ?? startFolder;
      const folder = resolve(request.folder ?? (existsSync(lastFolder) ? lastFolder : homedir()));
      const entries = await listFolder(folder, FILE_PURPOSES[request.purpose].extension);
      return { folder, parent: dirname(folder) === folder ? null : dirname(folder), entries, places };
    },
    'files.choose': async ({ purpose, folder, name }) => {
      const { saves, extension } = FILE_PURPOSES[purpose];
      const typed = typedPath(folder, name);
      if (await isFolder(typed)) {
        if (purpose === 'open-folder') {
          access.allowChosen(typed, purpose);
          last.remember(purpose, typed);
        }
        return { path: typed, kind: 'folder' };
      }

      const path = !saves && existsSync(typed) ? typed : withExtension(typed, extension);
      const exists = existsSync(path);
      if (!(await isFolder(dirname(path)))) throw fileProblem(`There is no folder "${dirname(path)}". Check the path.`);
      if (!exists && !saves) throw fileProblem(`There is no file "${typed}". Check the name.`);
      access.allowChosen(path, purpose);
      last.remember(purpose, dirname(path));
      return { path, kind: exists ? 'file' : 'new-file' };
    },
  };
}
