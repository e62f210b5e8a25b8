<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import type { FieldTable } from '@shared/field-tables';
import { formatNumber } from '@shared/format';
import type { Table } from '@shared/tables';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import TableCorner from '../../ui/export/TableCorner.vue';
import { sortedRows, type Sorting } from './items';

const ROW_HEIGHT = 25;
const HEADER_HEIGHT = 42;

const props = defineProps<{ table: FieldTable; noun: string; sums?: (number | null)[] }>();
/** The id of the chosen item. */
const selected = defineModel<string>('selected');

const sorting = shallowRef<Sorting>();
const order = computed(() => sortedRows(props.table, sorting.value));
const position = computed(() => order.value.findIndex((row) => props.table.ids[row] === selected.value));

const scroller = useTemplateRef('scroller');
const virtual = useVirtualizer(
  computed(() => ({
    count: order.value.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    paddingStart: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
    scrollPaddingEnd: props.sums ? ROW_HEIGHT : 0,
  })),
);
const shown = computed(() => virtual.value.getVirtualItems().map(({ index }) => ({ index, row: order.value[index] })));
const skipped = computed(() => {
  const above = shown.value[0]?.index ?? 0;
  const below = order.value.length - above - shown.value.length;
  return { '--above': `${above * ROW_HEIGHT}px`, '--below': `${below * ROW_HEIGHT}px` };
});

function choose(index: number): void {
  selected.value = props.table.ids[order.value[Math.max(0, Math.min(order.value.length - 1, index))]];
}

/** Largest first, then smallest first, then the model's order. The row that comes first is chosen. */
function sortBy(column: number): void {
  const now = sorting.value?.column === column ? sorting.value : undefined;
  sorting.value = now?.descending === false ? undefined : { column, descending: !now };
  virtual.value.scrollToOffset(0);
  choose(0);
}

function sortOf(column: number): 'descending' | 'ascending' | undefined {
  if (sorting.value?.column !== column) return undefined;
  return sorting.value.descending ? 'descending' : 'ascending';
}

/** Every row, in the order shown. */
function whole(): Table {
  const { title, ids, columns } = props.table;
  const rows = order.value.map((row) => [ids[row], ...columns.map(({ values }) => values[row])]);
  return {
    label: title,
    columns: [{ title: props.noun, align: 'left' }, ...columns],
    rows: props.sums ? [...rows, ['Sum', ...props.sums]] : rows,
  };
}

function reveal(): void {
  if (position.value >= 0) virtual.value.scrollToIndex(position.value);
}

watch([selected, scroller], reveal, { flush: 'post' });
</script>

<template>
  <div
    ref="scroller"
    class="item-table"
    tabindex="0"
    :style="{ '--row': `${ROW_HEIGHT}px`, '--header': `${HEADER_HEIGHT}px`, ...skipped }"
    @keydown.down.prevent="choose(position + 1)"
    @keydown.up.prevent="choose(position - 1)"
    @keydown.home.prevent="choose(0)"
    @keydown.end.prevent="choose(Infinity)"
  >
    <TableCorner :name="table.title" :table="whole" />
    <table :aria-label="table.title" :aria-rowcount="order.length + (sums ? 2 : 1)">
      <thead>
        <tr aria-rowindex="1">
          <th scope="col">{{ noun }}</th>
          <th
            v-for="({ key, title, unit }, column) in table.columns"
            :key="key"
            scope="col"
            :aria-sort="sortOf(column)"
          >
            <button type="button" title="Sort by absolute value" @click="sortBy(column)">
              <component :is="sorting?.descending ? ArrowDown : ArrowUp" v-if="sortOf(column)" :size="12" />
              {{ title }} <span class="unit">({{ unit }})</span>
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ index, row } in shown"
          :key="row"
          :aria-rowindex="index + 2"
          :aria-current="index === position || undefined"
          @click="choose(index)"
        >
          <td class="truncate" :title="table.ids[row]">{{ table.ids[row] }}</td>
          <td v-for="{ key, values } in table.columns" :key="key">{{ formatNumber(values[row]) }}</td>
        </tr>
      </tbody>
      <tfoot v-if="sums">
        <tr :aria-rowindex="order.length + 2">
          <th scope="row">Sum</th>
          <td v-for="(sum, column) in sums" :key="column">{{ formatNumber(sum) }}</td>
        </tr>
      </tfoot>
    </table>
  </div>
</template>

<style scoped>
.item-table {
  flex: 1 1 0;
  min-height: 120px;
  overflow: auto;
  overflow-anchor: none;
}
table {
  width: 100%;
  min-width: 560px;
  border-spacing: 0;
  table-layout: fixed;
  font-variant-numeric: tabular-nums;
}
tbody::before,
tbody::after {
  display: table-row;
  height: var(--above);
  content: '';
}
tbody::after {
  height: var(--below);
}
tr > * {
  height: var(--row);
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
  text-align: right;
  white-space: nowrap;
}
tr > :last-child {
  padding-right: 24px;
}
tr > :first-child {
  text-align: left;
}
thead,
tfoot {
  position: sticky;
  background: var(--surface-panel);
  font-weight: 600;
}
thead {
  top: 0;
  font-size: var(--text-small);
  line-height: 1.15;
}
tfoot {
  bottom: 0;
}
th {
  font-weight: inherit;
}
thead th {
  height: var(--header);
}
button {
  width: 100%;
  padding: 0;
  border: 0;
  background: none;
  text-align: right;
  white-space: normal;
  cursor: pointer;
}
button svg {
  color: var(--accent);
  vertical-align: -2px;
}
.unit {
  color: var(--text-muted);
  font-weight: 400;
  white-space: nowrap;
}
tbody tr {
  cursor: pointer;
}
tbody tr:hover {
  background: var(--surface-hover);
}
tbody tr[aria-current] {
  background: var(--accent-soft);
}
</style>
