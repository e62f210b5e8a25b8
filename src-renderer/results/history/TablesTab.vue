<script setup lang="ts">
import { computed } from 'vue';
import { optionsOf } from '../../ui/options';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import FieldTables from '../fields/FieldTables.vue';
import { useFields } from '../fields/request';
import RequestState from '../RequestState.vue';
import { useViewing } from '../viewing';
import { instantOf, RECOMPUTING, type HistoryRun } from '@shared/presentation/results/histories';
import InstantPicker from './InstantPicker.vue';

const CHOICES = optionsOf({ peak: 'Peaks', lowest: 'Least', highest: 'Greatest', instant: 'At an instant' });
const ENVELOPES = { peak: 'largest absolute', lowest: 'least', highest: 'greatest' };

const props = defineProps<{ run: HistoryRun }>();
const viewing = useViewing();
const choice = computed(() => viewing.values ?? 'peak');
const request = useFields(() => ({
  runId: props.run.id,
  at: choice.value === 'instant' ? instantOf(props.run, viewing.time) : choice.value,
}));
</script>

<template>
  <div class="row">
    <SegmentedControl
      label="Values"
      :model-value="choice"
      :options="CHOICES"
      @update:model-value="viewing.values = $event"
    />
    <InstantPicker v-if="choice === 'instant'" :run="run" />
    <span v-else class="hint">The {{ ENVELOPES[choice] }} values over the run, which need not coincide.</span>
  </div>
  <RequestState :request="request" :doing="RECOMPUTING">
    <FieldTables
      v-if="request.value"
      :project="run.inputs"
      :fields="request.value.fields"
      :signed="request.value.at !== 'peak'"
      :simultaneous="typeof request.value.at === 'number'"
    />
  </RequestState>
</template>
