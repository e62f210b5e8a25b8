<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <section class="panel-section" :aria-label="title">
    <header class="row">
      <h3 class="spacer">{{ title }}</h3>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
.panel-section {
  display: flex;
  flex-direction: column;
  gap: 6px;
  min-width: 0;
  padding: 8px 14px 14px;
}
.panel-section + .panel-section {
  border-top: 1px solid var(--border);
}
header {
  flex: none;
  gap: var(--gap-small);
  min-height: var(--control-height);
}
h3 {
  font-size: var(--text-normal);
  font-weight: 600;
}
</style>
