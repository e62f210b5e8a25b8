<script setup lang="ts">
import type { ElementProbe } from '@shared/project/outputs';
import { probeDimension } from '@shared/project/probes';
import { unitLabel } from '@shared/units';
import { computed } from 'vue';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import type { ChartAxis, ChartContent } from '@shared/presentation/charts/chart';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import { RECOMPUTING, type HistoryRun } from '@shared/presentation/results/histories';
import { hasProbe, placesOf, quantityTitle } from '@shared/presentation/results/places';
import { conversion, scaled } from '@shared/presentation/results/quantities';
import RequestState from '../RequestState.vue';
import { useViewing } from '../viewing';
import { byDemand, demandTable, partsOf, stoppedEarly } from '@shared/presentation/results/springs';

const props = defineProps<{ run: HistoryRun; other?: HistoryRun }>();
const viewing = useViewing();

const parts = computed(() => byDemand(partsOf(props.run)));
const table = computed(() => demandTable(props.run, parts.value));
const part = computed(() => parts.value.find(({ key }) => key === viewing.part) ?? parts.value[0]);

const overlaid = computed(() => {
  const { run, other } = props;
  const isShared = (probe: ElementProbe): boolean =>
    hasProbe(probe, placesOf(other!.inputs.model)) &&
    probeDimension(probe, other!.inputs.model) === probeDimension(probe, run.inputs.model);
  return other && [part.value.deformation, part.value.force].every(isShared) ? other : undefined;
});

const chart = useRequest(
  () => {
    const { model, units } = props.run.inputs;
    const probes = [part.value.deformation, part.value.force];
    return {
      label: `Loop of ${part.value.name}`,
      axes: probes.map((probe): ChartAxis => ({
        title: quantityTitle(probe.quantity, placesOf(model)),
        unit: unitLabel(probeDimension(probe, model), units),
      })),
      lines: [props.run, ...(overlaid.value ? [overlaid.value] : [])].map(({ id, label, inputs }) => ({
        name: label,
        asked: probes.map((probe) => ({ runId: id, probe })),
        factors: probes.map((probe) => conversion(probeDimension(probe, model), inputs.units, units)),
      })),
    };
  },
  async ({ label, axes: [xAxis, yAxis], lines }): Promise<ChartContent> => ({
    label,
    xAxis,
    yAxis,
    paths: true,
    series: await Promise.all(
      lines.map(async ({ name, asked, factors }, index) => {
        const histories = await Promise.all(asked.map((request) => call('result.history', request)));
        const [x, y] = histories.map(({ values }, axis) => scaled(values, factors[axis]));
        return { name, x, y, dashed: index > 0 };
      }),
    ),
  }),
);
</script>

<template>
  <DataTable
    class="demands"
    label="Laws and dampers"
    v-bind="table"
    :selected="parts.indexOf(part)"
    @select="viewing.part = parts[$event].key"
  />
  <RequestState :request="chart" :doing="RECOMPUTING">
    <LineChart v-if="chart.value" :key="chart.value.label" v-bind="chart.value" zoomable />
  </RequestState>
  <p class="hint">
    <strong>{{ part.name }}, {{ part.title }}.</strong>
    <template v-if="other && !overlaid"> "{{ other.label }}" has no such place.</template>
    <template v-if="run.result.nonlinear"> Ductility is the peak deformation over fy/k.</template>
    <template v-if="run.result.nonlinear && !stoppedEarly(run)">
      The residual is the deformation at the last step, with any vibration that is left.
    </template>
  </p>
</template>

<style scoped>
.demands {
  flex: none;
  max-height: 30%;
}
</style>
