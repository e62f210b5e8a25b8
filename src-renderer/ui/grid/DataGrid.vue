<script setup lang="ts">
import { ArrowDownToLine, Plus, Trash2 } from '@lucide/vue';
import { plural } from '@shared/format';
import type { FieldPath } from '@shared/problems';
import { computed, useTemplateRef, watch } from 'vue';
import { useDrafts } from '../../project/drafts';
import { startsWith } from '../../project/paths';
import { useProject } from '../../project/store';
import AppButton from '../AppButton.vue';
import ExportMenu from '../export/ExportMenu.vue';
import NoticeBox from '../NoticeBox.vue';
import { revealing } from '../reveal';
import { useEditing } from './editing';
import GridSheet from './GridSheet.vue';
import { useRange } from './range';
import type { GridSource } from './source';
import { gridTable } from './table';

const props = defineProps<{
  source: GridSource;
  hint?: string;
  /** Rows that are selected elsewhere. */ marked?: Set<number>;
}>();
/** The row of the active cell, and all the selected rows, for a drawing to highlight. */
const emit = defineEmits<{ row: [index: number]; rows: [first: number, last: number] }>();

const store = useProject();
const drafts = useDrafts();
const range = useRange(() => props.source);
const editing = useEditing(() => props.source, range);
const { report } = editing;
const sheet = useTemplateRef('sheet');

const selectedRows = computed(() => range.bounds.value.bottom - range.bounds.value.top + 1);
const problem = computed(
  () =>
    editing.problem(range.active.value) ??
    drafts.problems.find(({ path }) => startsWith(path, props.source.root))?.message ??
    store.problemsAt(props.source.root)[0]?.message,
);

/** Does what a button stands for, and gives the keyboard back to the cells. */
function act(action: () => void): void {
  action();
  sheet.value?.focus();
}

/** Below the selected row when `here`, else at the end. */
function add(here: boolean): void {
  const row = here ? range.bounds.value.bottom + 1 : props.source.rowCount;
  props.source.insertRow(row);
  range.select({ row, column: 0 });
}

function remove(start: number, count: number): void {
  props.source.removeRows(start, count);
  range.select({ row: start, column: range.active.value.column });
}

function goTo(path: FieldPath | undefined): void {
  const { root, columns } = props.source;
  const index = path?.[root.length];
  if (!path || !startsWith(path, root) || typeof index !== 'number') return;
  const row = props.source.rowOf?.(index) ?? index;
  if (row < 0) return;
  const column = columns.findIndex((_, column) => startsWith(props.source.path({ row, column }) ?? [], path));
  range.select({ row, column: Math.max(column, 0) });
}

watch(revealing, goTo, { immediate: true, flush: 'post' });
watch(
  () => range.active.value.row,
  (row) => emit('row', row),
  { immediate: true },
);
watch(range.bounds, ({ top, bottom }) => emit('rows', top, bottom), { immediate: true });

defineExpose({
  selectRows: (first: number, last: number) => range.select({ row: last, column: 0 }, { row: first, column: 0 }),
});
</script>

<template>
  <div class="data-grid">
    <div class="row tools">
      <AppButton :icon="Plus" title="With Shift, below the selected row" @click="act(() => add($event.shiftKey))">
        Add {{ source.noun }}
      </AppButton>
      <AppButton
        variant="quiet"
        :icon="Trash2"
        :disabled="source.rowCount === 0"
        @click="act(() => remove(range.bounds.value.top, selectedRows))"
      >
        Remove {{ selectedRows > 1 ? plural(selectedRows, source.noun) : source.noun }}
      </AppButton>
      <AppButton
        variant="quiet"
        :icon="ArrowDownToLine"
        title="Copy the top of the selection into the rows below it (Ctrl+D)"
        :disabled="source.rowCount < 2"
        @click="act(editing.fillDown)"
      >
        Fill down
      </AppButton>
      <component :is="source.tools" v-if="source.tools" :row="range.active.value.row" />
      <slot name="tools" />
      <ExportMenu
        class="last"
        kind="Table"
        :name="source.label"
        :table="() => gridTable(source, store.project.units)"
      />
    </div>
    <GridSheet ref="sheet" :source="source" :range="range" :editing="editing" :marked="marked" />
    <NoticeBox v-if="problem" kind="error">{{ problem }}</NoticeBox>
    <NoticeBox v-if="report" :kind="report.kind">
      {{ report.headline }}
      <p v-for="detail in report.details" :key="detail" class="hint">{{ detail }}</p>
      <p v-if="report.leftOverFrom" class="left-over">
        <AppButton @click="act(() => remove(report!.leftOverFrom!, source.rowCount - report!.leftOverFrom!))">
          Remove the {{ plural(source.rowCount - report.leftOverFrom, `old ${source.noun}`) }} after them
        </AppButton>
      </p>
    </NoticeBox>
    <p v-else-if="hint" class="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.data-grid {
  display: flex;
  flex-direction: column;
  gap: var(--gap);
  min-width: 0;
  min-height: 0;
}
.tools {
  flex-wrap: wrap;
  gap: var(--gap-small);
}
.last {
  margin-left: auto;
}
.left-over {
  margin-top: 6px;
}
</style>
