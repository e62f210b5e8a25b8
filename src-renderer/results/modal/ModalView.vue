<script setup lang="ts">
import { formatNumber } from '@shared/format';
import type { ModalResult } from '@shared/results';
import { ref } from 'vue';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import type { FinishedRun } from '../run';
import { modeTable, shapeChart } from './modes';

const SHAPES_SHOWN = 3;

const props = defineProps<{ run: FinishedRun<ModalResult> }>();
const selected = ref(0);

const shapes = useRequest(
  () => Math.max(0, Math.min(selected.value, props.run.result.periods.length - SHAPES_SHOWN)),
  (first) =>
    Promise.all(
      props.run.result.periods.slice(first, first + SHAPES_SHOWN).map(async (period, offset) => {
        const mode = first + offset + 1;
        const shape = await call('result.shape', { runId: props.run.id, mode });
        const caption = period === null ? 'rigid body' : `T = ${formatNumber(period)} s`;
        return { mode, caption, chart: shapeChart(mode, shape, props.run.inputs) };
      }),
    ),
);
</script>

<template>
  <DataTable
    class="modes"
    label="Modes"
    v-bind="modeTable(run.result, run.inputs.units)"
    :selected="selected"
    @select="selected = $event"
  />
  <NoticeBox v-for="{ message } in shapes.problems" :key="message" kind="error">{{ message }}</NoticeBox>
  <div class="shapes">
    <div v-for="{ mode, caption, chart } in shapes.value" :key="mode" class="shape">
      <p :class="{ muted: mode !== selected + 1 }">
        <strong>Mode {{ mode }}</strong> · {{ caption }}
      </p>
      <LineChart v-bind="chart" />
    </div>
  </div>
  <p class="hint">
    Select a mode to see its shape, drawn with its largest component as 1. Γ is φᵀMι for the shape with φᵀMφ = 1.
  </p>
</template>

<style scoped>
.modes {
  flex: none;
  max-height: 42%;
}
.shapes {
  display: flex;
  flex: 1;
  justify-content: center;
  min-height: 200px;
}
.shape {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  max-width: 420px;
}
.shape p {
  padding: 4px 18px 0 66px;
  text-align: center;
  white-space: nowrap;
}
</style>
