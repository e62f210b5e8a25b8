<script setup lang="ts">
import type { Request } from '../ipc/request';
import NoticeBox from '../ui/NoticeBox.vue';

/** Shows the last answer in its slot, dimmed under a notice while the next is computed. */
defineProps<{ request: Request<unknown>; doing?: string }>();
</script>

<template>
  <div class="request-state">
    <NoticeBox v-for="{ message } in request.problems" :key="message" kind="error">{{ message }}</NoticeBox>
    <div class="answer" :aria-busy="request.pending"><slot /></div>
    <p v-if="request.pending" class="computing row" role="status">
      <progress aria-hidden="true" /> {{ doing ?? 'Loading' }}…
    </p>
  </div>
</template>

<style scoped>
.request-state,
.answer {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--gap);
  min-width: 0;
}
.computing {
  position: absolute;
  top: 30%;
  left: 50%;
  padding: 8px 14px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  white-space: nowrap;
  translate: -50%;
  /* A quick answer does not make it flicker. */
  animation: appear 0.15s 0.2s backwards;
}
progress {
  width: 60px;
}
@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>
