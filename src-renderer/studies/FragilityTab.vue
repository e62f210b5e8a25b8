<script setup lang="ts">
import { fragilityChart, fragilityTable } from '@shared/presentation/results/studies/ida';
import { idaOf } from '@shared/presentation/results/studies/tables';
import type { IdaResult } from '@shared/results';
import { computed } from 'vue';
import LineChart from '../ui/charts/LineChart.vue';
import DataTable from '../ui/DataTable.vue';
import type { ShownStudy } from './study-run';

const props = defineProps<{ run: ShownStudy<IdaResult> }>();
const ida = computed(() => idaOf(props.run.inputs, props.run.result));
</script>

<template>
  <DataTable class="fits" v-bind="fragilityTable(ida, run.result)" />
  <LineChart v-bind="fragilityChart(ida, run.result)" />
  <p class="hint">
    Lognormal curves of greatest likelihood, with a point for each motion. β is the scatter from motion to motion alone,
    not that of the model.
  </p>
</template>

<style scoped>
.fits {
  flex: none;
}
</style>
