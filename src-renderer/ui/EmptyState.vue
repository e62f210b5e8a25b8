<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ title: string; /** What to do next. */ text?: string; icon?: Component }>();
</script>

<template>
  <div class="empty-state">
    <component :is="icon" v-if="icon" class="muted" :size="28" :stroke-width="1.5" aria-hidden="true" />
    <h3>{{ title }}</h3>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty-state {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: var(--gap);
  padding: 24px;
  text-align: center;
}
h3 {
  font-size: 14px;
  font-weight: 600;
}
p {
  max-width: 420px;
}
</style>
