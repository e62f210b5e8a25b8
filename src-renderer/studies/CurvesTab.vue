<script setup lang="ts">
import { idaChart } from '@shared/presentation/results/studies/ida';
import { idaOf } from '@shared/presentation/results/studies/tables';
import type { IdaResult } from '@shared/results';
import LineChart from '../ui/charts/LineChart.vue';
import type { ShownStudy } from './study-run';

defineProps<{ run: ShownStudy<IdaResult> }>();
</script>

<template>
  <LineChart v-bind="idaChart(idaOf(run.inputs, run.result), run.result)" />
  <p class="hint">
    A faint line is one motion, and it goes flat where the structure collapses. The others show the intensity by which
    16, 50 and 84% of the motions reach each drift.
  </p>
</template>
