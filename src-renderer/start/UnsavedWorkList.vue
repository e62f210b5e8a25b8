<script setup lang="ts">
import type { UnsavedWork } from '@shared/ipc';
import { useEventListener } from '@vueuse/core';
import { abandonedWork, discardWork, findAbandonedWork } from '../project/autosave';
import { restoreWork } from '../shell/documents';
import { ask } from '../shell/question';
import AppButton from '../ui/AppButton.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import { timeOfWork } from './unsaved-work';

void findAbandonedWork();
useEventListener(window, 'focus', findAbandonedWork);

async function discard(work: UnsavedWork): Promise<void> {
  const answer = await ask({
    title: `Discard the unsaved changes to ${work.title}?`,
    description: 'There is no other copy of them.',
    answers: { cancel: 'Keep', discard: 'Discard' },
  });
  if (answer === 'discard') await discardWork(work);
}
</script>

<template>
  <section v-if="abandonedWork.length > 0" aria-label="Unsaved work">
    <NoticeBox v-for="work in abandonedWork" :key="work.id" kind="warning">
      <strong>{{ work.title }}</strong> has unsaved changes from {{ timeOfWork(work) }}.
      <div class="hint">{{ work.file ?? 'It was never saved to a file.' }}</div>
      <template #actions>
        <div class="row actions">
          <AppButton variant="primary" @click="restoreWork(work)">Restore</AppButton>
          <AppButton @click="discard(work)">Discard…</AppButton>
        </div>
      </template>
    </NoticeBox>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  grid-column: 1 / -1;
  gap: var(--gap);
}
.actions {
  align-self: center;
}
</style>
