<script setup lang="ts">
import type { Request } from '../ipc/request';
import RequestState from '../results/RequestState.vue';
import LineChart from '../ui/charts/LineChart.vue';
import type { Plot } from './export/columns';
import ExportCurves from './export/ExportCurves.vue';

/** A spectrum under a row of its settings. The `above` slot goes between the two. */
defineProps<{ request: Request<Plot | undefined>; name: string; doing?: string; note?: string }>();
</script>

<template>
  <div class="settings">
    <div class="controls"><slot /></div>
    <ExportCurves :plot="request.pending ? undefined : request.value" :name="name" />
  </div>
  <slot name="above" />
  <RequestState class="plot" :request="request" :doing="doing ?? 'Computing'">
    <LineChart
      v-if="request.value"
      :key="`${request.value.chart.xAxis.title} ${request.value.chart.xAxis.log}`"
      v-bind="request.value.chart"
      zoomable
    />
  </RequestState>
  <p v-if="note" class="hint">{{ note }}</p>
</template>

<style scoped>
.settings {
  display: flex;
  align-items: flex-end;
  gap: var(--gap);
}
.controls {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: 0 10px;
}
.controls :deep(.field-row) {
  grid-template-columns: minmax(0, 1fr);
  max-width: 200px;
}
.controls :deep(.label) {
  padding: 0 0 1px;
  font-size: var(--text-small);
}
.controls :deep(:is(.number-field, .text-field)) {
  width: 92px;
}
.controls > :deep(:is(.check-box, .button)) {
  height: var(--control-height);
  margin-top: 19px;
}
.plot {
  min-height: 240px;
}
</style>
