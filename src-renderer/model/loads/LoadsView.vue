<script setup lang="ts">
import { Copy, Plus, Trash2 } from '@lucide/vue';
import type { StaticLoad } from '@shared/project/loads';
import { computed, shallowRef, watch } from 'vue';
import type { Picked } from '../../drawing/hit-test';
import PlaneDrawing from '../../drawing/PlaneDrawing.vue';
import { useEditor } from '../../editor/store';
import { useDrafts } from '../../project/drafts';
import { idRefusal, uniqueId } from '../../project/names';
import { renameReferences, renamesBetween } from '../../project/references';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import DataGrid from '../../ui/grid/DataGrid.vue';
import { listSource } from '../../ui/grid/list-source';
import { revealField, revealing } from '../../ui/reveal';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import DrawingOverTable from '../plane/DrawingOverTable.vue';
import { loadTable } from './load-table';

const HINTS = {
  plane:
    'y is up. Self-weight is in g, so gravity is −1 in y. A traction on “1 to 40” takes every node on the line between them.',
  other: 'A nodal load names a floor or a row by its number. Self-weight is a force of that many g on every mass.',
};

const store = useProject();
const drafts = useDrafts();
const editor = useEditor();
const rows = shallowRef<[first: number, last: number]>([0, 0]);

const model = computed(() => store.project.model);
const cases = computed(() => store.project.loadCases ?? []);
const index = computed(() => editor.caseIndex);
const loads = computed(() => cases.value[index.value]?.loads ?? []);
const source = computed(() => listSource(loadTable(model.value, index.value)));

const nodesOf = (load: StaticLoad): string[] => ('node' in load ? [load.node] : 'nodes' in load ? load.nodes : []);
const elementsOf = (load: StaticLoad): string[] => ('element' in load ? [load.element] : []);
const highlight = computed(() => {
  const selected = loads.value.slice(rows.value[0], rows.value[1] + 1);
  return { highlightedNodes: selected.flatMap(nodesOf), highlightedElements: selected.flatMap(elementsOf) };
});

function add(label: string, name: string, copied: StaticLoad[]): void {
  store.edit(label, (draft) => (draft.loadCases ??= []).push({ id: uniqueId(name, cases.value), loads: copied }));
  editor.caseIndex = cases.value.length - 1;
}

function rename(name: string): void {
  store.edit('Rename load case', (draft) => {
    const renamed = cases.value.with(index.value, { ...cases.value[index.value], id: name.trim() });
    draft.loadCases = renamed;
    renameReferences(draft, 'case', renamesBetween(cases.value, renamed));
  });
}

/** An analysis that used it keeps its reference, and shows that as a problem. */
function remove(): void {
  const at = index.value;
  drafts.spliced(['loadCases'], at, 1, 0, () =>
    store.edit('Delete load case', (draft) => draft.loadCases!.splice(at, 1)),
  );
}

function goToLoad({ kind, id }: Picked): void {
  const row = loads.value.findIndex((load) => (kind === 'node' ? nodesOf : elementsOf)(load).includes(id));
  if (row >= 0) void revealField(['loadCases', index.value, 'loads', row]);
}

watch(
  revealing,
  (path) => {
    if (path?.[0] === 'loadCases' && typeof path[1] === 'number') editor.caseIndex = path[1];
  },
  { immediate: true },
);
</script>

<template>
  <DrawingOverTable>
    <template v-if="model.kind === 'plane'" #drawing>
      <PlaneDrawing
        :model="model"
        :loads="loads"
        v-bind="highlight"
        label="The model and its loads"
        :caption="() => []"
        @pick="goToLoad"
      />
    </template>
    <div class="row cases">
      <template v-if="index >= 0">
        <SelectField
          class="spacer"
          label="Load case"
          :model-value="index"
          :options="cases.map(({ id }, value) => ({ value, label: id }))"
          @update:model-value="editor.caseIndex = $event"
        />
        <span class="muted name">Name</span>
        <TextField
          class="spacer"
          label="Name"
          :model-value="cases[index].id"
          :path="['loadCases', index, 'id']"
          :validate="(name) => idRefusal(name, cases, index)"
          @update:model-value="rename"
        />
        <AppButton
          variant="quiet"
          :icon="Copy"
          label="Duplicate load case"
          @click="add('Duplicate load case', cases[index].id, loads)"
        />
        <AppButton variant="quiet" :icon="Trash2" label="Delete load case" @click="remove" />
      </template>
      <AppButton :icon="Plus" @click="add('Add load case', 'case', [])">Add load case</AppButton>
    </div>
    <DataGrid
      v-if="index >= 0"
      :key="index"
      :source="source"
      :hint="HINTS[model.kind === 'plane' ? 'plane' : 'other']"
      @rows="(...selected) => (rows = selected)"
    />
    <p v-else class="muted">
      A load case is a set of loads that an analysis solves statically, or drives with a signal.
    </p>
  </DrawingOverTable>
</template>

<style scoped>
.cases {
  align-items: flex-start;
  padding: 6px 0;
  border-bottom: 1px solid var(--border);
}
.name {
  line-height: var(--control-height);
}
</style>
