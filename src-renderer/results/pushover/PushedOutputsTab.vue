<script setup lang="ts">
import { computed } from 'vue';
import { useRequest } from '../../ipc/request';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import { probeChart } from '../history/probe';
import LeftOut from '../LeftOut.vue';
import {
  bareProbe,
  OUTPUT_COLUMNS,
  outputCells,
  outputValue,
  peakOf,
  UNIT_COLUMN,
} from '@shared/presentation/results/outputs';
import RequestState from '../RequestState.vue';
import type { Table } from '@shared/presentation/results/table';
import { useOutputs, useViewing } from '../viewing';
import type { PushoverRun } from '@shared/presentation/results/capacity';

const props = defineProps<{ run: PushoverRun }>();
const viewing = useViewing();
const { outputs: reported, chosen } = useOutputs(() => props.run);
const chart = useRequest(
  () => chosen.value && bareProbe(chosen.value),
  async (probe) => probe && probeChart(props.run, probe),
);

const table = computed<Table>(() => {
  const { run } = props;
  const { outputs } = run.result;
  return {
    columns: [...OUTPUT_COLUMNS, { title: 'Peak' }, { title: 'At the end' }, UNIT_COLUMN],
    rows: reported.value.map((output) => [
      ...outputCells(output, run),
      peakOf(run, output.id),
      outputValue(outputs, output.id, ({ final }) => final),
      outputs[output.id].unit,
    ]),
  };
});
</script>

<template>
  <DataTable
    v-if="table.rows.length > 0"
    class="values"
    label="Outputs"
    v-bind="table"
    :selected="reported.indexOf(chosen!)"
    @select="viewing.output = reported[$event].id"
  />
  <LeftOut :run="run" />
  <RequestState :request="chart"><LineChart v-if="chart.value" v-bind="chart.value" zoomable /></RequestState>
</template>

<style scoped>
.values {
  flex: none;
  max-height: 32%;
}
</style>
