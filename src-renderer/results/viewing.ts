import type { Probe } from '@shared/project/outputs';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { useProject } from '../project/store';

/** What the user is looking at, which stays as they go from run to run. */
export const useViewing = defineStore('viewing', () => {
  const store = useProject();
  const tab = ref('histories');
  const probe = shallowRef<Probe>();
  /** The label of the overlaid run, so that "previous" moves on with each new run. */
  const overlay = ref<string>();

  watch(
    () => store.generation,
    () => ([tab.value, probe.value, overlay.value] = ['histories', undefined, undefined]),
  );

  return { tab, probe, overlay };
});
