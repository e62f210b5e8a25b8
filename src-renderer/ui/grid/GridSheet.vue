<script setup lang="ts">
import { useVirtualizer, type VirtualItem, type Virtualizer } from '@tanstack/vue-virtual';
import { useElementSize, useEventListener } from '@vueuse/core';
import { computed, shallowRef, useId, useTemplateRef, watch, type Ref } from 'vue';
import { pathKey } from '../../project/paths';
import { useProject } from '../../project/store';
import CellEditor from './CellEditor.vue';
import type { GridEditing } from './editing';
import type { GridRange } from './range';
import { columnUnit, type Cell, type GridSource } from './source';

const ROW_HEIGHT = 26;
const HEADER_HEIGHT = 40;
const NUMBER_WIDTH = 62;
const LEAST_WIDTH = 84;
const MOST_STRETCH = 2.2;

const props = defineProps<{ source: GridSource; range: GridRange; editing: GridEditing; marked?: Set<number> }>();
const { active, corner } = props.range;
const store = useProject();
const id = useId();
const sheet = useTemplateRef('sheet');
const { width } = useElementSize(sheet);
const editor = shallowRef<{ cell: Cell; initial: string; replacing: boolean }>();

const widths = computed(() => {
  const least = props.source.columns.map((column) => column.width ?? LEAST_WIDTH);
  const room = (width.value - NUMBER_WIDTH) / least.reduce((sum, each) => sum + each, 0);
  return least.map((each) => Math.floor(each * Math.max(1, Math.min(room, MOST_STRETCH))));
});

function virtualise(
  count: () => number,
  size: (index: number) => number,
  header: number,
  horizontal: boolean,
): Ref<Virtualizer<HTMLDivElement, Element>> {
  const fixed = { getScrollElement: () => sheet.value, estimateSize: size, horizontal, overscan: 4 };
  return useVirtualizer(
    computed(() => ({ ...fixed, count: count(), paddingStart: header, scrollPaddingStart: header })),
  );
}

const rows = virtualise(
  () => props.source.rowCount,
  () => ROW_HEIGHT,
  HEADER_HEIGHT,
  false,
);
const columns = virtualise(
  () => widths.value.length,
  (index) => widths.value[index],
  NUMBER_WIDTH,
  true,
);

watch(widths, () => columns.value.measure());

function showCorner(): void {
  rows.value.scrollToIndex(corner.value.row);
  columns.value.scrollToIndex(corner.value.column);
}

// The width is first known when the sheet appears, which may be with a far row selected.
watch([() => `${corner.value.row} ${corner.value.column}`, () => width.value > 0], showCorner, { flush: 'post' });

const across = ({ start, size }: VirtualItem): Record<string, string> => ({ left: `${start}px`, width: `${size}px` });
const editorBox = ({ row, column }: Cell): Record<string, string> => ({
  ...across(columns.value.measurementsCache[column]),
  top: `${HEADER_HEIGHT + row * ROW_HEIGHT}px`,
  height: `${ROW_HEIGHT}px`,
});
const isActive = ({ row, column }: Cell): boolean => row === active.value.row && column === active.value.column;

function cellsOf(row: number): { cell: Cell; text: string; attributes: Record<string, unknown> }[] {
  return columns.value.getVirtualItems().map((item) => {
    const cell = { row, column: item.index };
    const { type, placeholder } = props.source.columns[item.index];
    const [text, problem] = [props.editing.text(cell, 'short'), props.editing.problem(cell)];
    const unused = !props.source.path(cell);
    const attributes = {
      id: isActive(cell) ? id : undefined,
      class: [type, { active: isActive(cell), unused, muted: !text || (props.source.square && text === '0') }],
      style: across(item),
      title: problem,
      'aria-colindex': item.index + 2,
      'aria-selected': props.range.contains(cell),
      'aria-invalid': problem !== undefined,
    };
    return { cell, attributes, text: text || (unused || problem ? '' : (placeholder ?? '')) };
  });
}

function beginEdit(typed?: string): void {
  const cell = active.value;
  if (!props.source.path(cell)) return;
  const replacing = typed !== undefined && props.source.columns[cell.column].type !== 'choice';
  editor.value = { cell, replacing, initial: replacing ? typed : props.editing.text(cell, 'exact') };
}

