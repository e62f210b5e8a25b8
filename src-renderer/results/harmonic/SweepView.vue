<script setup lang="ts">
import ResultTabs, { type ResultTab } from '../ResultTabs.vue';
import BodeTab from './BodeTab.vue';
import type { SweepRun } from '@shared/presentation/results/sweeps';
import ValuesTab from './ValuesTab.vue';

const TABS: ResultTab[] = [
  { label: 'Bode plot', view: BodeTab, overlays: true },
  { label: 'Values', view: ValuesTab },
];

defineProps<{ run: SweepRun }>();
</script>

<template>
  <ResultTabs :run="run" :tabs="TABS" />
</template>
