<script setup lang="ts">
import type { Request } from '../../ipc/request';
import NoticeBox from '../NoticeBox.vue';
import type { ChartContent } from '@shared/presentation/charts/chart';
import LineChart from './LineChart.vue';

defineProps<{ request: Request<ChartContent> }>();
</script>

<template>
  <div class="requested-chart" :aria-busy="request.pending">
    <NoticeBox v-for="{ message } in request.problems" :key="message" kind="error">{{ message }}</NoticeBox>
    <LineChart v-if="request.value" :key="request.value.xAxis.log ? 'log' : 'linear'" v-bind="request.value" zoomable />
  </div>
</template>

<style scoped>
.requested-chart {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 170px;
}
.requested-chart[aria-busy='true'] {
  opacity: 0.4;
  transition: opacity 0.1s 0.15s;
}
</style>
