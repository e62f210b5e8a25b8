<script setup lang="ts">
import StoredTablesTab from '../fields/StoredTablesTab.vue';
import YieldingTab from '../nonlinear/YieldingTab.vue';
import ResultTabs from '../ResultTabs.vue';
import StoreysTab from '../storeys/StoreysTab.vue';
import type { PushoverRun } from './capacity';
import CapacityTab from './CapacityTab.vue';
import PushedShapeTab from './PushedShapeTab.vue';

defineProps<{ run: PushoverRun }>();
</script>

<template>
  <ResultTabs
    :run="run"
    :tabs="[
      { label: 'Capacity', view: CapacityTab, overlays: true },
      { label: 'Yielding', view: YieldingTab },
      run.result.storeys && { label: 'Storeys', view: StoreysTab, overlays: true },
      { label: 'Outputs and shape', view: PushedShapeTab },
      { label: 'Tables', view: StoredTablesTab },
    ]"
  />
</template>
