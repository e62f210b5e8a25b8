import { useEventListener } from '@vueuse/core';
import { basename } from 'pathe';
import { watch } from 'vue';
import { call } from '../ipc/client';
import { discardWork, findAbandonedWork, useAutosave } from '../project/autosave';
import { useProject } from '../project/store';
import { timeOfWork } from '../start/unsaved-work';
import { documentTitle, isSaving, restoreWork } from './documents';
import { notify, showFailure } from './notices';
import { ask, asking } from './question';

/** Offers the newest work that was left unsaved in the file that has just been opened. */
async function offerRecovery(): Promise<void> {
  const store = useProject();
  const { file, generation } = store;
  if (file === null || store.unsaved) return;
  const work = (await findAbandonedWork()).find((each) => each.file === file);
  if (!work || generation !== store.generation) return;
  const answer = await ask({
    title: `Restore the unsaved changes to ${documentTitle()}?`,
    description: `A window closed with changes that were never saved. The last was on ${timeOfWork(work)}.`,
    answers: { restore: 'Restore', discard: 'Discard', cancel: 'Decide later' },
  });
  if (answer === 'restore') await restoreWork(work);
  if (answer === 'discard') await discardWork(work);
}

/** The state of the file that the user has been told of, so that each change is told once. */
let told: { generation: number; known?: string; found: string | null } | undefined;

async function noticeChangeOnDisk(): Promise<void> {
  const store = useProject();
  const { file, generation, stamp: known } = store;
  if (file === null || isSaving()) return;
  const found = await call('project.stamp', { file }).catch(() => known ?? null);
  if (found === known || known !== store.stamp || generation !== store.generation || isSaving() || asking.value) return;
  if (told?.generation === generation && told.known === known && told.found === found) return;
  told = { generation, known, found };

  const loss = store.unsaved ? ' Reloading loses the changes that you have not saved.' : '';
  // What the window shows is now nowhere on disk.
  store.markUnsaved();
  if (found === null) {
    return notify(`"${file}" has been moved or deleted. Save the project to keep it.`, { kind: 'warning' });
  }
  const answer = await ask({
    title: `${basename(file)} has changed on disk`,
    description: `Something else has written to it since it was opened or saved here.${loss}`,
    answers: { cancel: 'Keep mine', reload: 'Reload' },
  });
  if (answer === 'reload' && generation === store.generation) store.open(await call('project.open', { file }));
}

/** Keeps unsaved work through a crash, offers it back, and watches the project's file. */
export function useSafekeeping(): void {
  const store = useProject();
  useAutosave(documentTitle);
  watch(
    () => store.generation,
    () => offerRecovery().catch(showFailure),
  );
  useEventListener(window, 'focus', () => noticeChangeOnDisk().catch(showFailure));
}
