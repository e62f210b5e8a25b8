<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { formatNumber } from '@shared/format';
import type { TimeHistoryAnalysis } from '@shared/project/analyses';
import { signalsUsedBy } from '@shared/project/inputs';
import { computed } from 'vue';
import { useProject } from '../project/store';
import { useCommands } from '../shell/commands';
import { addAnalysis } from '../shell/items';
import AppButton from '../ui/AppButton.vue';
import { addRow, setField } from './editing';
import { excitationBy, newTimeHistory } from './new-analysis';

/** A bar above a signal, which says where it is used and puts it into an analysis in one click. */
const props = defineProps<{ index: number }>();
const store = useProject();
const commands = useCommands();
const signal = computed(() => store.project.signals![props.index]);
const analyses = computed(() => store.project.analyses ?? []);
const users = computed(() => analyses.value.filter((analysis) => signalsUsedBy(analysis).includes(signal.value.id)));

/** The analysis that Run would run, if it can take the signal and does not have it yet. */
const candidate = computed(() => {
  const histories = analyses.value.filter((analysis) => analysis.type === 'time-history');
  const history = histories.find((analysis) => analysis === commands.target) ?? histories[0];
  return users.value.includes(history) ? undefined : history;
});

const excitation = computed(() => excitationBy(signal.value, store.project));
const replaced = computed(() => candidate.value?.excitations?.find(({ type }) => type === excitation.value.type));

const effect = computed(() => {
  if (!replaced.value) return undefined;
  const { signal: old, scale = 1 } = replaced.value;
  return `In place of "${old}"${scale === 1 ? '' : `, keeping its scale of ${formatNumber(scale)}`}`;
});

/** As when a record is imported, only the signal changes: the excitation keeps its place and its scale. */
function useIn(history: TimeHistoryAnalysis): void {
  const list = ['analyses', analyses.value.indexOf(history), 'excitations'];
  if (!replaced.value) addRow('excitation', list, excitation.value);
  else setField('Use signal', [...list, history.excitations!.indexOf(replaced.value), 'signal'], signal.value.id);
  commands.aimAt(history.id);
}
</script>

<template>
  <div class="signal-uses row">
    <span class="muted truncate spacer">
      {{ users.length > 0 ? `Used in ${users.map(({ id }) => `"${id}"`).join(', ')}` : 'Not used in any analysis yet' }}
    </span>
    <AppButton
      v-if="candidate"
      :variant="users.length > 0 ? 'normal' : 'primary'"
      :title="effect"
      @click="useIn(candidate)"
    >
      <span class="truncate name">Use in "{{ candidate.id }}"</span>
    </AppButton>
    <AppButton :icon="Plus" @click="addAnalysis(newTimeHistory(store.project, signal))"> New time history </AppButton>
  </div>
</template>

<style scoped>
.signal-uses {
  flex: 1;
  min-width: 0;
}
.name {
  max-width: 180px;
}
</style>
