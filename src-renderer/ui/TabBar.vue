<script setup lang="ts" generic="Value extends string">
import { TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import type { Option } from './options';

defineProps<{ modelValue: Value; options: readonly Option<Value>[]; label?: string }>();
const emit = defineEmits<{ 'update:modelValue': [value: Value] }>();
</script>

<template>
  <TabsRoot class="tab-bar" :model-value="modelValue" @update:model-value="emit('update:modelValue', $event as Value)">
    <TabsList class="tabs" :aria-label="label">
      <TabsTrigger v-for="option in options" :key="option.value" class="tab" :value="option.value">
        {{ option.label }}
      </TabsTrigger>
    </TabsList>
    <slot />
  </TabsRoot>
</template>

<style scoped>
.tab-bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--gap);
  border-bottom: 1px solid var(--border);
}
.tabs {
  display: flex;
  flex: 1;
}
.tab {
  height: 32px;
  padding: 0 12px;
  border: 0;
  outline-offset: -3px;
  background: none;
  color: var(--text-muted);
  white-space: nowrap;
  cursor: pointer;
}
.tab:hover {
  color: var(--text);
}
.tab[data-state='active'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
</style>
