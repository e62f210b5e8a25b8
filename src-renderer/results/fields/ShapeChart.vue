<script setup lang="ts">
import type { Project } from '@shared/project/project';
import type { NodalField } from '@shared/results';
import LineChart from '../../ui/charts/LineChart.vue';
import { shapeProfile } from '@shared/presentation/results/shapes';

/** For a model given as matrices, which has no drawing. `reach` holds the axis still while the shape changes. */
defineProps<{ project: Project; displacement: NodalField; label: string; reach?: number }>();
</script>

<template>
  <LineChart
    :label="label"
    :x-axis="{ title: 'Relative displacement', unit: project.units.length, min: reach && -reach, max: reach }"
    v-bind="shapeProfile({ name: label }, Array.from(displacement.x ?? []), project)"
  />
</template>
