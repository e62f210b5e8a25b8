import type { Probe } from '@shared/project/outputs';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { useProject } from '../project/store';

/** What the user is looking at, which stays as they go from run to run. */
export const useViewing = defineStore('viewing', () => {
  const store = useProject();
  const tab = ref<string>();
  const probe = shallowRef<Probe>();
  /** The label of the overlaid run, so that "previous" moves on with each new run. */
  const overlay = ref<string>();
  /** The name of the chosen output. */
  const output = ref<string>();
  /** The title of the chosen table of nodes or elements. */
  const table = ref<string>();
  const choices = { tab, probe, overlay, output, table };

  watch(
    () => store.generation,
    () => Object.values(choices).forEach((choice) => (choice.value = undefined)),
  );

  return choices;
});
