<script setup lang="ts">
import StoredTablesTab from '../fields/StoredTablesTab.vue';
import ResultTabs from '../ResultTabs.vue';
import StoreysTab from '../storeys/StoreysTab.vue';
import type { StaticRun } from '@shared/presentation/results/statics';
import StaticShapeTab from './StaticShapeTab.vue';

defineProps<{ run: StaticRun }>();
</script>

<template>
  <ResultTabs
    :run="run"
    :tabs="[
      { label: 'Outputs and shape', view: StaticShapeTab },
      { label: 'Tables', view: StoredTablesTab },
      run.result.storeys && { label: 'Storeys', view: StoreysTab, overlays: true },
    ]"
  />
</template>
