<script setup lang="ts">
import StoredTablesTab from '../fields/StoredTablesTab.vue';
import ModalView from '../modal/ModalView.vue';
import ResultTabs from '../ResultTabs.vue';
import { hasDrawing } from '../stage/showing';
import StoredStage from '../stage/StoredStage.vue';
import StoreysTab from '../storeys/StoreysTab.vue';
import PeaksTab from './PeaksTab.vue';
import SharesTab from './SharesTab.vue';
import type { SpectrumRun } from '@shared/presentation/results/spectra';
import SpectrumTab from './SpectrumTab.vue';

defineProps<{ run: SpectrumRun }>();
</script>

<template>
  <ResultTabs
    :run="run"
    :tabs="[
      { label: 'Peaks', view: PeaksTab, overlays: true },
      hasDrawing(run) ? { label: 'Drawing', view: StoredStage } : undefined,
      { label: 'Shares', view: SharesTab },
      { label: 'Spectrum', view: SpectrumTab },
      { label: 'Modes', view: ModalView },
      run.result.storeys && { label: 'Storeys', view: StoreysTab, overlays: true },
      { label: 'Tables', view: StoredTablesTab },
    ]"
  />
</template>
