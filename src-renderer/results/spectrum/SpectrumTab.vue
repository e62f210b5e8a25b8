<script setup lang="ts">
import { unitLabel } from '@shared/units';
import { computed, reactive } from 'vue';
import { useRequest } from '../../ipc/request';
import { scaleOf } from '@shared/presentation/motions/traces';
import { useProject } from '../../project/store';
import RequestedChart from '../../ui/charts/RequestedChart.vue';
import CheckBox from '../../ui/CheckBox.vue';
import DataTable from '../../ui/DataTable.vue';
import { PERCENT, percentCell, type Table } from '@shared/presentation/results/table';
import { spectrumWithModes } from './curve';
import { spectrumAnalysisOf, type SpectrumRun } from '@shared/presentation/results/spectra';

const props = defineProps<{ run: SpectrumRun }>();
const store = useProject();
const settings = reactive({ log: false, inG: true });

const chart = useRequest(
  () => ({ ...settings }),
  (shown) => spectrumWithModes(props.run, store.file, shown),
);

const table = computed<Table>(() => {
  const { units } = props.run.inputs;
  const { modes, accelerations } = props.run.result;
  const { factor } = scaleOf('', 'acceleration', units, true);
  return {
    columns: [
      { title: 'Mode', align: 'left' },
      { title: 'Period', unit: 's' },
      { title: 'Damping', ...PERCENT },
      ...['g', unitLabel('acceleration', units)].map((unit) => ({ title: 'Pseudo-acceleration', unit })),
    ],
    rows: accelerations.map((value, mode) => [
      String(mode + 1),
      modes.periods[mode],
      percentCell(modes.dampingRatios[mode]),
      value * factor,
      value,
    ]),
  };
});
</script>

<template>
  <div class="row">
    <span class="hint spacer">
      {{
        spectrumAnalysisOf(run).spectrum.type === 'signal'
          ? 'Each mode is read at its own damping, so it may lie off the curve.'
          : 'The spectrum is used as given, whatever the damping of a mode.'
      }}
    </span>
    <CheckBox v-model="settings.inG" label="In g" />
    <CheckBox v-model="settings.log" label="Log period" />
  </div>
  <RequestedChart :request="chart" />
  <DataTable class="ordinates" label="Spectral ordinates" v-bind="table" />
</template>

<style scoped>
.ordinates {
  flex: none;
  max-height: 32%;
}
</style>
