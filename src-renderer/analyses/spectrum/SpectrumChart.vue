<script setup lang="ts">
import type { ResponseSpectrumAnalysis } from '@shared/project/analyses';
import { computed } from 'vue';
import { useRequest } from '../../ipc/request';
import { spectrumChart } from '../../motions/plots';
import { signalRequest } from '../../motions/request';
import { useProject } from '../../project/store';
import { designChart, longestDrawn } from '@shared/presentation/motions/curves';
import RequestedChart from '../../ui/charts/RequestedChart.vue';
import { tableChart, withModes } from './chart';

const USUAL_DAMPING = 0.05;

const props = defineProps<{ analysis: ResponseSpectrumAnalysis }>();
const store = useProject();

const plain = useRequest(
  () => {
    const { spectrum } = props.analysis;
    const { signals, spectra, units } = store.project;
    const signal = signals?.find(({ id }) => spectrum.type === 'signal' && id === spectrum.signal);
    const design = spectra?.find(
      ({ id }, k) =>
        spectrum.type === 'design' && id === spectrum.spectrum && store.problemsAt(['spectra', k]).length === 0,
    );
    const request = signal && signalRequest(store.project, signal, store.file);
    const longest = longestDrawn(store.preview?.periods[0]);
    return { spectrum, design, request, units, longest, damping: store.preview?.dampingRatios[0] ?? USUAL_DAMPING };
  },
  async ({ spectrum, design, request, units, longest, damping }) => {
    if (design) return designChart(design, units, longest);
    if (spectrum.type === 'table') return spectrum.periods.length > 1 ? tableChart(spectrum, units) : undefined;
    const settings = { ordinate: 'psa' as const, dampings: [damping], log: true, inG: true };
    return request && spectrumChart(request, settings);
  },
);
const chart = computed(() => ({
  ...plain,
  value: plain.value && withModes(plain.value, props.analysis, store.preview),
}));
</script>

<template>
  <div v-if="chart.value || chart.problems.length > 0" class="spectrum-chart"><RequestedChart :request="chart" /></div>
</template>

<style scoped>
.spectrum-chart {
  display: flex;
  flex-direction: column;
  height: 260px;
}
</style>
