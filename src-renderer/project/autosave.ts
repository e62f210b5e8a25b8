import type { UnsavedWork } from '@shared/ipc';
import { problemsOf } from '@shared/problems';
import { useDebounceFn } from '@vueuse/core';
import { shallowRef, watch } from 'vue';
import { call } from '../ipc/client';
import { notify, showFailure } from '../shell/notices';
import { useProject } from './store';

const KEEP_AFTER_MS = 500;
const KEEP_WITHIN_MS = 3000;

/** What a window that has gone left unsaved, newest first. */
export const abandonedWork = shallowRef<UnsavedWork[]>([]);

export async function findAbandonedWork(): Promise<UnsavedWork[]> {
  return (abandonedWork.value = await call('recovery.list', {}).catch(() => []));
}

export async function discardWork({ id }: UnsavedWork): Promise<void> {
  await call('recovery.discard', { id }).catch(showFailure);
  await findAbandonedWork();
}

/** Has main keep a copy of the open project for as long as that is unsaved. */
export function useAutosave(title: () => string): void {
  const store = useProject();
  let kept: string | undefined;
  let hasWarned = false;

  async function keep(): Promise<void> {
    if (!store.unsaved) return;
    const { workId: id, project, file, stamp } = store;
    kept = id;
    try {
      await call('recovery.keep', { id, title: title(), project, file, stamp });
      hasWarned = false;
    } catch (error) {
      const message = `Your changes are not being kept for recovery, so save often. ${problemsOf(error)[0].message}`;
      if (!hasWarned) notify(message, { kind: 'warning' });
      hasWarned = true;
    }
  }

  const keepSoon = useDebounceFn(keep, KEEP_AFTER_MS, { maxWait: KEEP_WITHIN_MS });

  // Another project is opened only once this one is saved or the user has let it go.
  watch([() => store.project, () => store.unsaved, () => store.workId, () => store.stamp], () => {
    if (kept && (kept !== store.workId || !store.unsaved)) {
      // At worst, work is offered that is no longer wanted.
      call('recovery.discard', { id: kept }).catch(() => {});
      kept = undefined;
    }
    if (!store.unsaved) return;
    // Restored work has its copy already.
    kept = store.workId;
    void keepSoon();
  });
}
