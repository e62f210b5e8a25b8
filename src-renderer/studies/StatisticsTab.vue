<script setup lang="ts">
import { statisticsTable } from '@shared/presentation/results/studies/suite';
import type { SuiteResult } from '@shared/results';
import DataTable from '../ui/DataTable.vue';
import type { ShownStudy } from './study-run';

defineProps<{ run: ShownStudy<SuiteResult> }>();
</script>

<template>
  <DataTable v-bind="statisticsTable(run.result)" />
  <p class="hint">
    Of each output’s peak, over the runs that reached their end. Percentiles are linear between the sorted peaks.
  </p>
</template>
