<script setup lang="ts">
import { suiteProfileChart, suiteProfileTable } from '@shared/presentation/results/studies/suite';
import type { SuiteResult } from '@shared/results';
import type { Profiled } from '@shared/study-results';
import { ref } from 'vue';
import LineChart from '../ui/charts/LineChart.vue';
import DataTable from '../ui/DataTable.vue';
import { optionsOf } from '../ui/options';
import SegmentedControl from '../ui/SegmentedControl.vue';
import type { ShownStudy } from './study-run';

const NAMES = optionsOf({
  driftRatio: 'Drift ratio',
  absoluteAcceleration: 'Acceleration',
  shear: 'Shear',
  displacement: 'Displacement',
});

defineProps<{ run: ShownStudy<SuiteResult> }>();
const name = ref<Profiled>('driftRatio');
</script>

<template>
  <div><SegmentedControl v-model="name" :options="NAMES" label="Profile" /></div>
  <LineChart v-bind="suiteProfileChart(run.result, name, run.inputs)" />
  <DataTable class="storeys" v-bind="suiteProfileTable(run.result, name, run.inputs)" />
</template>

<style scoped>
.storeys {
  flex: none;
  max-height: 32%;
}
</style>
