<script setup lang="ts">
import type { RecordChannel } from '@shared/motions';
import { SI_UNITS } from '@shared/units';
import { computed } from 'vue';
import { useRequest } from '../ipc/request';
import LineChart from '../ui/charts/LineChart.vue';
import RequestedChart from '../ui/charts/RequestedChart.vue';
import { scaleOf, traceChart } from '@shared/presentation/motions/traces';
import { spectrumChart } from './plots';
import { embeddedSignal } from './record-signal';

const props = defineProps<{ channel: RecordChannel }>();

const trace = computed(() =>
  traceChart(props.channel.name, props.channel, scaleOf('Ground acceleration', 'acceleration', SI_UNITS, true)),
);
const spectrum = useRequest(
  () => embeddedSignal(props.channel.name, props.channel),
  (signal) =>
    spectrumChart({ signal, units: SI_UNITS, file: null }, { ordinate: 'psa', dampings: [0.05], log: true, inG: true }),
);
</script>

<template>
  <LineChart v-bind="trace" zoomable />
  <RequestedChart :request="spectrum" />
</template>
