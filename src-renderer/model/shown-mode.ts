import { formatNumber } from '@shared/format';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { useProject } from '../project/store';

/** The mode of the live preview that the model's drawing shows. */
export const useShownMode = defineStore('shown mode', () => {
  const store = useProject();
  const chosen = ref(0);
  /** A plane model is drawn at rest until a mode is asked for. */
  const isDrawn = ref(false);
  const index = computed(() => Math.min(chosen.value, (store.preview?.shapes.length ?? 0) - 1));

  /** Scaled so that its largest component is 1. */
  const shape = computed(() => {
    const values = Array.from(store.preview?.shapes[index.value]?.x ?? []);
    const largest = Math.max(...values.map(Math.abs));
    return values.map((value) => value / (largest || 1));
  });

  const caption = computed(() => {
    const period = store.preview?.periods[index.value];
    if (period === undefined) return undefined;
    return `Mode ${index.value + 1}, ${period === null ? 'rigid body' : `T = ${formatNumber(period)} s`}`;
  });

  function choose(mode: number): void {
    chosen.value = mode;
    isDrawn.value = true;
  }

  watch(
    () => store.generation,
    () => (isDrawn.value = false),
  );

  return { choose, isDrawn, index, shape, caption };
});
