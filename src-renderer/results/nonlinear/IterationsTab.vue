<script setup lang="ts">
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import { TIME_AXIS, type ChartContent } from '@shared/presentation/charts/chart';
import RequestedChart from '../../ui/charts/RequestedChart.vue';
import type { HistoryRun } from '@shared/presentation/results/histories';
import { iterationText } from '@shared/presentation/results/convergence';

const props = defineProps<{ run: HistoryRun }>();

const chart = useRequest(
  () => props.run.id,
  async (runId): Promise<ChartContent> => {
    const { times, iterations = [] } = await call('result.energy', { runId });
    return {
      label: 'Iterations against time',
      xAxis: TIME_AXIS,
      yAxis: { title: 'Iterations in a step', integer: true, min: 0 },
      series: [{ name: 'Iterations', x: times, y: iterations, peak: true }],
    };
  },
);
</script>

<template>
  <RequestedChart :request="chart" />
  <p class="hint">
    {{ iterationText(run.result.nonlinear!.iterations, run.result.steps) }} In a long run, each point is the hardest
    step since the point before.
  </p>
</template>
