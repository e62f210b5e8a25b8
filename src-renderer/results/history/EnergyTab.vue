<script setup lang="ts">
import { unitLabel } from '@shared/units';
import { computed } from 'vue';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import { TIME_AXIS, type ChartContent } from '@shared/presentation/charts/chart';
import RequestedChart from '../../ui/charts/RequestedChart.vue';
import DataTable from '../../ui/DataTable.vue';
import { energyKinds, energyTable } from '@shared/presentation/results/energies';
import type { HistoryRun } from '@shared/presentation/results/histories';

const props = defineProps<{ run: HistoryRun; other?: HistoryRun }>();
const table = computed(() => energyTable(props.other ? [props.run, props.other] : [props.run]));

const chart = useRequest(
  () => props.run.id,
  async (runId): Promise<ChartContent> => {
    const history = await call('result.energy', { runId });
    return {
      label: 'Energy history',
      xAxis: TIME_AXIS,
      yAxis: { title: 'Energy', unit: unitLabel('energy', props.run.inputs.units) },
      series: energyKinds([props.run]).map(({ title, valueOf }) => ({
        name: title,
        x: history.times,
        y: history.times.map((_, instant) => valueOf((kind) => history[kind]![instant])),
      })),
    };
  },
);
</script>

<template>
  <DataTable class="balance" label="Energy balance" v-bind="table" />
  <RequestedChart :request="chart" />
  <p class="hint">
    The energies of "{{ run.label }}", relative to the ground. The input includes that of the initial conditions, and
    should equal the sum of the others.
  </p>
</template>

<style scoped>
.balance {
  flex: none;
}
</style>
