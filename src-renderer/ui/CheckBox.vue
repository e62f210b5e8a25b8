<script setup lang="ts">
const checked = defineModel<boolean>({ required: true });
defineProps<{ label: string; disabled?: boolean }>();
</script>

<template>
  <label class="check-box" :class="{ muted: disabled }">
    <input v-model="checked" type="checkbox" :disabled="disabled" />
    {{ label }}
  </label>
</template>

<style scoped>
.check-box {
  display: inline-flex;
  align-items: center;
  gap: 7px;
  min-height: var(--control-height);
}
input {
  flex: none;
  margin: 0;
  outline-offset: 1px;
  accent-color: var(--accent);
}
</style>
