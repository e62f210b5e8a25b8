<script setup lang="ts">
defineProps<{ problem?: string; note?: string }>();
</script>

<template>
  <p v-if="problem" class="field-message problem" role="alert">{{ problem }}</p>
  <p v-else-if="note" class="field-message" role="status">{{ note }}</p>
</template>

<style scoped>
.field-message {
  margin-top: 3px;
  color: var(--accent);
  font-size: var(--text-small);
  line-height: 1.35;
  overflow-wrap: anywhere;
}
.problem {
  color: var(--danger);
}
</style>
