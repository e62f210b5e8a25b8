<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import AppButton from './AppButton.vue';

const open = defineModel<boolean>('open', { required: true });
const { width = 460 } = defineProps<{ title: string; description?: string; width?: number }>();
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <!-- A stray click outside must not throw away what was typed. -->
      <DialogContent class="dialog" :style="{ width: `${width}px` }" @interact-outside.prevent>
        <header>
          <DialogTitle class="dialog-title">{{ title }}</DialogTitle>
          <DialogDescription class="muted">{{ description }}</DialogDescription>
        </header>
        <div v-if="$slots.default" class="dialog-body"><slot /></div>
        <footer v-if="$slots.footer" class="row"><slot name="footer" /></footer>
        <AppButton class="dialog-close" variant="quiet" :icon="X" label="Close" @click="open = false" />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-overlay {
  position: fixed;
  z-index: 20;
  inset: 0;
  background: #0b101a73;
}
.dialog {
  position: fixed;
  z-index: 20;
  top: 50%;
  left: 50%;
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 32px);
  max-height: calc(100vh - 32px);
  border: 1px solid var(--border);
  border-radius: 9px;
  outline: none;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  translate: -50% -50%;
}
.dialog > header {
  padding: 14px 48px 10px 18px;
  overflow-wrap: anywhere;
}
.dialog-title {
  font-size: var(--text-title);
  font-weight: 600;
}
.dialog-body {
  display: flex;
  flex-direction: column;
  gap: var(--gap);
  min-height: 0;
  padding: 4px 18px 16px;
  overflow: auto;
}
.dialog > footer {
  justify-content: flex-end;
  padding: 12px 18px;
  border-top: 1px solid var(--border);
}
.dialog-close {
  position: absolute;
  top: 12px;
  right: 12px;
}
</style>
