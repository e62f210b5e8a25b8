<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { plural } from '@shared/format';
import { loadDimension, type StaticLoad } from '@shared/project/loads';
import type { Direction } from '@shared/project/references';
import { computed } from 'vue';
import LawButton from '../../model/laws/LawButton.vue';
import { elementTargets } from '../../model/laws/targets';
import { PLANE_TABLES } from '../../model/plane/tables';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import PanelSection from '../../ui/PanelSection.vue';
import ProjectNumber from '../../ui/ProjectNumber.vue';
import { alignNodes } from '../operations/move';
import { useEditor } from '../store';
import { rowsOfItems } from '../table-rows';
import SharedFields from './SharedFields.vue';

const MOST_LOADS = 8;
const AXES = ['x', 'y'] as const;
const FIELDS = {
  members: ['Type', 'Material', 'Section', 'Releases'],
  links: ['Dof', 'Stiffness', 'Damper'],
  solids: ['Material', 'Thickness', 'State'],
  nodes: ['Support', 'Mass x', 'Mass y', 'Mass rz'],
};

const store = useProject();
const editor = useEditor();

const groups = computed(() =>
  (Object.keys(FIELDS) as (keyof typeof FIELDS)[]).flatMap((name) => {
    const source = PLANE_TABLES[name].source(editor.model, store.project.units);
    const rows = rowsOfItems(source, editor.model, editor.selection);
    if (rows.length === 0) return [];
    const indices = rows.map((row) => source.indexOf!(row));
    const first = editor.model[name === 'nodes' ? 'nodes' : 'elements'][indices[0]];
    const title = rows.length > 1 ? plural(rows.length, source.noun) : `${source.noun} ${first.id}`;
    const law = 'type' in first && !('thickness' in first) && (first.type === 'beam' ? 'Hinges…' : 'Law…');
    return [{ name, source, rows, indices, law, title: title[0].toUpperCase() + title.slice(1) }];
  }),
);

const loads = computed(() => {
  const [nodes, elements] = [new Set(editor.selection.nodes), new Set(editor.selection.elements)];
  const placeOf = (load: StaticLoad): string | false =>
    (load.type === 'nodal' && nodes.has(load.node) && `Node ${load.node}, ${load.dof}`) ||
    (load.type === 'distributed' && elements.has(load.element) && `Beam ${load.element}, ${load.direction}`);
  return (editor.loads ?? []).flatMap((load, row) =>
    placeOf(load) ? [{ load, row, label: placeOf(load) as string }] : [],
  );
});

function sharedCoordinate(indices: number[], axis: Direction): number | undefined {
  const values = new Set(indices.map((index) => editor.model.nodes[index][axis]));
  return values.size === 1 ? [...values][0] : undefined;
}

function align(axis: Direction, value: number): void {
  const { selection } = editor;
  const nodes = editor.apply(`Edit ${axis}`, (sketch) => alignNodes(sketch, selection.nodes, axis, value));
  if (nodes) editor.select({ ...selection, nodes });
}

function removeLoads(): void {
  const gone = new Set(loads.value.map(({ row }) => row));
  const left = editor.loads!.filter((_, row) => !gone.has(row));
  store.edit('Remove loads', (draft) => (draft.loadCases![editor.caseIndex].loads = left));
}
</script>

<template>
  <PanelSection v-for="{ name, source, rows, indices, law, title } in groups" :key="name" :title="title">
    <template v-if="law" #actions>
      <LawButton
        :label="law"
        :disabled="false"
        :targets="() => elementTargets(editor.model, indices, store.project.units)"
      />
    </template>
    <template v-if="name === 'nodes'">
      <FieldRow v-for="axis in AXES" :key="axis + rows.join()" :label="axis">
        <NumberField
          :model-value="sharedCoordinate(indices, axis)"
          dimension="length"
          placeholder="Varies"
          @update:model-value="align(axis, $event!)"
        />
      </FieldRow>
    </template>
    <SharedFields :source="source" :rows="rows" :titles="FIELDS[name]" />
  </PanelSection>
  <PanelSection
    v-if="loads.length > 0"
    :title="`${plural(loads.length, 'load')} of “${store.project.loadCases![editor.caseIndex].id}”`"
  >
    <template #actions>
      <AppButton variant="quiet" :icon="Trash2" label="Remove these loads" @click="removeLoads" />
    </template>
    <template v-for="{ load, row, label } in loads.length > MOST_LOADS ? [] : loads" :key="row">
      <ProjectNumber
        :label="label"
        :path="['loadCases', editor.caseIndex, 'loads', row, 'value']"
        :dimension="loadDimension(load)"
      />
      <ProjectNumber
        v-if="'endValue' in load"
        label="At end j"
        :path="['loadCases', editor.caseIndex, 'loads', row, 'endValue']"
        :dimension="loadDimension(load)"
        optional
      />
    </template>
  </PanelSection>
</template>
