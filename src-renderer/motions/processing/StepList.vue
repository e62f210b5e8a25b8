<script setup lang="ts">
import { ArrowDown, ArrowUp, Plus, X } from '@lucide/vue';
import type { FieldPath } from '@shared/problems';
import { STEP_TITLES, type Step } from '@shared/project/processing';
import type { Signal } from '@shared/project/signals';
import { computed } from 'vue';
import { removeRow } from '../../analyses/editing';
import { useProject } from '../../project/store';
import ActionMenu from '../../ui/ActionMenu.vue';
import AppButton from '../../ui/AppButton.vue';
import FieldMessage from '../../ui/FieldMessage.vue';
import PanelSection from '../../ui/PanelSection.vue';
import StepFields from './StepFields.vue';
import { addStep, setSteps } from './steps';

const props = defineProps<{ signal: Signal; index: number }>();
const store = useProject();
const steps = computed(() => props.signal.processing ?? []);
const list = computed((): FieldPath => ['signals', props.index, 'processing']);

const actions = (Object.keys(STEP_TITLES) as Step['type'][]).map((type) => ({
  label: STEP_TITLES[type],
  run: () => addStep(props.signal, type),
}));

/** One that belongs to the step as a whole, and so to none of its fields. */
const problemOf = (row: number): string | undefined =>
  store.problemsAt([...list.value, row]).find(({ path }) => path.length === list.value.length + 1)?.message;

function move(row: number, to: number): void {
  setSteps('Move step', props.index, steps.value.with(row, steps.value[to]).with(to, steps.value[row]));
}
</script>

<template>
  <PanelSection title="Processing">
    <template #actions><ActionMenu :icon="Plus" label="Add step" :actions="actions" /></template>
    <p v-if="steps.length === 0" class="hint">
      Press + to trim, filter, correct or scale it. The steps apply in order, and the original stays as it is.
    </p>
    <div
      v-for="(step, row) in steps"
      :key="`${row} ${step.type}`"
      class="step"
      role="group"
      :aria-label="`Step ${row + 1}: ${STEP_TITLES[step.type]}`"
    >
      <div class="row title">
        <span class="spacer truncate">{{ row + 1 }}. {{ STEP_TITLES[step.type] }}</span>
        <AppButton variant="quiet" :icon="ArrowUp" label="Move up" :disabled="row === 0" @click="move(row, row - 1)" />
        <AppButton
          variant="quiet"
          :icon="ArrowDown"
          label="Move down"
          :disabled="row === steps.length - 1"
          @click="move(row, row + 1)"
        />
        <AppButton variant="quiet" :icon="X" label="Remove step" @click="removeRow('step', list, row)" />
      </div>
      <StepFields :step="step" :path="[...list, row]" :signal-id="signal.id" />
      <FieldMessage :problem="problemOf(row)" />
    </div>
  </PanelSection>
</template>

<style scoped>
.step {
  display: flex;
  flex-direction: column;
  gap: var(--gap-small);
  padding: 4px 8px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-raised);
}
.title {
  --control-height: 22px;
  gap: 0;
  font-weight: 500;
}
</style>
