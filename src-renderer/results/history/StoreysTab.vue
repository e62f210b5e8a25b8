<script setup lang="ts">
import { computed, ref } from 'vue';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import type { HistoryRun } from './histories';
import { profileChart, PROFILES, profileTable } from './profiles';

const DRIFTS = (['drift', 'driftRatio'] as const).map((value) => ({ value, label: PROFILES[value].title }));

const props = defineProps<{ run: HistoryRun; other?: HistoryRun }>();
const drift = ref<'drift' | 'driftRatio'>('drift');
const charts = computed(() =>
  (['displacement', drift.value, 'shear', 'absoluteAcceleration'] as const).map((name) =>
    profileChart(name, props.run, props.other),
  ),
);
</script>

<template>
  <div class="row">
    <span class="hint spacer"
      >Peak absolute values, which need not occur at one time. Shear leaves out damping forces.</span
    >
    <SegmentedControl v-model="drift" label="Drift shown as" :options="DRIFTS" />
  </div>
  <div class="profiles"><LineChart v-for="(chart, index) in charts" :key="index" v-bind="chart" /></div>
  <DataTable class="storeys" label="Storey peaks" v-bind="profileTable(run)" />
</template>

<style scoped>
.profiles {
  display: grid;
  flex: 1 0 430px;
  grid-template-columns: 1fr 1fr;
}
.storeys {
  flex: none;
}
</style>
