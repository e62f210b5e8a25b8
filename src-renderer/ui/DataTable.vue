<script setup lang="ts">
import { cellText, type TableCell, type TableColumn } from '@shared/tables';
import TableCorner from './export/TableCorner.vue';

defineProps<{
  label: string;
  columns: TableColumn[];
  rows: TableCell[][];
  /** Giving this, even as -1, lets the user choose a row. */
  selected?: number;
}>();
const emit = defineEmits<{ select: [row: number] }>();
</script>

<template>
  <div class="data-table">
    <TableCorner :name="label" :table="() => ({ label, columns, rows })" />
    <table :aria-label="label">
      <thead>
        <tr>
          <th v-for="(column, i) in columns" :key="i" scope="col" :class="column.align">
            {{ column.title }} <span v-if="column.unit" class="unit">({{ column.unit }})</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(row, index) in rows"
          :key="index"
          :tabindex="selected === undefined ? undefined : 0"
          :aria-current="index === selected || undefined"
          @click="emit('select', index)"
          @keydown.enter.space.prevent="emit('select', index)"
        >
          <td v-for="(cell, i) in row" :key="i" :class="columns[i].align">{{ cellText(cell, columns[i]) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.data-table {
  min-height: 0;
  overflow: auto;
}
table {
  width: 100%;
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
}
th,
td {
  padding: 3px 8px;
  border-bottom: 1px solid var(--border);
  text-align: right;
}
tr > :last-child {
  padding-right: 24px;
}
td {
  white-space: nowrap;
}
th {
  position: sticky;
  top: 0;
  background: var(--surface-panel);
  font-size: var(--text-small);
  font-weight: 600;
  vertical-align: bottom;
}
.unit {
  color: var(--text-muted);
  font-weight: 400;
}
.left {
  text-align: left;
}
tr[tabindex] {
  cursor: pointer;
}
tr[tabindex]:hover {
  background: var(--surface-hover);
}
tr[tabindex][aria-current] {
  background: var(--accent-soft);
}
</style>