function endEdit(text: string | undefined, key?: KeyboardEvent): void {
  const { cell } = editor.value!;
  if (sheet.value?.contains(document.activeElement)) sheet.value.focus();
  editor.value = undefined;
  if (text === undefined) return;
  if (text !== props.editing.text(cell, 'exact')) props.editing.type(cell, text);
  const step = key?.shiftKey ? -1 : 1;
  const count = props.source.columns.length;
  const next = Math.max(0, Math.min(cell.row * count + cell.column + step, props.source.rowCount * count - 1));
  if (key?.key === 'Tab') props.range.select({ row: Math.floor(next / count), column: next % count });
  else if (key?.key === 'Enter')
    props.range.select({ ...cell, row: Math.min(cell.row + step, props.source.rowCount - 1) });
  else if (key) props.range.navigate(key);
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  // AltGr arrives as Ctrl and Alt together.
  const command = (event.ctrlKey && !event.altKey) || event.metaKey;
  const beside = active.value.column + (event.shiftKey ? -1 : 1);
  if (key === 'Tab' && props.source.columns[beside]) props.range.select({ ...active.value, column: beside });
  else if (command && key.toLowerCase() === 'a')
    props.range.select({ row: 0, column: 0 }, { row: Infinity, column: Infinity });
  else if (command && key.toLowerCase() === 'd') props.editing.fillDown();
  else if (key === 'Delete' || key === 'Backspace') props.editing.clear();
  else if (key === 'Escape') props.editing.discardDrafts();
  else if (!command && (key === 'Enter' || key === 'F2')) beginEdit();
  else if (!command && key.length === 1) beginEdit(key);
  else if (!props.range.navigate(event)) return;
  event.preventDefault();
}

let dragging = false;

/** `last` is the far end of the row or column whose header was pressed. */
function press(event: MouseEvent, first: Cell, last = first): void {
  dragging = event.button === 0;
  props.range.select(event.shiftKey ? active.value : first, last);
}

function drag(cell: Cell): void {
  if (dragging) props.range.select(active.value, cell);
}

useEventListener('mouseup', () => (dragging = false));
// On the document, because clipboard events go to the text selection and not to a focused element that is not a field.
useEventListener(document, ['copy', 'cut', 'paste'], (event: ClipboardEvent) => {
  if (document.activeElement !== sheet.value || !event.clipboardData) return;
  event.preventDefault();
  if (event.type === 'paste') return props.editing.paste(event.clipboardData.getData('text/plain'));
  event.clipboardData.setData('text/plain', props.editing.copy());
  if (event.type === 'cut') props.editing.clear();
});

defineExpose({ focus: () => sheet.value?.focus() });
</script>

<template>
  <div
    ref="sheet"
    class="sheet"
    role="grid"
    tabindex="0"
    :aria-label="source.label"
    :aria-rowcount="source.rowCount + 1"
    :aria-colcount="source.columns.length + 1"
    :aria-activedescendant="id"
    aria-multiselectable="true"
    :data-path="pathKey(source.root)"
    :style="{ '--row': `${ROW_HEIGHT}px`, '--header': `${HEADER_HEIGHT}px`, '--numbers': `${NUMBER_WIDTH}px` }"
    @keydown.self="onKey"
  >
    <div class="canvas" :style="{ width: `${columns.getTotalSize()}px`, height: `${rows.getTotalSize()}px` }">
      <div class="header" role="row" aria-rowindex="1">
        <div class="row-number corner" role="columnheader">{{ source.noun }}</div>
        <div
          v-for="item in columns.getVirtualItems()"
          :key="item.index"
          class="cell"
          role="columnheader"
          :class="source.columns[item.index].type"
          :style="across(item)"
          @mousedown="press($event, { row: 0, column: item.index }, { row: Infinity, column: item.index })"
        >
          {{ source.columns[item.index].title }}
          <div class="unit muted">{{ columnUnit(source.columns[item.index], store.project.units) }}</div>
        </div>
      </div>
      <div
        v-for="{ index, start } in rows.getVirtualItems()"
        :key="index"
        class="line"
        :class="{ marked: marked?.has(index) }"
        role="row"
        :aria-rowindex="index + 2"
        :style="{ top: `${start}px` }"
      >
        <div
          class="row-number muted"
          role="rowheader"
          @mousedown="press($event, { row: index, column: 0 }, { row: index, column: Infinity })"
          @mouseenter="drag({ row: index, column: Infinity })"
        >
          {{ index + 1 }}
        </div>
        <div
          v-for="{ cell, text, attributes } in cellsOf(index)"
          :key="cell.column"
          class="cell truncate"
          role="gridcell"
          v-bind="attributes"
          @mousedown="press($event, cell)"
          @mouseenter="drag(cell)"
          @dblclick="beginEdit()"
        >
          {{ text }}
        </div>
      </div>
      <CellEditor
        v-if="editor"
        :column="source.columnAt?.(editor.cell) ?? source.columns[editor.cell.column]"
        :initial="editor.initial"
        :replacing="editor.replacing"
        :style="editorBox(editor.cell)"
        @done="endEdit"
      />
    </div>
  </div>
</template>

<style scoped src="./sheet.css"></style>
