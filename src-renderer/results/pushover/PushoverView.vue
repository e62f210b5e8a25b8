<script setup lang="ts">
import StoredTablesTab from '../fields/StoredTablesTab.vue';
import YieldingTab from '../nonlinear/YieldingTab.vue';
import PlaybackTab from '../playback/PlaybackTab.vue';
import ResultTabs from '../ResultTabs.vue';
import StoreysTab from '../storeys/StoreysTab.vue';
import type { PushoverRun } from '@shared/presentation/results/capacity';
import CapacityTab from './CapacityTab.vue';
import PushedOutputsTab from './PushedOutputsTab.vue';

defineProps<{ run: PushoverRun }>();
</script>

<template>
  <ResultTabs
    :run="run"
    :tabs="[
      { label: 'Capacity', view: CapacityTab, overlays: true },
      { label: 'Playback', view: PlaybackTab },
      { label: 'Yielding', view: YieldingTab },
      run.result.storeys && { label: 'Storeys', view: StoreysTab, overlays: true },
      { label: 'Outputs', view: PushedOutputsTab },
      { label: 'Tables', view: StoredTablesTab },
    ]"
  />
</template>
