<script setup lang="ts">
import { computed, ref } from 'vue';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import { profileChart, PROFILES, profilesOf, profileTable, type StoreyRun } from './profiles';

const DRIFTS = (['drift', 'driftRatio'] as const).map((value) => ({ value, label: PROFILES[value].title }));

const props = defineProps<{ run: StoreyRun; other?: StoreyRun }>();
const drift = ref<'drift' | 'driftRatio'>('drift');
const signed = computed(() => props.run.result.type === 'static');
const charts = computed(() =>
  profilesOf(props.run)
    .filter((name) => name === drift.value || !DRIFTS.some(({ value }) => value === name))
    .map((name) => profileChart(name, props.run, props.other)),
);
</script>

<template>
  <div class="row">
    <span v-if="signed" class="hint spacer">Signed values, positive in +x.</span>
    <span v-else class="hint spacer"
      >Peak absolute values, which need not occur at one time. Shear leaves out damping forces.</span
    >
    <SegmentedControl v-model="drift" label="Drift shown as" :options="DRIFTS" />
  </div>
  <div class="profiles" :class="{ signed }">
    <LineChart v-for="(chart, index) in charts" :key="index" v-bind="chart" />
  </div>
  <DataTable class="storeys" :label="signed ? 'Storey values' : 'Storey peaks'" v-bind="profileTable(run)" />
</template>

<style scoped>
.profiles {
  display: grid;
  flex: 1 0 430px;
  grid-template-columns: 1fr 1fr;
}
.profiles.signed {
  flex-basis: 260px;
  grid-template-columns: repeat(3, 1fr);
}
.storeys {
  flex: none;
}
</style>
