import type { Backend } from './backend';
import type { HandlersOf } from './handlers';

/** One window's copies of its unsaved work. */
export interface Autosave {
  handlers: HandlersOf<'recovery'>;
  /** Unless the user has chosen to discard it, what the window still holds is offered to the next. */
  close(discards: boolean): void;
}

export function openAutosave({ access, recovery }: Backend): Autosave {
  const held = new Set<string>();
  let isClosed = false;

  return {
    handlers: {
      'recovery.keep': async ({ id, title, project, file, stamp }) => {
        if (isClosed) return null;
        // Restoring gives back what the window could reach, and no more.
        if (file !== null) access.assertSavable(file);
        const records = access.readableRecords(project, file);
        held.add(id);
        await recovery.keep(id, { title, time: Date.now(), file, stamp, records }, project);
        return null;
      },
      'recovery.list': () => recovery.list(),
      'recovery.restore': async ({ id }) => {
        const { project, file, stamp, records } = await recovery.take(id);
        if (isClosed) await recovery.release(id);
        else held.add(id);
        if (file !== null) access.allowOpened(file);
        for (const record of records) access.allowRecord(record);
        return { project, file, stamp };
      },
      'recovery.discard': async ({ id }) => {
        await (held.delete(id) ? recovery.clear(id) : recovery.discard(id));
        return null;
      },
    },
    close(discards) {
      isClosed = true;
      for (const id of held) void (discards ? recovery.clear(id) : recovery.release(id));
      held.clear();
    },
  };
}
