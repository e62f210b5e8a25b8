<script setup lang="ts">
import { computed, reactive, shallowRef, watch } from 'vue';
import LineChart from '../../ui/charts/LineChart.vue';
import { WHOLE } from '../../ui/charts/zoom';
import CheckBox from '../../ui/CheckBox.vue';
import LeftOut from '../LeftOut.vue';
import { comparedOutput } from '@shared/presentation/results/outputs';
import OutputTable from '../OutputTable.vue';
import { useOutputs } from '../viewing';
import { bodeCharts, resonanceTable, type HarmonicRun } from '@shared/presentation/results/harmonic';

const props = defineProps<{ run: HarmonicRun; other?: HarmonicRun }>();
const { outputs, chosen } = useOutputs(() => props.run);
const log = reactive({ frequency: false, amplitude: true });
const zoom = shallowRef(WHOLE);

const table = computed(() => resonanceTable(props.run, props.other));
const charts = computed(() => (chosen.value ? bodeCharts(chosen.value, props.run, props.other, log) : []));

watch(
  () => log.frequency,
  () => (zoom.value = WHOLE),
);
</script>

<template>
  <LeftOut :run="run" />
  <template v-if="chosen">
    <OutputTable label="Peak amplitudes" :table="table" :outputs="outputs" :chosen="chosen" />
    <div class="row">
      <CheckBox v-model="log.amplitude" label="Log amplitude" />
      <CheckBox v-model="log.frequency" label="Log frequency" />
      <span class="spacer" />
      <span v-if="other && !comparedOutput(chosen, run, other)" class="hint"
        >"{{ other.label }}" has no such output.</span
      >
      <span v-else class="hint truncate">Drag or scroll to zoom both, Shift-drag to pan</span>
    </div>
    <div class="bode">
      <LineChart v-for="chart in charts" :key="chart.label" v-model:zoom="zoom" v-bind="chart" zoomable />
    </div>
  </template>
</template>

<style scoped>
.bode {
  display: grid;
  flex: 1 0 310px;
  grid-template-rows: 3fr 2fr;
}
.bode > .line-chart {
  min-height: 0;
}
</style>
