<script setup lang="ts">
import { ChartSpline } from '@lucide/vue';
import { dampedModes, dampingChart } from '@shared/presentation/damping';
import { computed } from 'vue';
import { useProject } from '../../project/store';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import EmptyState from '../../ui/EmptyState.vue';
import NoticeBox from '../../ui/NoticeBox.vue';

const COLUMNS = [
  { title: 'Mode' },
  { title: 'Period', unit: 's' },
  { title: 'Frequency', unit: 'Hz' },
  { title: 'ω', unit: 'rad/s' },
  { title: 'Damping ratio', unit: '%', digits: 3 },
];

const store = useProject();

const modes = computed(() => (store.preview ? dampedModes(store.preview) : []));
const rows = computed(() =>
  modes.value.map(({ number, frequency, percent }) => [
    number,
    1 / frequency,
    frequency,
    2 * Math.PI * frequency,
    percent,
  ]),
);
</script>

<template>
  <div v-if="modes.length > 0" class="damping-view" :aria-busy="store.inspecting">
    <NoticeBox v-if="!store.preview?.classicalDamping">
      The model's dampers couple its modes, so these ratios are only a guide. Analyses keep the coupling.
    </NoticeBox>
    <LineChart class="chart" v-bind="dampingChart(store.preview!)" />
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
