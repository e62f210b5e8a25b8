<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
import { computed } from 'vue';
import { useProject } from '../project/store';
import GenerateDialog from '../suites/GenerateDialog.vue';
import { generatingFor } from '../suites/new-suite';
import ProjectTree from './ProjectTree.vue';
import { selectionKey, useSelection } from './selection';
import StatusBar from './StatusBar.vue';
import { treeGroups } from './tree';
import { VIEWS } from './views';

const store = useProject();
const selection = useSelection();

const shown = computed(() => {
  const { kind, ...props } = selection.selected;
  const key = selectionKey(selection.selected);
  const entries = treeGroups().flatMap((group) => group.entries);
  const title = entries.find((entry) => selectionKey(entry.selection) === key)?.label;
  return { ...VIEWS[kind], props, title, key: `${store.generation} ${key}` };
});
</script>

<template>
  <SplitterGroup class="panes" direction="horizontal" auto-save-id="duhamel.panes">
    <SplitterPanel :default-size="17" :min-size="11" :max-size="35">
      <div class="side"><ProjectTree /></div>
    </SplitterPanel>
    <SplitterResizeHandle class="handle" aria-label="Resize the tree" />
    <SplitterPanel :min-size="30">
      <main :key="shown.key" class="work">
        <header v-if="!shown.titled" class="row">
          <h1 class="truncate">{{ shown.title }}</h1>
          <component :is="shown.heading" v-if="shown.heading" v-bind="shown.props" />
        </header>
        <div class="view"><component :is="shown.work" v-bind="shown.props" /></div>
      </main>
    </SplitterPanel>
    <SplitterResizeHandle class="handle" aria-label="Resize the properties" />
    <SplitterPanel :default-size="23" :min-size="16" :max-size="40">
      <aside :key="shown.key" class="side" aria-label="Properties">
        <component :is="shown.properties" v-bind="shown.props" />
      </aside>
    </SplitterPanel>
  </SplitterGroup>
  <StatusBar />
  <GenerateDialog v-if="generatingFor !== undefined" />
</template>

<style scoped>
.panes {
  flex: 1;
  min-height: 0;
}
.side {
  height: 100%;
  overflow: auto;
  background: var(--surface-panel);
}
.handle {
  width: 1px;
  outline-offset: 0;
  background: var(--border);
}
.handle:not([data-state='inactive']) {
  background: var(--accent);
}
.work,
.view {
  display: flex;
  flex-direction: column;
}
.work {
  height: 100%;
}
header {
  flex: none;
  gap: 12px;
  height: 40px;
  padding: 0 14px;
  border-bottom: 1px solid var(--border);
}
h1 {
  font-size: 15px;
  font-weight: 600;
}
h1:not(:only-child) {
  max-width: 40%;
}
.view {
  flex: 1;
  min-height: 0;
  overflow: auto;
  container-type: inline-size;
}
</style>
