import type { Output, Probe } from '@shared/project/outputs';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch, type ComputedRef } from 'vue';
import { useProject } from '../project/store';
import { reportedOutputs } from '@shared/presentation/results/outputs';
import type { Run } from '@shared/presentation/results/run';
import type { Showing } from './stage/showing';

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
  /** Which of a time history's values the tables hold. */
  const values = ref<'peak' | 'lowest' | 'highest' | 'instant'>();
  /** The instant shown; by default that of the first output's peak. */
  const time = ref<number>();
  /** The key of the chosen law or damper. */
  const part = ref<string>();
  /** What the drawing of a result shows. */
  const showing = ref<Showing>();
  /** What is plotted of a history. */
  const plot = ref<'history' | 'fourier' | 'floor'>();
  const choices = { showing, plot, part, tab, probe, overlay, output, table, values, time };

  watch(
    () => store.generation,
    () => Object.values(choices).forEach((choice) => (choice.value = undefined)),
  );

  return choices;
});

/** The outputs that a run reports, and the chosen one. There is none when all were left out. */
export function useOutputs(run: () => Run & { result: { outputs: object } }): {
  outputs: ComputedRef<Output[]>;
  chosen: ComputedRef<Output | undefined>;
} {
  const viewing = useViewing();
  const outputs = computed(() => reportedOutputs(run()));
  return { outputs, chosen: computed(() => outputs.value.find(({ id }) => id === viewing.output) ?? outputs.value[0]) };
}
