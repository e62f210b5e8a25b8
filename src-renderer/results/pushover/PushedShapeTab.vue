<script setup lang="ts">
import { computed } from 'vue';
import DataTable from '../../ui/DataTable.vue';
import DeformedShape from '../fields/DeformedShape.vue';
import { useFields } from '../fields/request';
import LeftOut from '../LeftOut.vue';
import { progressText } from '../nonlinear/convergence';
import { yieldEvents } from '../nonlinear/yielding';
import { OUTPUT_COLUMNS, outputCells, outputValue, peakOf, reportedOutputs, UNIT_COLUMN } from '../outputs';
import RequestState from '../RequestState.vue';
import type { Table } from '../table';
import type { PushoverRun } from './capacity';

const props = defineProps<{ run: PushoverRun }>();
const request = useFields(() => ({ runId: props.run.id }));
const marks = computed(() =>
  yieldEvents(props.run).map(({ element, end, order }) => ({ element, end, text: String(order) })),
);

const table = computed<Table>(() => {
  const { run } = props;
  const { outputs } = run.result;
  return {
    columns: [...OUTPUT_COLUMNS, { title: 'Peak' }, { title: 'At the end' }, UNIT_COLUMN],
    rows: reportedOutputs(run).map((output) => [
      ...outputCells(output, run),
      peakOf(run, output.id),
      outputValue(outputs, output.id, ({ final }) => final),
      outputs[output.id].unit,
    ]),
  };
});
</script>

<template>
  <DataTable v-if="table.rows.length > 0" class="values" label="Outputs" v-bind="table" />
  <LeftOut :run="run" />
  <RequestState :request="request">
    <DeformedShape
      v-if="request.value"
      :label="`Deformed shape at ${progressText(run)}`"
      :project="run.inputs"
      :displacement="request.value.fields.displacement"
      :marks="marks"
    />
  </RequestState>
</template>

<style scoped>
.values {
  flex: none;
  max-height: 26%;
}
</style>
