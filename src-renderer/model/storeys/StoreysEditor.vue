<script setup lang="ts">
import type { ShearBuilding } from '@shared/project/model';
import { computed, ref, shallowRef } from 'vue';
import { useProject } from '../../project/store';
import DataGrid from '../../ui/grid/DataGrid.vue';
import { listSource } from '../../ui/grid/list-source';
import { selectedIndices } from '../../ui/grid/source';
import LawButton from '../laws/LawButton.vue';
import { storeyTargets } from '../laws/targets';
import ModelDrawing from '../ModelDrawing.vue';
import BuildingSketch from './BuildingSketch.vue';
import { storeyTable } from './storey-table';

const props = defineProps<{ model: ShearBuilding }>();
const store = useProject();
const source = computed(() => listSource(storeyTable(store.project.units, props.model.storeys)));
const row = ref(0);
const rows = shallowRef<[first: number, last: number]>([0, 0]);
const selected = computed(() => selectedIndices(source.value, ...rows.value));
</script>

<template>
  <div class="beside-drawing wide-table">
    <DataGrid
      :source="source"
      hint="Storey 1 is at the ground, and its mass is that of the floor on top of it. Type any unit, such as 12 ft, or
        a weight, such as 600 kN. Paste from a spreadsheet, with or without its header. A yield force makes a storey bilinear."
      @row="row = $event"
      @rows="(...range) => (rows = range)"
    >
      <template #tools>
        <LawButton label="Law…" :disabled="selected.length === 0" :targets="() => storeyTargets(model, selected)" />
      </template>
    </DataGrid>
    <ModelDrawing v-slot="size" label="The building and its mode shape">
      <BuildingSketch v-bind="size" :storeys="model.storeys" :selected="row" />
    </ModelDrawing>
  </div>
</template>

<style scoped src="../editor.css"></style>
