<script setup lang="ts">
import { Plus } from '@lucide/vue';
import type { Excitation, TimeHistoryAnalysis } from '@shared/project/analyses';
import { signalsUsedBy } from '@shared/project/inputs';
import { computed } from 'vue';
import { kindOf } from '../model/kinds';
import { useProject } from '../project/store';
import { useCommands } from '../shell/commands';
import { addAnalysis } from '../shell/items';
import AppButton from '../ui/AppButton.vue';
import { groundExcitation, isMotion, newTimeHistory } from './new-analysis';
import { editHistory } from './time-history/editing';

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

function excitation(): Excitation {
  const { model } = store.project;
  const { id } = signal.value;
  if (isMotion(signal.value)) return groundExcitation(id);
  return { type: 'force', signal: id, node: kindOf(model).topNode(model), dof: 'x' };
}

const replaced = computed(() => candidate.value?.excitations?.find(({ type }) => type === excitation().type));

/** The scale that suited the old signal goes with it. */
function useIn(history: TimeHistoryAnalysis): void {
  const row = history.excitations?.indexOf(replaced.value!) ?? -1;
  editHistory(analyses.value.indexOf(history), 'Use signal', (draft) => {
    const excitations = (draft.excitations ??= []);
    if (row < 0) return void excitations.push(excitation());
    excitations[row].signal = signal.value.id;
    delete excitations[row].scale;
  });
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
      :title="replaced && `In place of &quot;${replaced.signal}&quot;`"
      @click="useIn(candidate)"
    >
      <span class="truncate name">Use in "{{ candidate.id }}"</span>
    </AppButton>
    <AppButton :icon="Plus" @click="addAnalysis({ ...newTimeHistory(store.project), excitations: [excitation()] })">
      New time history
    </AppButton>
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
