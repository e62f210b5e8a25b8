<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import type { FieldPath } from '@shared/problems';
import AppButton from '../../ui/AppButton.vue';
import { removeRow } from '../editing';

/** The stacked fields of one item of a list, side by side. A field of the class "wide" takes the spare room. */
defineProps<{ noun: string; list: FieldPath; row: number }>();
</script>

<template>
  <div class="load-row" role="group" :aria-label="`${noun} ${row + 1}`">
    <slot />
    <AppButton
      class="remove"
      variant="quiet"
      :icon="Trash2"
      :label="`Remove ${noun}`"
      @click="removeRow(noun, list, row)"
    />
  </div>
</template>

<style scoped>
.load-row {
  display: flex;
  align-items: flex-start;
  gap: var(--gap);
}
.load-row > :deep(div) {
  flex: 0 1 116px;
  min-width: 0;
}
.load-row > :deep(.wide) {
  flex: 1 1 150px;
}
.remove {
  margin: 26px 0 0 auto;
}
</style>
