<script setup lang="ts">
import PanelSection from '../ui/PanelSection.vue';
import { useProject } from './store';

const store = useProject();
</script>

<template>
  <PanelSection title="File">
    <p v-if="store.file" class="path">{{ store.file }}</p>
    <p v-if="store.file" class="muted">{{ store.unsaved ? 'There are unsaved changes.' : 'All changes are saved.' }}</p>
    <p v-else class="muted">This project has no file yet. Choose Save in the File menu.</p>
  </PanelSection>
</template>

<style scoped>
.path {
  overflow-wrap: anywhere;
}
</style>
