<script setup lang="ts">
import { PanelBottomClose, PanelBottomOpen, WandSparkles } from '@lucide/vue';
import type { PlaneModel } from '@shared/project/plane';
import { computed, onBeforeUnmount, ref, useTemplateRef, watch } from 'vue';
import EditorCanvas from '../../editor/canvas/EditorCanvas.vue';
import EditorGuide from '../../editor/EditorGuide.vue';
import EditorTables from '../../editor/EditorTables.vue';
import EditorToolbar from '../../editor/EditorToolbar.vue';
import { useEditor } from '../../editor/store';
import { tableOfItems } from '../../editor/table-rows';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import CheckBox from '../../ui/CheckBox.vue';
import { revealing } from '../../ui/reveal';
import TabBar from '../../ui/TabBar.vue';
import { useShownMode } from '../shown-mode';
import DrawingOverTable from './DrawingOverTable.vue';
import GenerateDialog from './generators/GenerateDialog.vue';
import { PLANE_TABLES, tableOf, type TableName } from './tables';

const TABS = Object.entries(PLANE_TABLES).map(([value, { title }]) => ({ value: value as TableName, label: title }));

const props = defineProps<{ model: PlaneModel }>();
const store = useProject();
const editor = useEditor();
const mode = useShownMode();
const canvas = useTemplateRef('canvas');
const tab = ref<TableName>('nodes');
const generating = ref(false);

/** The preview lags an edit, and may be of other nodes. */
const shape = computed(() => {
  const shown = mode.isDrawn ? store.preview?.shapes[mode.index] : undefined;
  return shown?.x?.length === props.model.nodes.length ? shown : undefined;
});

function open(table: TableName | undefined): void {
  if (table) [tab.value, editor.showsTables] = [table, true];
}

function endGenerating(): void {
  generating.value = false;
  editor.select({});
  canvas.value?.fit();
}

watch(
  revealing,
  (path) => {
    const region = path?.[1] === 'regions' ? props.model.regions?.[path[2] as number] : undefined;
    if (!region) return open(path && tableOf(path, props.model));
    editor.use('select');
    editor.select({ regions: [region.id] });
  },
  { immediate: true },
);
onBeforeUnmount(() => editor.use('select'));
</script>

<template>
  <DrawingOverTable :folded="!editor.showsTables">
    <template #drawing>
      <EditorToolbar />
      <EditorCanvas ref="canvas" :displacement="shape">
        <CheckBox
          v-if="mode.caption"
          v-model="mode.isDrawn"
          class="mode"
          :label="mode.caption"
          :aria-busy="store.inspecting"
        />
        <EditorGuide @generate="generating = true" />
      </EditorCanvas>
      <TabBar
        :model-value="editor.showsTables ? tab : ('' as TableName)"
        :options="TABS"
        label="Tables"
        @update:model-value="open"
      >
        <span>
          <AppButton variant="quiet" :icon="WandSparkles" @click="generating = true">Generate…</AppButton>
          <AppButton
            variant="quiet"
            :icon="editor.showsTables ? PanelBottomClose : PanelBottomOpen"
            :label="editor.showsTables ? 'Hide the tables' : 'Show the tables'"
            @click="
              editor.showsTables ? (editor.showsTables = false) : open(tableOfItems(model, editor.selection) ?? tab)
            "
          />
        </span>
      </TabBar>
    </template>
    <EditorTables v-model="tab" />
  </DrawingOverTable>
  <GenerateDialog v-if="generating" @close="endGenerating" />
</template>

<style scoped>
.mode {
  position: absolute;
  top: 4px;
  right: 34px;
  padding: 0 6px;
  border-radius: var(--radius);
  background: var(--surface);
  color: var(--text-muted);
}
span {
  display: flex;
}
</style>
