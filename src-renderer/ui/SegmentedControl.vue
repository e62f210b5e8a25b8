<script setup lang="ts" generic="Value extends string | number">
import { useId } from 'vue';
import { useField } from './field';
import type { Option } from './options';

const props = defineProps<{ modelValue: Value; options: readonly Option<Value>[]; label?: string }>();
const emit = defineEmits<{ 'update:modelValue': [value: Value] }>();
const { attributes } = useField(props);
const name = useId();
</script>

<template>
  <div class="segmented" role="radiogroup" v-bind="attributes">
    <label v-for="option in options" :key="option.value">
      <input
        type="radio"
        :name="name"
        :checked="option.value === modelValue"
        @change="emit('update:modelValue', option.value)"
      />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  flex: none;
  height: var(--control-height);
  padding: 2px;
  border-radius: var(--radius);
  background: var(--surface-hover);
}
label {
  position: relative;
  display: flex;
  flex: auto;
  align-items: center;
  justify-content: center;
  padding: 0 9px;
  border-radius: 4px;
  color: var(--text-muted);
  white-space: nowrap;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: inherit;
  appearance: none;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--surface-raised);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}
</style>
