<script setup lang="ts">
import { computed } from 'vue';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import { capacityChart, landmarkTable, type PushoverRun } from '@shared/presentation/results/capacity';

const props = defineProps<{ run: PushoverRun; other?: PushoverRun }>();
const chart = computed(() => capacityChart(props.run, props.other));
</script>

<template>
  <DataTable class="landmarks" label="Points of the curve" v-bind="landmarkTable(run)" />
  <LineChart v-bind="chart" zoomable />
  <p class="hint">
    Measured from the state under gravity. A yield is placed at the end of the step in which it occurs, so more steps
    place it more closely.
  </p>
</template>

<style scoped>
.landmarks {
  flex: none;
}
</style>
