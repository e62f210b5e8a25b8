<script setup lang="ts" generic="Value extends string | number | boolean | undefined">
import type { FieldPath } from '@shared/problems';
import { computed } from 'vue';
import { useField } from './field';
import FieldMessage from './FieldMessage.vue';
import type { Option } from './options';

const props = defineProps<{
  modelValue: Value;
  options: readonly Option<Value>[];
  label?: string;
  path?: FieldPath;
  placeholder?: string;
  disabled?: boolean;
}>();
const emit = defineEmits<{ 'update:modelValue': [value: Value] }>();

const { problem, attributes } = useField(props);
const known = computed(() => props.options.some(({ value }) => value === props.modelValue));

function choose(event: Event): void {
  const chosen = props.options.find(({ value }) => String(value) === (event.target as HTMLSelectElement).value);
  if (chosen) emit('update:modelValue', chosen.value);
}
</script>

<template>
  <div class="select-field">
    <select
      class="control"
      :class="{ invalid: problem }"
      v-bind="attributes"
      :value="String(modelValue)"
      :disabled="disabled"
      @change="choose"
    >
      <option v-if="!known" :value="String(modelValue)" disabled>{{ modelValue || placeholder || 'Choose…' }}</option>
      <option v-for="option in options" :key="String(option.value)" :value="String(option.value)">
        {{ option.label }}
      </option>
    </select>
    <FieldMessage :problem="problem" />
  </div>
</template>

<style scoped>
.select-field {
  min-width: 0;
}
select.control {
  padding: 0 3px;
  text-overflow: ellipsis;
}
</style>
