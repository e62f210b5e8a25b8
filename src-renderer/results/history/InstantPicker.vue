<script setup lang="ts">
import { formatNumber } from '@shared/format';
import { computed } from 'vue';
import AppButton from '../../ui/AppButton.vue';
import NumberField from '../../ui/NumberField.vue';
import { askedOutputs } from '@shared/presentation/results/outputs';
import { useViewing } from '../viewing';
import { instantOf, type HistoryRun } from '@shared/presentation/results/histories';

const props = defineProps<{ run: HistoryRun }>();
const viewing = useViewing();

const time = computed(() => instantOf(props.run, viewing.time));
const duration = computed(() => instantOf(props.run, Infinity));
const first = computed(() => askedOutputs(props.run)[0]?.id);

function refusal(value: number): string | undefined {
  return value >= 0 && value <= duration.value ? undefined : `Give 0 to ${formatNumber(duration.value, 6)} s.`;
}
</script>

<template>
  <NumberField
    class="time"
    label="Time"
    dimension="time"
    :model-value="time"
    :validate="refusal"
    @update:model-value="viewing.time = $event"
  />
  <!-- Each instant takes a run, so it is asked for on release, not while dragging. -->
  <input
    type="range"
    aria-label="Step"
    :max="run.result.steps"
    :value="Math.round(time / run.result.dt)"
    @change="viewing.time = ($event.target as HTMLInputElement).valueAsNumber * run.result.dt"
  />
  <AppButton v-if="first" :disabled="viewing.time === undefined" @click="viewing.time = undefined">
    <span class="truncate peak">Peak of "{{ first }}"</span>
  </AppButton>
</template>

<style scoped>
.time {
  width: 110px;
}
input {
  flex: 1;
  min-width: 60px;
  accent-color: var(--accent);
}
.peak {
  max-width: 160px;
}
</style>
