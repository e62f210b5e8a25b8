import { USUAL_METHODS, type Comparison } from '@shared/lab';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import { inputsOf } from '@shared/project/inputs';
import type { Method } from '@shared/project/methods';
import type { Project } from '@shared/project/project';
import { dequal } from 'dequal';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { call } from '../ipc/client';
import { createJob } from '../ipc/job';
import { useProject } from '../project/store';

export type LabTab = 'methods' | 'compare' | 'steps' | 'matrices';

/** The lab's settings last while the window does. They are no part of the project. */
export const useLab = defineStore('lab', () => {
  const store = useProject();
  const tab = ref<LabTab>('methods');
  const methods = shallowRef(USUAL_METHODS);
  const ratio = ref(0.1);
  const chosenId = ref<string>();
  /** For the step-by-step table. What is undefined is the analysis's own. */
  const byHand = shallowRef<{ method?: Method; dt?: number; steps: number }>({ steps: 50 });
  const compared = shallowRef<{ comparison: Comparison; inputs: Project }>();
  const job = createJob();

  const histories = computed(() =>
    (store.project.analyses ?? []).filter((analysis) => analysis.type === 'time-history'),
  );
  const analysis = computed<TimeHistoryAnalysis | undefined>(
    () => histories.value.find(({ id }) => id === chosenId.value) ?? histories.value[0],
  );
  const inputs = computed(() => analysis.value && inputsOf(store.project, analysis.value));

  async function compare(): Promise<void> {
    const request = { project: inputs.value!, file: store.file, analysis: analysis.value!.id, methods: methods.value };
    const comparison = await job.start((jobId) => call('lab.compare', { ...request, jobId }));
    if (comparison) compared.value = { comparison, inputs: request.project };
  }

  watch(
    () => store.generation,
    () => {
      job.cancel();
      job.problems = [];
      compared.value = chosenId.value = undefined;
      byHand.value = { steps: byHand.value.steps };
    },
  );

  return {
    tab,
    methods,
    ratio,
    chosenId,
    byHand,
    histories,
    analysis,
    inputs,
    job,
    comparison: computed(() => compared.value?.comparison),
    isOutdated: computed(() => compared.value !== undefined && !dequal(compared.value.inputs, inputs.value)),
    compare,
  };
});
