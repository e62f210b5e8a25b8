<script setup lang="ts">
import { computed } from 'vue';
import type { ReferenceLine } from '@shared/presentation/charts/chart';
import LineChart from '../../ui/charts/LineChart.vue';
import { type TableColumn } from '@shared/tables';
import DataTable from '../../ui/DataTable.vue';
import type { MotionTabProps } from '../motion';
import { useMotionViewing } from '../viewing';
import { measureRows, overlaidChart } from './histories';

const HUSID = { axis: { title: 'Arias intensity', unit: '%', min: 0, max: 100, interval: 25 }, factor: 100 };
const SHARES = [5, 75, 95].map((value): ReferenceLine => ({ axis: 'y', value, label: `${value}%` }));

const props = defineProps<MotionTabProps>();
const viewing = useMotionViewing();
const columns = computed((): TableColumn[] => [
  { title: 'Measure', align: 'left' },
  ...(props.original ? ['Original', 'Processed', 'Change'] : ['Value']).map((title) => ({ title })),
]);
const husid = computed(() => overlaidChart('Husid plot', props, (of) => of.kinematics.husid, HUSID, false));
</script>

<template>
  <DataTable class="table" label="All measures" :columns="columns" :rows="measureRows(motion, original, viewing.inG)" />
  <LineChart v-bind="husid" :references="SHARES" zoomable />
</template>

<style scoped>
.table {
  flex: none;
}
.table :deep(td) {
  padding-block: 2px;
}
</style>
