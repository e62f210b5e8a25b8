<script setup lang="ts">
import type { Fact } from '@shared/tables';

defineProps<{ facts: Fact[] }>();
</script>

<template>
  <dl class="fact-list">
    <template v-for="[name, text] in facts" :key="name">
      <template v-if="text">
        <dt class="muted">{{ name }}</dt>
        <dd>{{ text }}</dd>
      </template>
    </template>
  </dl>
</template>

<style scoped>
.fact-list {
  display: grid;
  grid-template-columns: minmax(84px, 42%) minmax(0, 1fr);
  gap: 3px var(--gap);
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
}
</style>
