import type { PlaneModel } from '@shared/project/plane';
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { useShownMode } from '../model/shown-mode';
import { useProject } from '../project/store';
import { notify, showFailure } from '../shell/notices';
import type { ActionName } from './actions';
import type { Placing } from './operations/copy';
import type { Spot } from './operations/draw';
import { joinToMeshes } from './operations/regions';
import { NOTHING, Sketch, type Items } from './operations/sketch';
import { usualSettings } from './settings';
import type { ToolName } from './tools';

const NO_MODEL: PlaneModel = { kind: 'plane', nodes: [], elements: [] };

function stillIn(ids: string[], items: { id: string }[]): string[] {
  if (ids.length === 0) return ids;
  const chosen = new Set(ids);
  return items.filter(({ id }) => chosen.has(id)).map(({ id }) => id);
}

/** The state of the drawing board, which the canvas, the tables and the properties share. */
export const useEditor = defineStore('editor', () => {
  const store = useProject();
  const mode = useShownMode();
  const model = computed(() => (store.project.model.kind === 'plane' ? store.project.model : NO_MODEL));
  const tool = ref<ToolName>('select');
  /** The points of a member or an outline that is under way. */
  const points = shallowRef<Spot[]>([]);
  /** The action whose form is open, and where it would put the selection. */
  const action = ref<ActionName>();
  const placings = shallowRef<Placing[]>([]);
  const chosen = shallowRef(NOTHING);
  const settings = ref(usualSettings(store.project.units));
  const snaps = reactive({ grid: true, objects: true, square: false });
  const chosenCase = ref(0);
  const showsTables = ref(model.value.nodes.length > 0);
  /** Changes when the canvas should take the keyboard. */
  const focusRequests = ref(0);

  /** Never an item that a deletion or an undo has taken away. */
  const selection = computed<Items>(() => ({
    nodes: stillIn(chosen.value.nodes, model.value.nodes),
    elements: stillIn(chosen.value.elements, model.value.elements),
    regions: stillIn(chosen.value.regions, model.value.regions ?? []),
  }));
  const hasSelection = computed(() => Object.values(selection.value).some((ids) => ids.length > 0));
  const caseIndex = computed({
    get: () => Math.min(chosenCase.value, (store.project.loadCases?.length ?? 0) - 1),
    set: (index) => (chosenCase.value = index),
  });
  const loads = computed(() => store.project.loadCases?.[caseIndex.value]?.loads);

  function select(items: Partial<Items>): void {
    chosen.value = { ...NOTHING, ...items };
  }

  function focus(): void {
    focusRequests.value++;
  }

  function use(name: ToolName): void {
    tool.value = name;
    points.value = [];
    action.value = undefined;
    if (name === 'select') return;
    select(NOTHING);
    mode.isDrawn = false;
  }

  /** One step of undo. If the operation refuses, it says why and nothing changes. */
  function apply<Result>(label: string, operation: (sketch: Sketch) => Result): Result | undefined {
    const sketch = new Sketch(store.project);
    try {
      const result = operation(sketch);
      joinToMeshes(sketch, model.value);
      store.edit(label, (draft) => Object.assign(draft, sketch.project));
      if (sketch.notes.size > 0) notify([...sketch.notes].join('\n'));
      return result;
    } catch (error) {
      showFailure(error);
      return undefined;
    }
  }

  function reset(): void {
    use('select');
    select(NOTHING);
    chosenCase.value = 0;
    showsTables.value = model.value.nodes.length > 0;
  }

  // After an undo, the point that a member was to start from may be gone.
  watch(model, () => (points.value = []), { flush: 'sync' });
  watch(hasSelection, () => (action.value = undefined), { flush: 'sync' });
  watch(() => store.generation, reset, { flush: 'sync' });
  watch(
    [() => store.generation, () => store.project.units.force, () => store.project.units.length],
    () => (settings.value = usualSettings(store.project.units)),
  );

  return {
    model,
    tool,
    points,
    action,
    placings,
    settings,
    snaps,
    showsTables,
    focusRequests,
    selection,
    hasSelection,
    caseIndex,
    loads,
    select,
    focus,
    use,
    apply,
  };
});

export type Editor = ReturnType<typeof useEditor>;
