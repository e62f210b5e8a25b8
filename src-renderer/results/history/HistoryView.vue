<script setup lang="ts">
import IterationsTab from '../nonlinear/IterationsTab.vue';
import LoopsTab from '../nonlinear/LoopsTab.vue';
import { hasLoops } from '@shared/presentation/results/springs';
import YieldingTab from '../nonlinear/YieldingTab.vue';
import PlaybackTab from '../playback/PlaybackTab.vue';
import ResultTabs from '../ResultTabs.vue';
import { canYield } from '../run';
import StoreysTab from '../storeys/StoreysTab.vue';
import EnergyTab from './EnergyTab.vue';
import type { HistoryRun } from '@shared/presentation/results/histories';
import HistoriesTab from './HistoriesTab.vue';
import TablesTab from './TablesTab.vue';

defineProps<{ run: HistoryRun }>();
</script>

<template>
  <ResultTabs
    :run="run"
    :tabs="[
      { label: 'Histories', view: HistoriesTab, overlays: true },
      { label: 'Playback', view: PlaybackTab },
      run.result.storeys && { label: 'Storeys', view: StoreysTab, overlays: true },
      hasLoops(run.inputs.model) ? { label: 'Loops', view: LoopsTab, overlays: true } : undefined,
      canYield(run) ? { label: 'Yielding', view: YieldingTab } : undefined,
      { label: 'Tables', view: TablesTab },
      { label: 'Energy', view: EnergyTab, overlays: true },
      run.result.nonlinear && { label: 'Iterations', view: IterationsTab },
    ]"
  />
</template>
