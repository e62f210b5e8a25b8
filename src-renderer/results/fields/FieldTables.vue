<script setup lang="ts">
import { plural } from '@shared/format';
import type { Project } from '@shared/project/project';
import type { ResultFields } from '@shared/results';
import { computed, shallowRef } from 'vue';
import PlaneDrawing from '../../drawing/PlaneDrawing.vue';
import { plainOptions } from '../../ui/options';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import { placesOf } from '@shared/presentation/results/places';
import { useViewing } from '../viewing';
import { forceSums, highlightOf, itemTables, kindOf, type Item } from './items';
import ItemTable from './ItemTable.vue';

const CONVENTIONS: Record<string, string> = {
  Displacements: 'Relative to the ground; y is up and rz anticlockwise.',
  Reactions: 'The forces of the supports on the structure.',
  'Member forces': 'Tension is positive, and so is a moment that turns the member’s end anticlockwise.',
  Stresses: 'At the centre of each element; tension is positive.',
};

const props = defineProps<{
  project: Project;
  fields: ResultFields;
  signed: boolean;
  /** The values act together, so they can be added up. */
  simultaneous: boolean;
}>();
const viewing = useViewing();
const picked = shallowRef<Item>();

const tables = computed(() => itemTables(props.project, props.fields));
const table = computed(() => tables.value.find(({ title }) => title === viewing.table) ?? tables.value[0]);
const kind = computed(() => kindOf(table.value));
const noun = computed(() => placesOf(props.project.model)[`${kind.value}Noun`]);
const highlight = computed(() => highlightOf(picked.value));

/** Turns to a table that has the item, unless this one does. */
function pick(item: Item): void {
  picked.value = item;
  const holder = [table.value, ...tables.value].find(
    (each) => kindOf(each) === item.kind && each.ids.includes(item.id),
  );
  if (holder) viewing.table = holder.title;
}
</script>

<template>
  <PlaneDrawing
    v-if="project.model.kind === 'plane'"
    class="drawing"
    :model="project.model"
    v-bind="highlight"
    @pick="pick"
  />
  <div class="row">
    <SegmentedControl
      label="Table"
      :model-value="table.title"
      :options="plainOptions(tables.map(({ title }) => title))"
      @update:model-value="viewing.table = $event"
    />
    <span class="spacer" />
    <span class="hint truncate">{{ plural(table.ids.length, 'row') }}. Click a heading for its largest.</span>
  </div>
  <ItemTable
    :key="table.title"
    :table="table"
    :noun="noun"
    :sums="simultaneous && table.title === 'Reactions' ? forceSums(table) : undefined"
    :selected="picked?.kind === kind ? picked.id : undefined"
    @update:selected="picked = { kind, id: $event! }"
  />
  <p v-if="signed && project.model.kind === 'plane'" class="hint">{{ CONVENTIONS[table.title] }}</p>
</template>

<style scoped>
.plane-drawing.drawing {
  flex: 0.8 1 0;
}
</style>
