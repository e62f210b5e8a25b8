<script setup lang="ts">
import type { ModalResult, ResponseSpectrumResult } from '@shared/results';
import { computed, ref } from 'vue';
import DataTable from '../../ui/DataTable.vue';
import type { FinishedRun } from '@shared/presentation/results/run';
import { figureOf } from '../stage/figure';
import ModeDrawing from './ModeDrawing.vue';
import ModeProfiles from './ModeProfiles.vue';
import { modeTable } from '@shared/presentation/results/modes';

const props = defineProps<{ run: FinishedRun<ModalResult | ResponseSpectrumResult> }>();
const selected = ref(0);
const modes = computed(() => (props.run.result.type === 'modal' ? props.run.result : props.run.result.modes));
const figure = computed(() => figureOf(props.run.inputs.model));
const table = computed(() => modeTable(modes.value, props.run.inputs.units));
</script>

<template>
  <DataTable
    class="modes"
    :class="{ wide: run.inputs.model.kind === 'plane' }"
    label="Modes"
    v-bind="table"
    :selected="selected"
    @select="selected = $event"
  />
  <div class="shapes">
    <ModeDrawing v-if="figure" :run-id="run.id" :figure="figure" :modes="modes" :selected="selected" />
    <ModeProfiles
      v-if="run.inputs.model.kind !== 'plane'"
      class="profiles"
      :run="run"
      :modes="modes"
      :selected="selected"
      :count="figure ? 2 : 3"
    />
  </div>
  <p class="hint">
    Select a mode to see its shape, whose size and pace are arbitrary. Γ is φᵀMι for φᵀMφ = 1. Shares are of the free
    mass.
  </p>
</template>

<style scoped>
.modes {
  flex: none;
  max-height: 38%;
}
.shapes {
  display: flex;
  flex: 1;
}
.shapes > .profiles {
  flex: 1.6;
}
.wide :deep(th),
.wide :deep(td) {
  font-size: var(--text-small);
  padding-inline: 4px;
}
.wide :deep(tr > :last-child) {
  padding-right: 20px;
}
</style>
