<script setup lang="ts">
import ResultTabs from '../ResultTabs.vue';
import StoreysTab from '../storeys/StoreysTab.vue';
import EnergyTab from './EnergyTab.vue';
import type { HistoryRun } from './histories';
import HistoriesTab from './HistoriesTab.vue';
import ShapeTab from './ShapeTab.vue';
import TablesTab from './TablesTab.vue';

defineProps<{ run: HistoryRun }>();
</script>

<template>
  <ResultTabs
    :run="run"
    :tabs="[
      { label: 'Histories', view: HistoriesTab, overlays: true },
      run.result.storeys && { label: 'Storeys', view: StoreysTab, overlays: true },
      { label: 'Shape', view: ShapeTab },
      { label: 'Tables', view: TablesTab },
      { label: 'Energy', view: EnergyTab, overlays: true },
    ]"
  />
</template>
