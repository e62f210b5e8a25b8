<script setup lang="ts">
import { Grid3x3, Magnet, TriangleRight } from '@lucide/vue';
import { ToolbarButton, ToolbarRoot, ToolbarSeparator } from 'reka-ui';
import { computed, type Component } from 'vue';
import AppButton from '../ui/AppButton.vue';
import { ACTIONS, beginAction, type ActionName } from './actions';
import { SNAP_KEYS } from './canvas/keys';
import { useEditor } from './store';
import { TOOL_GROUPS, TOOLS } from './tools';

interface Entry {
  title: string;
  key: string;
  icon: Component;
  pressed?: boolean;
  disabled?: boolean;
  run(): unknown;
}

const SNAPS = [
  { name: 'grid', title: 'Snap to the grid', icon: Grid3x3 },
  { name: 'objects', title: 'Snap to nodes and members', icon: Magnet },
  { name: 'square', title: 'Level or plumb only', icon: TriangleRight },
] as const;

const editor = useEditor();
const groups = computed<Entry[][]>(() => [
  ...TOOL_GROUPS.map((names) =>
    names.map((name) => ({
      ...TOOLS[name],
      pressed: editor.tool === name,
      run: () => (editor.use(name), editor.focus()),
    })),
  ),
  (Object.keys(ACTIONS) as ActionName[]).map((name) => ({
    ...ACTIONS[name],
    disabled: !editor.hasSelection,
    run: () => beginAction(editor, name),
  })),
  SNAPS.map((snap) => ({
    ...snap,
    key: SNAP_KEYS[snap.name],
    pressed: editor.snaps[snap.name],
    run: () => (editor.snaps[snap.name] = !editor.snaps[snap.name]),
  })),
]);
</script>

<template>
  <ToolbarRoot class="editor-toolbar" aria-label="Drawing tools">
    <template v-for="(group, position) in groups" :key="position">
      <ToolbarSeparator v-if="position > 0" class="separator" :class="{ last: position === groups.length - 1 }" />
      <ToolbarButton v-for="entry in group" :key="entry.title" as-child :disabled="entry.disabled">
        <AppButton
          class="tool"
          variant="quiet"
          :icon="entry.icon"
          :label="entry.title"
          :title="`${entry.title} (${entry.key})${entry.disabled ? '. Select something first.' : ''}`"
          :aria-keyshortcuts="entry.key"
          :aria-pressed="entry.pressed"
          :disabled="entry.disabled"
          @click="entry.run"
        />
      </ToolbarButton>
    </template>
  </ToolbarRoot>
</template>

<style scoped>
.editor-toolbar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px;
}
.editor-toolbar .tool {
  width: 30px;
  height: 28px;
}
.tool :deep(svg) {
  width: 18px;
  height: 18px;
  stroke-width: 1.7;
}
.editor-toolbar .tool[aria-pressed='true'] {
  background-color: var(--accent-soft);
  color: var(--accent);
}
.separator {
  width: 1px;
  height: 18px;
  margin: 0 4px;
  background: var(--border);
}
.last {
  margin-left: auto;
  background: none;
}
</style>
