import { inputProblem, type FieldPath } from '@shared/problems';
import type { Project } from '@shared/project/project';
import { defineStore } from 'pinia';
import { computed, shallowReactive, watch } from 'vue';
import { follow, pathKey, startsWith } from './paths';
import { useProject } from './store';

/** Text that could not be read as a value, and why. */
export interface Draft {
  text: string;
  message: string;
  /** The field or cell, in words. */
  place: string;
  /** It came in one paste with values that were read, and is undone together with them. */
  withEdit?: boolean;
}

interface PlacedDraft extends Draft {
  path: FieldPath;
  /** What the project held there when the text was typed. */
  over: ReturnType<typeof follow>;
  project: Project;
}

/** Unreadable text by field. It outlives the view that it was typed in, and lasts until that field's value changes. */
export const useDrafts = defineStore('drafts', () => {
  const store = useProject();
  const drafts = shallowReactive(new Map<string, PlacedDraft>());

  const problems = computed(() =>
    [...drafts.values()].map(({ place, message, path }) => {
      const owner = follow(store.project, [...path.slice(0, 2), 'id']).value;
      return inputProblem(`${place}${owner === undefined ? '' : ` of "${owner}"`}: ${message}`, path);
    }),
  );

  function at(path: FieldPath): Draft | undefined {
    return drafts.get(pathKey(path));
  }

  function set(path: FieldPath, draft: Draft | undefined): void {
    if (draft) drafts.set(pathKey(path), { project: store.project, ...draft, path, over: follow(store.project, path) });
    else drafts.delete(pathKey(path));
  }

  /** Makes an edit that removes or inserts items of a list, and keeps each draft with its own item. */
  function spliced(list: FieldPath, start: number, removed: number, inserted: number, edit: () => void): void {
    const indexOf = ({ path }: PlacedDraft): number => path[list.length] as number;
    const moved = [...drafts.values()].filter((draft) => startsWith(draft.path, list) && indexOf(draft) >= start);
    for (const { path } of moved) set(path, undefined);
    edit();
    for (const draft of moved.filter((draft) => indexOf(draft) >= start + removed)) {
      set(draft.path.with(list.length, indexOf(draft) - removed + inserted), draft);
    }
  }

  const newest = computed(() => [...drafts.values()].filter(({ project }) => project === store.project));
  /** What Undo would take back: text typed since the last edit comes before that edit. */
  const undoLabel = computed(() => (newest.value.some(({ withEdit }) => !withEdit) ? 'Typing' : store.undoLabel));

  function undo(): void {
    const typed = newest.value.filter(({ withEdit }) => !withEdit);
    for (const { path } of typed.length > 0 ? typed : newest.value) set(path, undefined);
    if (typed.length === 0) store.undo();
  }

  function dropOvertaken(): void {
    for (const [key, { path, over }] of drafts) {
      const now = follow(store.project, path);
      if (now.depth !== over.depth || now.value !== over.value) drafts.delete(key);
    }
  }

  watch(() => store.project, dropOvertaken, { flush: 'sync' });
  watch(
    () => store.generation,
    () => drafts.clear(),
    { flush: 'sync' },
  );

  return { problems, undoLabel, at, set, spliced, undo };
});
