<script setup lang="ts">
import { computed, defineAsyncComponent, ref, watch } from 'vue';
import { FileChooser } from './files';
import { helpPage } from './help/topics';
import { call } from './ipc/client';
import ImportDialog from './motions/ImportDialog.vue';
import { useProject } from './project/store';
import { creating, documentTitle, showingStart } from './shell/documents';
import DropTarget from './shell/DropTarget.vue';
import { showFailure } from './shell/notices';
import NoticeStack from './shell/NoticeStack.vue';
import QuestionDialog from './shell/QuestionDialog.vue';
import { useSafekeeping } from './shell/safekeeping';
import { useCommandSources } from './shell/shortcuts';
import ToolBar from './shell/ToolBar.vue';
import WorkBench from './shell/WorkBench.vue';
import NewDialog from './start/NewDialog.vue';
import StartPage from './start/StartPage.vue';
import { isHalfTyped } from './ui/pending-edits';

const HelpDialog = defineAsyncComponent(() => import('./help/HelpDialog.vue'));

const store = useProject();
const started = ref(false);
const title = computed(() => (store.isOpen ? documentTitle() : ''));

useCommandSources();
useSafekeeping();

call('app.start', {})
  .then(({ opened }) => opened && store.open(opened))
  .catch(showFailure)
  .finally(() => (started.value = true));

// Text that is still in a field counts as unsaved, so that closing the window asks about it.
watch([title, () => store.file, () => store.unsaved || (store.isOpen && isHalfTyped())], ([title, file, unsaved]) =>
  call('app.document', { title, file, unsaved }).catch(showFailure),
);
</script>

<template>
  <div class="app">
    <ToolBar />
    <WorkBench v-if="store.isOpen && !showingStart" />
    <StartPage v-else-if="started" />
  </div>
  <NewDialog v-if="creating" :template="creating" />
  <QuestionDialog />
  <ImportDialog />
  <FileChooser />
  <HelpDialog v-if="helpPage" />
  <NoticeStack />
  <DropTarget />
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100%;
}
</style>
