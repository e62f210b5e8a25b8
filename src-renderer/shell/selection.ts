import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { useProject } from '../project/store';

/** The list of the project that holds each kind of item. */
export const LISTS = { signal: 'signals', spectrum: 'spectra', suite: 'suites', analysis: 'analyses' } as const;

export type Selection =
  | { kind: 'model' | 'damping' | 'loadCases' | 'outputs' | 'project' | 'lab' | 'report' }
  | { kind: keyof typeof LISTS; index: number }
  | { kind: 'run'; runId: string };

export function selectionKey(selection: Selection): string {
  if ('index' in selection) return `${selection.kind}/${selection.index}`;
  return 'runId' in selection ? `run/${selection.runId}` : selection.kind;
}

/** What the tree has selected, which the work area and the properties show. */
export const useSelection = defineStore('selection', () => {
  const store = useProject();
  const chosen = shallowRef<Selection>({ kind: 'model' });

  /** Never an item that a deletion or an undo has taken away. */
  const selected = computed<Selection>(() => {
    const selection = chosen.value;
    if (!('index' in selection)) return selection;
    const count = store.project[LISTS[selection.kind]]?.length ?? 0;
    if (selection.index < count) return selection;
    return count > 0 ? { ...selection, index: count - 1 } : { kind: 'model' };
  });

  function select(selection: Selection): void {
    chosen.value = selection;
  }

  watch(
    () => store.generation,
    () => select({ kind: 'model' }),
    { flush: 'sync' },
  );

  return { selected, select };
});
