<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import ActionMenu from '../ui/ActionMenu.vue';
import { flaggedProblems, ownerOf } from './problems';
import { selectionKey } from './selection';
import { treeGroups } from './tree';
import TreeRow from './TreeRow.vue';

const tree = useTemplateRef('tree');
const groups = computed(treeGroups);
const problems = computed(
  () => new Map(flaggedProblems().map(({ path, message }) => [selectionKey(ownerOf(path)), message])),
);

function move(event: KeyboardEvent): void {
  const rows = [...tree.value!.querySelectorAll<HTMLElement>('[role="treeitem"]')];
  const here = rows.indexOf(event.target as HTMLElement);
  const next = rows[{ ArrowUp: here - 1, ArrowDown: here + 1, Home: 0, End: rows.length - 1 }[event.key] ?? -1];
  if (here < 0 || !next) return;
  event.preventDefault();
  next.focus();
  next.click();
}
</script>

<template>
  <nav ref="tree" class="project-tree" aria-label="Project tree" @keydown="move">
    <section v-for="{ title, entries, empty, add } in groups" :key="title">
      <header class="row">
        <h2 class="spacer hint">{{ title }}</h2>
        <ActionMenu v-if="add" :icon="Plus" v-bind="add" />
      </header>
      <div v-if="entries.length > 0" role="tree" :aria-label="title">
        <TreeRow
          v-for="entry in entries"
          :key="selectionKey(entry.selection)"
          :entry="entry"
          :problem="problems.get(selectionKey(entry.selection))"
        />
      </div>
      <p v-else class="hint">{{ empty }}</p>
    </section>
  </nav>
</template>

<style scoped>
.project-tree {
  display: flex;
  flex-direction: column;
  gap: var(--gap);
  padding: 6px;
}
header {
  height: 28px;
}
h2 {
  font-weight: 600;
}
h2,
p {
  padding-left: 8px;
}
</style>
