<script setup lang="ts">
import { formatNumber, plural } from '@shared/format';
import type { SamplesSignal } from '@shared/project/signals';
import { dequal } from 'dequal';
import { computed, ref } from 'vue';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import FieldMessage from '../../ui/FieldMessage.vue';
import { readSamples } from './pasted-samples';

const props = defineProps<{ signal: SamplesSignal; index: number }>();
const emit = defineEmits<{ close: [] }>();
const store = useProject();

const text = ref(props.signal.values.join('\n'));
const reading = computed(() => readSamples(text.value));
const message = computed(() => {
  if ('problem' in reading.value) return reading.value;
  const { values, dt } = reading.value;
  const step = dt ? `${formatNumber(dt)} s, from the first column` : `${formatNumber(props.signal.dt)} s`;
  return { note: `${plural(values.length, 'sample')} at ${step}.` };
});

function apply(): void {
  if ('problem' in reading.value) return;
  const { values, dt = props.signal.dt } = reading.value;
  store.edit('Edit samples', (draft) => {
    const signal = draft.signals![props.index] as SamplesSignal;
    signal.dt = dt;
    if (dequal(values, props.signal.values)) return;
    signal.values = values;
    // Other numbers are no longer that record.
    delete signal.source;
  });
  emit('close');
}
</script>

<template>
  <AppDialog
    open
    :title="`Samples of ${signal.id}`"
    description="One value a line, from t = 0. Or paste two columns: evenly spaced times, and values."
    @update:open="emit('close')"
  >
    <textarea v-model="text" class="control samples" aria-label="Samples" spellcheck="false" />
    <FieldMessage v-bind="message" />
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="'problem' in reading" @click="apply">Apply</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.samples {
  height: 300px;
  padding: 6px 8px;
  font-family: var(--font-mono);
  resize: none;
}
</style>
