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
  /** The names in the listed folder that are marked, where several may be chosen. */
  marked: Ref<string[]>;
  error: Ref<string>;
  /** A file that exists, which the user must agree to replace. */
  replacing: Ref<string | null>;
  list(folder?: string): Promise<void>;
  choose(): Promise<void>;
  /** Answers with the folder that is typed or, if none is, the one that is listed. */
  chooseFolder(): Promise<void>;
}

export function useBrowsing({ purpose, suggestedName, answer, answerAll }: FileQuestion): Browsing {
  const { saves } = FILE_PURPOSES[purpose];
  const offered = saves ? suggestedFileName(suggestedName, purpose) : '';
  const listing = shallowRef<FolderListing | null>(null);
  const name = ref(offered);
  const marked = ref<string[]>([]);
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
    attempt(async () => {
      listing.value = await call('files.list', { purpose, folder });
      marked.value = [];
    });

  const firstListing = list();

  async function choose(): Promise<void> {
    await firstListing;
    const folder = listing.value?.folder ?? '';
    if (answerAll && marked.value.length > 1) {
      const chosen = await Promise.all(marked.value.map((name) => call('files.choose', { purpose, folder, name })));
      return answerAll(chosen.map(({ path }) => path));
    }
    const { path, kind } = await call('files.choose', { purpose, folder, name: name.value });
    if (kind === 'folder') {
      name.value = offered;
      await list(path);
    } else if (kind === 'file' && saves) replacing.value = path;
    else answer(path);
  }

  async function chooseFolder(): Promise<void> {
    await firstListing;
    const typed = marked.value.length === 0 && name.value.trim();
    const request = { folder: listing.value?.folder ?? '', name: typed || '.' };
    answer((await call('files.choose', { purpose: 'open-folder', ...request })).path);
  }

  return {
    listing,
    name,
    marked,
    error,
    replacing,
    list,
    choose: () => attempt(choose),
    chooseFolder: () => attempt(chooseFolder),
  };
}
