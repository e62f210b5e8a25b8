<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '../project/store';
import { ANALYSIS_TYPES } from './types';

const props = defineProps<{ index: number }>();
const store = useProject();
const analysis = computed(() => store.project.analyses![props.index]);
</script>

<template>
  <div class="form"><component :is="ANALYSIS_TYPES[analysis.type].form" :analysis="analysis" :index="index" /></div>
</template>

<style scoped>
.form:has(.table-and-chart) {
  max-width: 860px;
}
</style>
