import { ref, shallowRef, type Ref } from 'vue';
import { FILE_PURPOSES, suggestedFileName } from '@shared/files';
import type { FolderListing } from '@shared/ipc';
import { problemsOf } from '@shared/problems';
import { call } from '../ipc/client';
import type { FileQuestion } from './choose';

export interface Browsing {
  listing: Ref<FolderListing | null>;
  /** What is typed: a name in the listed folder, or a whole path. */
  name: Ref<string>;
  error: Ref<string>;
  /** A file that exists, which the user must agree to replace. */
  replacing: Ref<string | null>;
  list(folder?: string): Promise<void>;
  choose(): Promise<void>;
}

export function useBrowsing({ purpose, suggestedName, answer }: FileQuestion): Browsing {
  const { saves } = FILE_PURPOSES[purpose];
  const offered = saves ? suggestedFileName(suggestedName, purpose) : '';
  const listing = shallowRef<FolderListing | null>(null);
  const name = ref(offered);
  const error = ref('');
  const replacing = ref<string | null>(null);

  async function attempt(action: () => Promise<void>): Promise<void> {
    error.value = '';
    replacing.value = null;
    try {
      await action();
    } catch (failure) {
      error.value = problemsOf(failure)[0].message;
    }
  }

  const list = (folder?: string): Promise<void> =>
    attempt(async () => void (listing.value = await call('files.list', { purpose, folder })));

  const firstListing = list();

  async function choose(): Promise<void> {
    await firstListing;
    const folder = listing.value?.folder ?? '';
    const { path, kind } = await call('files.choose', { purpose, folder, name: name.value });
    if (kind === 'folder') {
      name.value = offered;
      await list(path);
    } else if (kind === 'file' && saves) replacing.value = path;
    else answer(path);
  }

  return { listing, name, error, replacing, list, choose: () => attempt(choose) };
}
