<script setup lang="ts">
import type { Component } from 'vue';

const { variant = 'normal', type = 'button' } = defineProps<{
  variant?: 'normal' | 'primary' | 'quiet';
  type?: 'button' | 'submit';
  icon?: Component;
  /** The tooltip and accessible name of a button that shows only its icon. */
  label?: string;
}>();
</script>

<template>
  <button
    :type="type"
    class="button"
    :class="[variant, { square: !$slots.default }]"
    :title="label"
    :aria-label="label"
  >
    <component :is="icon" v-if="icon" :size="15" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 10px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface-raised);
  white-space: nowrap;
  cursor: pointer;
}
.square {
  width: var(--control-height);
  padding: 0;
}
.quiet {
  border-color: transparent;
  background: none;
}
.button:hover:enabled {
  background-image: linear-gradient(var(--surface-hover), var(--surface-hover));
}
.primary {
  border-color: var(--accent);
  outline-offset: 1px;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 550;
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>
