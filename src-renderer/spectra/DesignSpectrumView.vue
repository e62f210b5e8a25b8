<script setup lang="ts">
import { describeSpectrum, designOrdinate } from '@shared/design-spectra';
import { formatNumber } from '@shared/format';
import { GRAVITY } from '@shared/units';
import { computed } from 'vue';
import { spectrumSource } from '../analyses/spectrum/table';
import ExportCurves from '../motions/export/ExportCurves.vue';
import { useProject } from '../project/store';
import type { ReferenceLine } from '@shared/presentation/charts/chart';
import LineChart from '../ui/charts/LineChart.vue';
import DataGrid from '../ui/grid/DataGrid.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { designChart, longestDrawn, namedCorners } from '@shared/presentation/motions/curves';

const props = defineProps<{ index: number }>();
const store = useProject();
const spectrum = computed(() => store.project.spectra?.[props.index]);
const problem = computed(() => store.problemsAt(['spectra', props.index]).at(0));
const first = computed(() => store.preview?.periods[0]);

const source = computed(
  () =>
    spectrum.value?.type === 'table' && spectrumSource(spectrum.value, ['spectra', props.index], store.project.units),
);

const chart = computed(() => {
  if (!spectrum.value || problem.value) return undefined;
  const marks = [...namedCorners(spectrum.value), ...(first.value ? [['T₁', first.value] as const] : [])];
  const references = marks.map(([label, value]): ReferenceLine => ({ axis: 'x', value, label }));
  return { ...designChart(spectrum.value, store.project.units, longestDrawn(first.value), true), references };
});

const atFirstPeriod = computed(() => {
  const [shown, period] = [spectrum.value, first.value];
  if (!shown || !period || problem.value) return undefined;
  const start = `At the model’s first period, T₁ = ${formatNumber(period)} s,`;
  if (shown.type === 'table' && !(period >= shown.periods[0] && period <= shown.periods.at(-1)!))
    return `${start} the table has no value.`;
  return `${start} it is ${formatNumber(designOrdinate(shown, period) / GRAVITY)} g.`;
});
</script>

<template>
  <section v-if="spectrum" class="design-spectrum" :aria-label="`Design spectrum ${spectrum.id}`">
    <div class="row">
      <p class="muted spacer">{{ describeSpectrum(spectrum) }}</p>
      <ExportCurves :plot="chart && { chart }" :name="spectrum.id" />
    </div>
    <NoticeBox v-if="problem" kind="error">{{ problem.message }}</NoticeBox>
    <div class="table-and-chart">
      <DataGrid
        v-if="source"
        class="points"
        :source="source"
        hint="Paste two columns from a spreadsheet. The spectrum is linear between the points."
      />
      <LineChart v-if="chart" v-bind="chart" zoomable />
    </div>
    <p>{{ atFirstPeriod }}</p>
  </section>
</template>

<style scoped>
.design-spectrum {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--gap);
  min-height: 0;
  padding: 10px 14px;
}
.table-and-chart {
  display: flex;
  flex: 1;
  gap: var(--gap);
  min-height: 240px;
}
.points {
  flex: 0 1 340px;
}
</style>
