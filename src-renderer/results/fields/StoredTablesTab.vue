<script setup lang="ts">
import { computed } from 'vue';
import RequestState from '../RequestState.vue';
import { analysisOf, type Run } from '@shared/presentation/results/run';
import FieldTables from './FieldTables.vue';
import { useFields } from './request';

/** For a static, pushover or response-spectrum run, which has one value for each item. */
const props = defineProps<{ run: Run }>();
const request = useFields(() => ({ runId: props.run.id }));
const signed = computed(() => analysisOf(props.run).type !== 'response-spectrum');
</script>

<template>
  <p v-if="!signed" class="hint">
    Combined peaks, which have no sign and do not coincide: they cannot be added up, and are not in equilibrium.
    Principal and von Mises stresses, and forces that include damping, cannot be had from a spectrum.
  </p>
  <RequestState :request="request">
    <FieldTables
      v-if="request.value"
      :project="run.inputs"
      :fields="request.value.fields"
      :signed="signed"
      :simultaneous="signed"
    />
  </RequestState>
</template>
