<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };
const { kind = 'info' } = defineProps<{ kind?: 'info' | 'success' | 'warning' | 'error' }>();
</script>

<template>
  <div class="notice" :class="kind" :role="kind === 'error' ? 'alert' : 'status'">
    <component :is="ICONS[kind]" class="icon" :size="15" aria-hidden="true" />
    <div class="text"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--accent);
  display: flex;
  flex: none;
  align-items: flex-start;
  gap: var(--gap);
  padding: 4px 6px 4px 10px;
  border-radius: var(--radius);
  background: var(--accent-soft);
}
.success {
  --tone: var(--success);
  background: var(--success-soft);
}
.warning {
  --tone: var(--warning);
  background: var(--warning-soft);
}
.error {
  --tone: var(--danger);
  background: var(--danger-soft);
}
.icon {
  margin-top: 6px;
  color: var(--tone);
}
.text {
  flex: 1;
  min-width: 0;
  padding: 4px 0;
  line-height: 18px;
  overflow-wrap: anywhere;
}
</style>
