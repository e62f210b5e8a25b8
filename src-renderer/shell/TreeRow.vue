<script setup lang="ts">
import { CircleAlert, Ellipsis } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef, watchPostEffect } from 'vue';
import { idRefusal } from '../project/names';
import { useProject } from '../project/store';
import { useRuns } from '../results/runs';
import ActionMenu, { type Action } from '../ui/ActionMenu.vue';
import TextField from '../ui/TextField.vue';
import { deleteItem, duplicateItem, renameItem } from './items';
import { LISTS, selectionKey, useSelection } from './selection';
import type { TreeEntry } from './tree';

const props = defineProps<{ entry: TreeEntry; problem?: string }>();
const store = useProject();
const runs = useRuns();
const selection = useSelection();
const row = useTemplateRef('row');
const renaming = ref(false);
const menuOpen = ref(false);

const item = computed(() => ('index' in props.entry.selection ? props.entry.selection : undefined));
const selected = computed(() => selectionKey(selection.selected) === selectionKey(props.entry.selection));

// A new result is selected at the foot of what may be a long tree.
watchPostEffect(() => selected.value && row.value?.scrollIntoView({ block: 'nearest' }));

const actions = computed((): Action[] => {
  const target = props.entry.selection;
  if (target.kind === 'run')
    return [{ label: 'Delete', shortcut: 'Delete', run: () => remove(() => runs.remove(target.runId)) }];
  if (!('index' in target)) return [];
  return [
    ...(target.kind === 'analysis' ? [{ label: 'Run', run: () => runs.run(props.entry.label) }] : []),
    { label: 'Rename', shortcut: 'F2', run: beginRename },
    { label: 'Duplicate', run: () => duplicateItem(target) },
    { label: 'Delete', shortcut: 'Delete', run: () => remove(() => deleteItem(target)) },
  ];
});

/** Keeps the keyboard in the tree, although this row may go. */
async function remove(action: () => void): Promise<void> {
  const tree = row.value?.closest('nav');
  action();
  await nextTick();
  tree?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
}

async function beginRename(): Promise<void> {
  renaming.value = item.value !== undefined;
  await nextTick();
  row.value?.querySelector('input')?.focus();
  row.value?.querySelector('input')?.select();
}

/** A name that was refused stays open, with the reason under it. */
async function endRename(refocus: boolean): Promise<void> {
  await nextTick();
  if (row.value?.querySelector('[aria-invalid="true"]')) return;
  renaming.value = false;
  if (refocus) row.value?.focus();
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Enter' || event.key === ' ') selection.select(props.entry.selection);
  else void actions.value.find(({ shortcut }) => shortcut === event.key)?.run();
}
</script>

<template>
  <div
    ref="row"
    class="tree-row"
    role="treeitem"
    :aria-label="entry.label"
    :aria-description="problem ?? entry.detail"
    :aria-selected="selected"
    :tabindex="selected ? 0 : -1"
    :title="problem ?? entry.label"
    @click="selection.select(entry.selection)"
    @dblclick="renaming || beginRename()"
    @keydown.self="onKey"
    @contextmenu.prevent="menuOpen = true"
  >
    <component :is="entry.icon" class="icon" :size="15" aria-hidden="true" />
    <TextField
      v-if="renaming && item"
      class="spacer"
      label="New name"
      :model-value="entry.label"
      :validate="(id) => idRefusal(id, store.project[LISTS[item!.kind]], item!.index)"
      @update:model-value="renameItem(item, $event)"
      @keydown.enter.esc="endRename(true)"
      @focusout="endRename(false)"
    />
    <template v-else>
      <span class="truncate spacer">{{ entry.label }}</span>
      <span class="detail hint" :class="entry.tone">{{ entry.detail }}</span>
      <CircleAlert v-if="problem" class="danger" :size="14" aria-label="Has a problem" />
      <ActionMenu
        v-if="actions.length > 0"
        v-model:open="menuOpen"
        class="more"
        :icon="Ellipsis"
        :label="`Actions for ${entry.label}`"
        :actions="actions"
      />
    </template>
  </div>
</template>

<style scoped>
.tree-row {
  --control-height: 22px;
  display: flex;
  align-items: center;
  gap: 7px;
  min-height: 26px;
  padding: 0 6px 0 8px;
  border-radius: var(--radius);
  cursor: default;
  user-select: none;
}
.tree-row:hover {
  background: var(--surface-hover);
}
.tree-row[aria-selected='true'] {
  background: var(--accent-soft);
}
.icon {
  color: var(--text-muted);
}
[aria-selected='true'] > .icon {
  color: var(--accent);
}
.detail {
  white-space: nowrap;
}
.warning {
  color: var(--warning);
}
.danger {
  color: var(--danger);
}
.tree-row:not(:hover, :focus-within, [aria-selected='true']) :deep(.more[data-state='closed']) {
  display: none;
}
</style>
