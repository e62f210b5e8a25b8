<script setup lang="ts">
import { analysisOf } from '@shared/presentation/results/run';
import { peakUnits } from '@shared/presentation/results/studies/runs';
import { sweepChart } from '@shared/presentation/results/studies/sweep';
import type { Sweep } from '@shared/project/studies';
import type { SweepResult } from '@shared/results';
import { computed, ref } from 'vue';
import LineChart from '../ui/charts/LineChart.vue';
import { plainOptions } from '../ui/options';
import SelectField from '../ui/SelectField.vue';
import type { ShownStudy } from './study-run';

const props = defineProps<{ run: ShownStudy<SweepResult> }>();
const chosen = ref<string>();
const outputs = computed(() => [...peakUnits(props.run.result).keys()]);
const output = computed(() => chosen.value ?? outputs.value[0] ?? '');
const chart = computed(() => sweepChart(analysisOf(props.run) as Sweep, props.run.result, output.value));
</script>

<template>
  <div class="row">
    <SelectField
      label="Output"
      :model-value="output"
      :options="plainOptions(outputs)"
      @update:model-value="chosen = $event"
    />
  </div>
  <LineChart v-bind="chart" />
</template>
