<script setup lang="ts">
import type { Table } from '@shared/tables';
import ExportMenu from './ExportMenu.vue';

/** Put first in a table's scrolling box, it keeps the menu in the top right corner. The last column leaves it room. */
defineProps<{ name: string; table: () => Table }>();
</script>

<template>
  <div class="table-corner"><ExportMenu class="corner-menu" kind="Table" :name="name" :table="table" /></div>
</template>

<style scoped>
.table-corner {
  position: sticky;
  z-index: 1;
  top: 0;
  left: 0;
  height: 0;
}
.corner-menu {
  position: absolute;
  top: 1px;
  right: 1px;
  border-radius: var(--radius);
  background: var(--surface-panel);
}
</style>
