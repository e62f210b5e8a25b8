<script setup lang="ts">
import type { FieldPath } from '@shared/problems';
import { ref, watch } from 'vue';
import { useField } from './field';
import FieldMessage from './FieldMessage.vue';
import { onCommitFields } from './pending-edits';

const props = defineProps<{
  modelValue: string | undefined;
  label?: string;
  path?: FieldPath;
  placeholder?: string;
  multiline?: boolean;
  monospace?: boolean;
  /** Returns why the text cannot be taken. It then stays in the field. */
  validate?: (text: string) => string | undefined;
}>();
/** On Enter or on leaving the field, so that one change is one step of undo. */
const emit = defineEmits<{ 'update:modelValue': [text: string] }>();

const typed = ref<string>();
const refusal = ref<string>();
const { problem, attributes } = useField(props, () => refusal.value);

function revert(): void {
  typed.value = refusal.value = undefined;
}

function commit(): void {
  const text = typed.value;
  if (text === undefined) return;
  if (text !== (props.modelValue ?? '')) {
    refusal.value = props.validate?.(text);
    if (refusal.value) return;
    emit('update:modelValue', text);
  }
  revert();
}

watch(() => props.modelValue, revert);
onCommitFields(commit, () => typed.value !== undefined);
</script>

<template>
  <div class="text-field">
    <component
      :is="multiline ? 'textarea' : 'input'"
      class="control"
      :class="{ invalid: problem, monospace }"
      v-bind="attributes"
      :value="typed ?? modelValue ?? ''"
      :placeholder="placeholder"
      :data-typing="typed !== undefined"
      spellcheck="false"
      autocomplete="off"
      @input="typed = $event.target.value"
      @blur="commit"
      @keydown.enter="multiline || commit()"
      @keydown.esc="revert"
    />
    <FieldMessage :problem="problem" />
  </div>
</template>

<style scoped>
.text-field {
  min-width: 0;
}
textarea.control {
  display: block;
  height: 84px;
  padding-block: 4px;
  resize: vertical;
}
.monospace {
  font-family: var(--font-mono);
}
</style>
