<script setup lang="ts">
import { formatNumber } from '@shared/format';
import type { FieldPath } from '@shared/problems';
import { dequal } from 'dequal';
import { computed } from 'vue';
import { useProject } from '../project/store';
import AppButton from '../ui/AppButton.vue';
import FieldMessage from '../ui/FieldMessage.vue';
import FieldRow from '../ui/FieldRow.vue';
import NumberField from '../ui/NumberField.vue';
import { modelPeriods } from './periods';

const props = defineProps<{
  modelValue: [number, number] | undefined;
  /** A prop, as in `NumberField`. */
  'onUpdate:modelValue'?: (periods: [number, number]) => void;
  path?: FieldPath;
}>();
const store = useProject();
const offered = computed(() => modelPeriods(store.preview));
const set = (periods: [number, number]): void => props['onUpdate:modelValue']?.(periods);

function setEnd(end: number, period: number | undefined): void {
  const [from, to] = props.modelValue ?? offered.value ?? [period!, period!];
  set(end === 0 ? [period!, to] : [from, period!]);
}

/** One that belongs to the range, and so to neither end. */
const problem = computed(
  () => props.path && store.problemsAt(props.path).find(({ path }) => path.length === props.path!.length)?.message,
);
</script>

<template>
  <FieldRow v-for="(label, end) in ['From period', 'To period']" :key="label" :label="label">
    <NumberField
      :model-value="modelValue?.[end]"
      :path="path && [...path, end]"
      dimension="time"
      @update:model-value="setEnd(end, $event)"
    />
  </FieldRow>
  <FieldMessage :problem="problem" />
  <AppButton
    v-if="offered && !dequal(offered, modelValue)"
    :title="`The model’s first period is ${formatNumber(store.preview!.periods[0])} s`"
    @click="set(offered)"
  >
    Use 0.2 T₁ to 2 T₁
  </AppButton>
</template>
