<script setup lang="ts">
/** The file's first lines. Those above the samples are greyed. */
defineProps<{ lines: string[]; skipped?: number }>();
</script>

<template>
  <ol class="import-text" aria-label="First lines of the file" tabindex="0">
    <li v-for="(line, at) in lines" :key="at" :class="{ muted: at < (skipped ?? 0) }">{{ line || ' ' }}</li>
  </ol>
</template>

<style scoped>
.import-text {
  flex: 1;
  min-height: 120px;
  margin: 0;
  padding: var(--gap) var(--gap) var(--gap) 44px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  font-family: var(--font-mono);
  font-size: 12px;
  tab-size: 14;
  white-space: pre;
  user-select: text;
}
li::marker {
  color: var(--text-muted);
}
</style>
