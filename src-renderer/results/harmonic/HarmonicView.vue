<script setup lang="ts">
import ResultTabs, { type ResultTab } from '../ResultTabs.vue';
import BodeTab from './BodeTab.vue';
import type { HarmonicRun } from '@shared/presentation/results/harmonic';
import ValuesTab from './ValuesTab.vue';

const TABS: ResultTab[] = [
  { label: 'Bode plot', view: BodeTab, overlays: true },
  { label: 'Values', view: ValuesTab },
];

defineProps<{ run: HarmonicRun }>();
</script>

<template>
  <ResultTabs :run="run" :tabs="TABS" />
</template>
