<script setup lang="ts">
import { WandSparkles } from '@lucide/vue';
import type { PlaneModel } from '@shared/project/plane';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Picked } from '../../drawing/hit-test';
import PlaneDrawing from '../../drawing/PlaneDrawing.vue';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import CheckBox from '../../ui/CheckBox.vue';
import DataGrid from '../../ui/grid/DataGrid.vue';
import { selectedIndices } from '../../ui/grid/source';
import { revealField, revealing } from '../../ui/reveal';
import TabBar from '../../ui/TabBar.vue';
import LawButton from '../laws/LawButton.vue';
import { elementTargets } from '../laws/targets';
import { useShownMode } from '../shown-mode';
import DrawingOverTable from './DrawingOverTable.vue';
import GenerateDialog from './generators/GenerateDialog.vue';
import LevelsChoice from './LevelsChoice.vue';
import { PLANE_TABLES, tableOf, type Highlight, type TableName } from './tables';

const TABS = Object.entries(PLANE_TABLES).map(([value, { title }]) => ({ value: value as TableName, label: title }));

const props = defineProps<{ model: PlaneModel }>();
const store = useProject();
const mode = useShownMode();
const tab = ref<TableName>('nodes');
const rows = shallowRef<[first: number, last: number]>([0, 0]);
const generating = ref(false);

const source = computed(() => PLANE_TABLES[tab.value].source(props.model, store.project.units));
const selected = computed(() => selectedIndices(source.value, ...rows.value));
const highlight = computed<Highlight>(() => PLANE_TABLES[tab.value].highlight(props.model, selected.value));

/** The preview lags an edit, and may be of other nodes. */
const shape = computed(() => {
  const shown = mode.isDrawn ? store.preview?.shapes[mode.index] : undefined;
  return shown?.x?.length === props.model.nodes.length ? shown : undefined;
});

const goTo = ({ kind, index }: Picked): Promise<void> => revealField(['model', `${kind}s`, index]);

watch(revealing, (path) => (tab.value = (path && tableOf(path, props.model)) ?? tab.value), { immediate: true });
</script>

<template>
  <DrawingOverTable>
    <template #drawing>
      <PlaneDrawing
        :model="model"
        :displacement="shape"
        :highlighted-nodes="highlight.nodes"
        :highlighted-elements="highlight.elements"
        @pick="goTo"
      >
        <CheckBox v-if="mode.caption" v-model="mode.isDrawn" class="mode" :label="mode.caption" />
        <p v-if="model.nodes.length === 0" class="empty muted">
          Add nodes below, paste them from a spreadsheet, or press Generate.
        </p>
      </PlaneDrawing>
    </template>
    <TabBar v-model="tab" :options="TABS" label="Tables">
      <AppButton variant="quiet" :icon="WandSparkles" @click="generating = true">Generate…</AppButton>
    </TabBar>
    <LevelsChoice v-if="tab === 'levels'" :model="model" />
    <DataGrid
      v-if="tab !== 'levels' || model.levels"
      :key="tab"
      :source="source"
      :hint="PLANE_TABLES[tab].hint"
      @rows="(...range) => (rows = range)"
    >
      <template v-if="tab === 'members' || tab === 'links'" #tools>
        <LawButton
          :label="model.elements[selected[0]]?.type === 'beam' ? 'Hinges…' : 'Law…'"
          :disabled="selected.length === 0"
          :targets="() => elementTargets(model, selected, store.project.units)"
        />
      </template>
    </DataGrid>
    <GenerateDialog v-if="generating" @close="generating = false" />
  </DrawingOverTable>
</template>

<style scoped>
.mode {
  position: absolute;
  top: 2px;
  left: 8px;
  color: var(--text-muted);
}
.empty {
  position: absolute;
  top: 45%;
  width: 100%;
  text-align: center;
}
</style>
