<script setup lang="ts">
import type { Energies } from '@shared/results';
import { unitLabel } from '@shared/units';
import { computed } from 'vue';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import { TIME_AXIS, type ChartContent } from '../../ui/charts/chart';
import RequestedChart from '../../ui/charts/RequestedChart.vue';
import DataTable from '../../ui/DataTable.vue';
import { conversion } from '../quantities';
import type { Table } from '../table';
import { smallPercent } from '../trust';
import type { HistoryRun } from './histories';

const TITLES: Omit<Energies<string>, 'dampers'> = {
  input: 'Input',
  kinetic: 'Kinetic',
  strain: 'Strain',
  damping: 'Damping',
  hysteretic: 'Hysteretic',
};

const props = defineProps<{ run: HistoryRun; other?: HistoryRun }>();
const unit = computed(() => unitLabel('energy', props.run.inputs.units));
const compared = computed(() => (props.other ? [props.run, props.other] : [props.run]));
const kinds = computed(() =>
  (Object.keys(TITLES) as (keyof typeof TITLES)[]).filter(
    (kind) => kind !== 'hysteretic' || compared.value.some(({ result }) => result.energy.hysteretic !== 0),
  ),
);

const table = computed<Table>(() => ({
  columns: [
    { title: 'At the end of', align: 'left' },
    ...kinds.value.map((kind) => ({ title: TITLES[kind], unit: unit.value })),
    { title: 'Largest imbalance' },
  ],
  rows: compared.value.map(({ label, inputs, result: { energy } }) => [
    label,
    ...kinds.value.map((kind) => energy[kind] * conversion('energy', inputs.units, props.run.inputs.units)),
    smallPercent(energy.imbalance),
  ]),
}));

const chart = useRequest(
  () => props.run.id,
  async (runId): Promise<ChartContent> => {
    const history = await call('result.energy', { runId });
    return {
      label: 'Energy history',
      xAxis: TIME_AXIS,
      yAxis: { title: 'Energy', unit: unit.value },
      series: kinds.value.map((kind) => ({ name: TITLES[kind], x: history.times, y: history[kind] })),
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
