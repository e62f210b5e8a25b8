<script setup lang="ts">
import { traitsTable, type StepTraits } from '@shared/lab';
import { ref } from 'vue';
import { call } from '../ipc/client';
import { useRequest } from '../ipc/request';
import RequestState from '../results/RequestState.vue';
import LineChart from '../ui/charts/LineChart.vue';
import DataTable from '../ui/DataTable.vue';
import { optionsOf } from '../ui/options';
import SegmentedControl from '../ui/SegmentedControl.vue';
import { TRAITS, traitChart, vibrationChart } from './charts';
import { useLab } from './store';

const CHARTS = optionsOf({ vibration: 'Free vibration', ...TRAITS });

const lab = useLab();
const shown = ref<'vibration' | keyof StepTraits>('vibration');
const answer = useRequest(
  () => ({ methods: lab.methods, ratio: lab.ratio }),
  async (request) => ({ ratio: request.ratio, findings: await call('lab.methods', request) }),
);
</script>

<template>
  <div><SegmentedControl v-model="shown" :options="CHARTS" label="Chart" /></div>
  <RequestState :request="answer">
    <template v-if="answer.value">
      <LineChart
        v-bind="
          shown === 'vibration'
            ? vibrationChart(answer.value.findings, answer.value.ratio)
            : traitChart(answer.value.findings, answer.value.ratio, shown)
        "
      />
      <DataTable class="traits" v-bind="traitsTable(answer.value.findings, answer.value.ratio)" />
    </template>
  </RequestState>
</template>

<style scoped>
.traits {
  flex: none;
  max-height: 40%;
}
</style>
