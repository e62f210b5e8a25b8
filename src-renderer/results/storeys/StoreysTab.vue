<script setup lang="ts">
import { computed, ref } from 'vue';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import {
  profileChart,
  PROFILES,
  profilesOf,
  profileTable,
  type ProfileName,
  type StoreyRun,
} from '@shared/presentation/results/profiles';

const DRIFTS: ProfileName[] = ['drift', 'driftRatio', 'residualDrift'];

const props = defineProps<{ run: StoreyRun; other?: StoreyRun }>();
const drift = ref<ProfileName>('drift');
const drifts = computed(() =>
  profilesOf(props.run)
    .filter((name) => DRIFTS.includes(name))
    .map((value) => ({ value, label: PROFILES[value].title })),
);
const signed = computed(() => ['static', 'pushover'].includes(props.run.result.type));
const charts = computed(() =>
  profilesOf(props.run)
    .filter((name) => name === drift.value || !DRIFTS.includes(name))
    .map((name) => profileChart(name, props.run, props.other)),
);
</script>

<template>
  <div class="row">
    <span v-if="signed" class="hint spacer"
      >Signed values{{ run.result.type === 'pushover' ? ' at the end of the push' : '' }}, positive in +x.</span
    >
    <span v-else-if="drift === 'residualDrift'" class="hint spacer"
      >Residual drift is signed: the mean over the last period of the first mode. The others are peaks.</span
    >
    <span v-else class="hint spacer"
      >Peak absolute values, which need not occur at one time. Shear leaves out damping forces.</span
    >
    <SegmentedControl v-model="drift" label="Drift shown as" :options="drifts" />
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
