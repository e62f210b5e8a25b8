<script setup lang="ts" generic="Value extends number | undefined">
import type { FieldPath } from '@shared/problems';
import type { Dimension, Units } from '@shared/units';
import { computed, ref, watch } from 'vue';
import { useDrafts, type Draft } from '../project/drafts';
import { useProject } from '../project/store';
import { useField } from './field';
import FieldMessage from './FieldMessage.vue';
import { onCommitFields, trackEdit } from './pending-edits';
import { exactText, readQuantity, shortText, unitOf, type QuantityKind, type Reading } from './quantity/quantity';

const props = defineProps<{
  modelValue: Value;
  /** A prop, not an event: an event is lost if the field has gone by the time its text is worked out. */
  'onUpdate:modelValue'?: (value: Value) => void;
  dimension?: Dimension;
  /** The project's, by default. */
  units?: Units;
  /** The value is a fraction, shown as a percentage; or an acceleration held in g. */
  shownAs?: '%' | 'g';
  integer?: boolean;
  /** An empty field then gives undefined. */
  optional?: boolean;
  /** Returns why the value cannot be taken. For fields outside the project, which the engine does not check. */
  validate?: (value: number) => string | undefined;
  path?: FieldPath;
  label?: string;
  placeholder?: string;
  disabled?: boolean;
}>();

const store = useProject();
const drafts = useDrafts();
const kind = computed<QuantityKind>(() => ({
  dimension: props.dimension ?? 'none',
  units: props.units ?? store.project.units,
  shownAs: props.shownAs,
  integer: props.integer,
}));

const typed = ref<string>();
const focused = ref(false);
const note = ref<string>();
const localDraft = ref<Draft>();
const draft = computed({
  get: () => (props.path ? drafts.at(props.path) : localDraft.value),
  set: (next) => (props.path ? drafts.set(props.path, next) : (localDraft.value = next)),
});
const { problem, attributes } = useField(props, () => draft.value?.message);
const text = computed(
  () => typed.value ?? draft.value?.text ?? (focused.value ? exactText : shortText)(props.modelValue, kind.value),
);

let reading: string | undefined;
let taken: number | undefined;

async function read(entered: string): Promise<Reading | { value: undefined; note?: undefined }> {
  if (props.optional && entered.trim() === '') return { value: undefined };
  const result = await readQuantity(entered, kind.value);
  const refusal = 'value' in result && props.validate?.(result.value);
  return refusal ? { problem: refusal } : result;
}

async function take(entered: string): Promise<void> {
  reading = entered;
  const result = await read(entered);
  if (reading !== entered) return;
  reading = undefined;
  if (typed.value === entered) typed.value = undefined;
  if ('problem' in result) {
    draft.value = { text: entered, message: result.problem, place: String(attributes.value['aria-label']) };
    return;
  }
  draft.value = undefined;
  note.value = result.note;
  taken = result.value;
  if (result.value !== props.modelValue) props['onUpdate:modelValue']?.(result.value as Value);
}

function commit(): void {
  if (typed.value !== undefined && typed.value !== reading) void trackEdit(take(typed.value));
}

function revert(event: KeyboardEvent): void {
  // The first Escape belongs to the field, and only the next one to a dialog around it.
  if (typed.value !== undefined || draft.value) event.stopPropagation();
  typed.value = draft.value = note.value = reading = undefined;
}

function enter(event: FocusEvent): void {
  focused.value = true;
  const input = event.target as HTMLInputElement;
  input.value = text.value;
  input.select();
}

function leave(): void {
  focused.value = false;
  commit();
}

watch(
  () => props.modelValue,
  (value) => {
    if (value !== taken) note.value = localDraft.value = undefined;
  },
);
onCommitFields(commit, () => typed.value !== undefined);
</script>

<template>
  <div class="number-field">
    <label class="control" :class="{ invalid: problem }">
      <input
        v-bind="attributes"
        :value="text"
        :placeholder="placeholder"
        :disabled="disabled"
        :data-typing="typed !== undefined"
        spellcheck="false"
        autocomplete="off"
        @input="typed = ($event.target as HTMLInputElement).value"
        @focus="enter"
        @blur="leave"
        @keydown.enter="commit"
        @keydown.esc="revert"
      />
      <span class="unit hint" aria-hidden="true">{{ unitOf(kind) }}</span>
    </label>
    <FieldMessage :problem="problem" :note="note" />
  </div>
</template>

<style scoped>
.number-field {
  min-width: 0;
}
.control {
  display: flex;
  align-items: center;
  gap: 5px;
}
input {
  flex: 1;
  width: 100%;
  min-width: 0;
  padding: 0;
  border: 0;
  outline: none;
  background: none;
  font-variant-numeric: tabular-nums;
}
.unit {
  white-space: nowrap;
}
</style>
