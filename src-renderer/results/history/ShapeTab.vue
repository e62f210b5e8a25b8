<script setup lang="ts">
import DeformedShape from '../fields/DeformedShape.vue';
import { useFields } from '../fields/request';
import RequestState from '../RequestState.vue';
import { useViewing } from '../viewing';
import { instantOf, RECOMPUTING, type HistoryRun } from './histories';
import InstantPicker from './InstantPicker.vue';

const props = defineProps<{ run: HistoryRun }>();
const viewing = useViewing();
const request = useFields(() => ({ runId: props.run.id, at: instantOf(props.run, viewing.time) }));
</script>

<template>
  <div class="row"><span class="muted">At</span><InstantPicker :run="run" /></div>
  <RequestState :request="request" :doing="RECOMPUTING">
    <DeformedShape
      v-if="request.value"
      :label="`Deformed shape at ${request.value.at} s`"
      :project="run.inputs"
      :displacement="request.value.fields.displacement"
    />
  </RequestState>
</template>
