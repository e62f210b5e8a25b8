<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { formatNumber } from '@shared/format';
import { computed } from 'vue';
import AppButton from '../ui/AppButton.vue';
import { type Fact } from '@shared/tables';
import FactList from '../ui/FactList.vue';
import PanelSection from '../ui/PanelSection.vue';
import { analysisOf, collapseOf, viewable, type RunStatus } from '@shared/presentation/results/run';
import { useRuns } from './runs';
import { RESULT_VIEWS } from './views';

const STATUS_TITLES: Record<RunStatus, string> = {
  running: 'Running',
  done: 'Finished',
  incomplete: 'Incomplete: did not converge',
  failed: 'Failed',
  cancelled: 'Cancelled',
};

const props = defineProps<{ runId: string }>();
const runs = useRuns();
const run = computed(() => runs.find(props.runId));
const shown = computed(() => run.value && viewable(run.value));

const facts = computed<Fact[]>(() => {
  if (!run.value) return [];
  const { status, outdated, startedAt, result, inputs } = run.value;
  return [
    [
      'Status',
      (collapseOf(run.value) ? 'Stopped at collapse' : STATUS_TITLES[status]) + (outdated ? ', outdated' : ''),
    ],
    ['Started', startedAt.toLocaleTimeString()],
    ['Solved in', result?.status === 'ok' ? `${formatNumber(result.seconds, 2)} s` : undefined],
    ['Units', `${inputs.units.force}, ${inputs.units.length}, s`],
  ];
});
</script>

<template>
  <div v-if="run">
    <component :is="RESULT_VIEWS[analysisOf(run).type].properties" v-if="shown" :run="shown" />
    <PanelSection title="This run">
      <template #actions>
        <AppButton variant="quiet" :icon="Trash2" label="Discard this run" @click="runs.remove(run.id)" />
      </template>
      <FactList :facts="facts" />
    </PanelSection>
  </div>
</template>
