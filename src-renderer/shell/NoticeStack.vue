<script setup lang="ts">
import { X } from '@lucide/vue';
import AppButton from '../ui/AppButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { dismiss, notices, type Notice } from './notices';

function act(notice: Notice): void {
  dismiss(notice);
  notice.action?.run();
}
</script>

<template>
  <div class="notice-stack" aria-live="polite">
    <div v-for="notice in notices" :key="notice.message" class="card">
      <NoticeBox :kind="notice.kind">
        <p class="message">{{ notice.message }}</p>
        <template #actions>
          <AppButton v-if="notice.action" @click="act(notice)">{{ notice.action.label }}</AppButton>
          <AppButton variant="quiet" :icon="X" label="Dismiss" @click="dismiss(notice)" />
        </template>
      </NoticeBox>
    </div>
  </div>
</template>

<style scoped>
.notice-stack {
  position: fixed;
  z-index: 40;
  right: 14px;
  bottom: 40px;
  display: flex;
  flex-direction: column;
  gap: var(--gap);
  width: 440px;
  /* An open dialog turns these off for the rest of the page. */
  pointer-events: auto;
}
.card {
  border-radius: var(--radius);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
}
.message {
  max-height: 24vh;
  overflow: auto;
  white-space: pre-line;
}
</style>
