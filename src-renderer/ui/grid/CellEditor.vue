<script setup lang="ts">
import { onMounted, computed, ref, useId, useTemplateRef } from 'vue';
import { onCommitFields } from '../pending-edits';
import type { GridColumn } from './source';

defineOptions({ inheritAttrs: false });
const props = defineProps<{
  column: GridColumn;
  initial: string;
  /** Typing began by replacing the cell, so the left and right arrows leave it, as in a spreadsheet. */
  replacing: boolean;
}>();
/** `text` is undefined when the edit is given up. `key` is the key that ended it. */
const emit = defineEmits<{ done: [text: string | undefined, key?: KeyboardEvent] }>();

const text = ref(props.initial);
const field = useTemplateRef<HTMLInputElement | HTMLSelectElement>('field');
const listId = useId();
const suggestions = computed(() => (props.column.type === 'text' ? props.column.suggestions : undefined));
let ended = false;

function end(result: string | undefined, key?: KeyboardEvent): void {
  if (ended) return;
  ended = true;
  emit('done', result, key);
}

function onKey(event: KeyboardEvent): void {
  const arrows = props.column.type === 'choice' ? [] : ['ArrowUp', 'ArrowDown'];
  const leaving = ['Enter', 'Tab', 'Escape', ...arrows, ...(props.replacing ? ['ArrowLeft', 'ArrowRight'] : [])];
  if (!leaving.includes(event.key) || event.ctrlKey || event.metaKey || event.isComposing) return;
  event.preventDefault();
  end(event.key === 'Escape' ? undefined : text.value, event);
}

onMounted(() => {
  field.value?.focus();
  if (field.value instanceof HTMLSelectElement && navigator.userActivation?.isActive) field.value.showPicker?.();
});
onCommitFields(
  () => end(text.value),
  () => true,
);
</script>

<template>
  <datalist v-if="suggestions" :id="listId">
    <option v-for="suggestion in suggestions" :key="suggestion" :value="suggestion" />
  </datalist>
  <select
    v-if="column.type === 'choice'"
    ref="field"
    v-model="text"
    v-bind="$attrs"
    class="cell-editor"
    :aria-label="column.title"
    @change="end(text)"
    @keydown="onKey"
    @blur="end(text)"
  >
    <option v-for="option in column.options" :key="option.value">{{ option.label }}</option>
  </select>
  <input
    v-else
    ref="field"
    v-model="text"
    class="cell-editor"
    v-bind="$attrs"
    :class="column.type"
    :list="suggestions && listId"
    :aria-label="column.title"
    data-typing="true"
    spellcheck="false"
    @keydown="onKey"
    @blur="end(text)"
  />
</template>

<style scoped>
.cell-editor {
  position: absolute;
  z-index: 1;
  padding: 0 8px;
  border: 0;
  outline-offset: -2px;
  background: var(--surface-raised);
}
.number {
  text-align: right;
}
</style>
