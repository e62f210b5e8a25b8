<script setup lang="ts">
import { Plus } from '@lucide/vue';
import type { Output } from '@shared/project/outputs';
import { outputsOf, probeKey } from '@shared/project/probes';
import { computed } from 'vue';
import { uniqueId } from '../../project/names';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import PanelSection from '../../ui/PanelSection.vue';
import { kindOf } from '../kinds';

const store = useProject();

/** Each set, less what is already there. */
const sets = computed(() => {
  const { model } = store.project;
  const present = new Set(outputsOf(store.project).map(probeKey));
  const all: Record<string, Output[]> = {
    ...kindOf(model).outputSets(model),
    'Base shear': [{ id: 'base-shear', quantity: 'base-shear', direction: 'x' }],
  };
  return Object.entries(all).map(([title, outputs]) => ({
    title,
    missing: outputs.filter((output) => !present.has(probeKey(output))),
  }));
});

function add(missing: Output[]): void {
  const outputs = [...outputsOf(store.project)];
  for (const output of missing) outputs.push({ ...output, id: uniqueId(output.id, outputs) });
  store.edit('Add outputs', (draft) => (draft.outputs = outputs));
}
</script>

<template>
  <PanelSection title="Outputs">
    <p class="muted">
      Outputs are the peaks that a summary lists, and that an automatic time step is made to settle. A frequency
      response gives only these. Other results reach every part of the model without them.
    </p>
  </PanelSection>
  <PanelSection title="Add a set">
    <AppButton
      v-for="{ title, missing } in sets"
      :key="title"
      class="set"
      :icon="Plus"
      :disabled="missing.length === 0"
      @click="add(missing)"
    >
      {{ title }}
    </AppButton>
  </PanelSection>
</template>

<style scoped>
button.set {
  justify-content: flex-start;
}
</style>
