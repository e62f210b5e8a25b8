<script setup lang="ts">
import { computed, nextTick, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import LawButton from '../model/laws/LawButton.vue';
import { elementTargets } from '../model/laws/targets';
import LevelsChoice from '../model/plane/LevelsChoice.vue';
import { PLANE_TABLES, type TableName } from '../model/plane/tables';
import { useProject } from '../project/store';
import DataGrid from '../ui/grid/DataGrid.vue';
import { selectedIndices } from '../ui/grid/source';
import { useEditor } from './store';
import { rowsOfItems, tableOfItems } from './table-rows';

/** One of the model's tables, whose selected rows are those selected in the drawing, and the other way round. */
const tab = defineModel<TableName>({ required: true });
const store = useProject();
const editor = useEditor();
const grid = useTemplateRef('grid');
const rows = shallowRef<[first: number, last: number]>([0, 0]);

const source = computed(() => PLANE_TABLES[tab.value].source(editor.model, store.project.units));
const selected = computed(() => selectedIndices(source.value, ...rows.value));
const marked = computed(() => new Set(rowsOfItems(source.value, editor.model, editor.selection)));
const hasKeyboard = (): boolean => Boolean(document.activeElement?.closest('[role=grid]'));

function selectInDrawing(): void {
  if (!hasKeyboard()) return;
  editor.use('select');
  editor.select(PLANE_TABLES[tab.value].highlight(editor.model, selected.value));
}

function takeRows(...range: [number, number]): void {
  rows.value = range;
  selectInDrawing();
}

/** A table's own range is one block, so it takes the first run of the rows. The rest are only marked. */
async function selectInTable(): Promise<void> {
  const own = tableOfItems(editor.model, editor.selection);
  if (hasKeyboard() || !own) return;
  if (marked.value.size === 0) tab.value = own;
  await nextTick();
  const [first] = marked.value;
  let last = first;
  while (marked.value.has(last + 1)) last++;
  if (first !== undefined) grid.value?.selectRows(first, last);
}

// An edit renews the selection too, and must not take the user from the table in view.
watch(() => `${editor.selection.nodes}\n${editor.selection.elements}`, selectInTable);
onMounted(() => marked.value.size > 0 && selectInTable());
</script>

<template>
  <LevelsChoice v-if="tab === 'levels'" :model="editor.model" />
  <DataGrid
    v-if="tab !== 'levels' || editor.model.levels"
    ref="grid"
    :key="tab"
    :source="source"
    :hint="PLANE_TABLES[tab].hint"
    :marked="marked"
    @rows="takeRows"
    @focusin="selectInDrawing"
  >
    <template v-if="tab === 'members' || tab === 'links'" #tools>
      <LawButton
        :label="editor.model.elements[selected[0]]?.type === 'beam' ? 'Hinges…' : 'Law…'"
        :disabled="selected.length === 0"
        :targets="() => elementTargets(editor.model, selected, store.project.units)"
      />
    </template>
  </DataGrid>
</template>
