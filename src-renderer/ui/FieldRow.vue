<script setup lang="ts">
import { computed, provide } from 'vue';
import { FIELD_LABEL } from './field';
import FieldMessage from './FieldMessage.vue';

const props = defineProps<{
  label: string;
  hint?: string;
  /** For a problem that the control inside does not show by itself. */
  problem?: string;
  /** Puts the label above the control. */
  stacked?: boolean;
}>();

provide(
  FIELD_LABEL,
  computed(() => props.label),
);

function focusControl(event: MouseEvent): void {
  const row = (event.currentTarget as HTMLElement).parentElement;
  row?.querySelector<HTMLElement>('input, select, textarea, button')?.focus();
}
</script>

<template>
  <div class="field-row" :class="{ stacked }">
    <span class="label muted" @click="focusControl">{{ label }}</span>
    <div class="content">
      <slot />
      <FieldMessage :problem="problem" />
      <p v-if="hint" class="hint">{{ hint }}</p>
    </div>
  </div>
</template>

<style scoped>
.field-row {
  display: grid;
  grid-template-columns: var(--label-width, minmax(84px, 38%)) minmax(0, 1fr);
  gap: 0 var(--gap);
}
.stacked {
  grid-template-columns: minmax(0, 1fr);
}
.label {
  padding: 4px 0;
  line-height: 18px;
  cursor: default;
}
.content {
  display: flex;
  flex-direction: column;
  justify-content: center;
  overflow-wrap: anywhere;
}
.hint {
  margin-top: 3px;
  line-height: 1.35;
}
.content:has([role='alert']) > .hint {
  display: none;
}
</style>
