<script setup lang="ts">
import { ChartSpline } from '@lucide/vue';
import { computed } from 'vue';
import { useProject } from '../../project/store';
import type { ChartSeries } from '@shared/presentation/charts/chart';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import EmptyState from '../../ui/EmptyState.vue';
import NoticeBox from '../../ui/NoticeBox.vue';
import { rayleighRatio } from './forms';

const CURVE_POINTS = 240;
const COLUMNS = [
  { title: 'Mode' },
  { title: 'Period', unit: 's' },
  { title: 'Frequency', unit: 'Hz' },
  { title: 'ω', unit: 'rad/s' },
  { title: 'Damping ratio', unit: '%', digits: 3 },
];

const store = useProject();

/** Without the rigid-body modes, which have no ratio. */
const modes = computed(() =>
  (store.preview?.dampingRatios ?? []).flatMap((ratio, index) =>
    ratio === null ? [] : { number: index + 1, frequency: store.preview!.frequencies[index], percent: 100 * ratio },
  ),
);
const rows = computed(() =>
  modes.value.map(({ number, frequency, percent }) => [
    number,
    1 / frequency,
    frequency,
    2 * Math.PI * frequency,
    percent,
  ]),
);
const highest = computed(() => 1.25 * modes.value.at(-1)!.frequency);
const mostPercent = computed(() => 1.6 * Math.max(...modes.value.map(({ percent }) => percent)) || 1);

const series = computed(() => {
  const points: ChartSeries = {
    name: 'Modes, with all their damping',
    draw: 'points',
    colour: 1,
    x: modes.value.map(({ frequency }) => frequency),
    y: modes.value.map(({ percent }) => percent),
    labels: modes.value.map(({ number }) => String(number)),
  };
  const rayleigh = store.preview?.rayleigh;
  if (!rayleigh) return [points];
  // Closer together at low frequencies, where the mass term turns sharply.
  const x = Array.from({ length: CURVE_POINTS }, (_, i) => highest.value * ((i + 1) / CURVE_POINTS) ** 2);
  const curve = (name: string, colour: number, without?: object): ChartSeries => ({
    name,
    colour,
    dashed: without !== undefined,
    x,
    y: x.map((frequency) => 100 * rayleighRatio({ ...rayleigh, ...without }, frequency)),
  });
  return [
    curve('Rayleigh', 0),
    curve('Mass term', 2, { stiffness: 0 }),
    curve('Stiffness term', 3, { mass: 0 }),
    points,
  ];
});
</script>

<template>
  <div v-if="modes.length > 0" class="damping-view" :aria-busy="store.inspecting">
    <NoticeBox v-if="!store.preview?.classicalDamping">
      The model's dampers couple its modes, so these ratios are only a guide. Analyses keep the coupling.
    </NoticeBox>
    <LineChart
      class="chart"
      label="Damping ratio against frequency"
      :series="series"
      :x-axis="{ title: 'Frequency', unit: 'Hz', min: 0, max: highest }"
      :y-axis="{ title: 'Damping ratio ζ', unit: '%', min: 0, max: Number(mostPercent.toPrecision(2)) }"
    />
    <DataTable class="table" label="Damping of the modes" :columns="COLUMNS" :rows="rows" />
  </div>
  <EmptyState
    v-else-if="!store.inspecting"
    :icon="ChartSpline"
    title="No modes to show"
    :text="
      store.problems.length > 0
        ? 'Mend the problems in the status bar, and the damping of each mode will appear here.'
        : 'Run a modal analysis to see the damping of each mode.'
    "
  />
</template>

<style scoped>
.damping-view {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--gap);
  min-height: 0;
  padding: 14px;
}
.chart {
  flex: 1;
  min-height: 240px;
}
.table {
  max-height: 36%;
}
</style>
