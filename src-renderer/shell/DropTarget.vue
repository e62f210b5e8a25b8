<script setup lang="ts">
import { useDropZone } from '@vueuse/core';
import { openDropped } from './documents';
import { droppedFiles } from './dropped-files';
import { showFailure } from './notices';

const { isOverDropZone } = useDropZone(document.body, {
  checkValidity: (items) => [...items].some(({ kind }) => kind === 'file'),
  onDrop: (_, { dataTransfer }) => void droppedFiles(dataTransfer).then(openDropped).catch(showFailure),
});
</script>

<template>
  <div v-if="isOverDropZone" class="drop-target">
    <p>Drop records, a zip or a folder to import them, or a project to open it</p>
  </div>
</template>

<style scoped>
.drop-target {
  position: fixed;
  z-index: 50;
  inset: 6px;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 10px;
  background: var(--accent-soft);
  pointer-events: none;
}
p {
  padding: 12px 20px;
  border-radius: 7px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  font-size: var(--text-title);
}
</style>
