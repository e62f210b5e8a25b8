<script setup lang="ts">
import DataTable from '../../ui/DataTable.vue';
import { shareTable, type SpectrumRun } from '@shared/presentation/results/spectra';

defineProps<{ run: SpectrumRun }>();
</script>

<template>
  <p class="hint">Each mode’s share of each output. Every column adds up to 100%.</p>
  <DataTable label="Shares of the modes" v-bind="shareTable(run)" />
</template>
