<script setup lang="ts">
import type { ModalSummary } from '@shared/results';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import LineChart from '../../ui/charts/LineChart.vue';
import RequestState from '../RequestState.vue';
import type { Run } from '@shared/presentation/results/run';
import { periodText, shapeChart } from '@shared/presentation/results/modes';

const props = defineProps<{ run: Run; modes: ModalSummary; selected: number; count: number }>();

const shapes = useRequest(
  () => Math.max(0, Math.min(props.selected, props.modes.periods.length - props.count)),
  (first) =>
    Promise.all(
      props.modes.periods.slice(first, first + props.count).map(async (period, offset) => {
        const mode = first + offset + 1;
        const shape = await call('result.shape', { runId: props.run.id, mode });
        return { mode, caption: periodText(period), chart: shapeChart(mode, shape, props.run.inputs) };
      }),
    ),
);
</script>

<template>
  <RequestState :request="shapes">
    <div class="shapes">
      <div v-for="{ mode, caption, chart } in shapes.value" :key="mode" class="shape">
        <p :class="{ muted: mode !== selected + 1 }">
          <strong>Mode {{ mode }}</strong> · {{ caption }}
        </p>
        <LineChart v-bind="chart" />
      </div>
    </div>
  </RequestState>
</template>

<style scoped>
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
