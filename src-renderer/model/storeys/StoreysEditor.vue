<script setup lang="ts">
import type { ShearBuilding } from '@shared/project/model';
import { computed, ref } from 'vue';
import { useProject } from '../../project/store';
import DataGrid from '../../ui/grid/DataGrid.vue';
import { listSource } from '../../ui/grid/list-source';
import ModelDrawing from '../ModelDrawing.vue';
import BuildingSketch from './BuildingSketch.vue';
import { storeyTable } from './storey-table';

defineProps<{ model: ShearBuilding }>();
const store = useProject();
const source = computed(() => listSource(storeyTable(store.project.units)));
const row = ref(0);
</script>

<template>
  <div class="beside-drawing">
    <DataGrid
      :source="source"
      hint="Storey 1 is at the ground, and its mass is that of the floor on top of it. Type any unit, such as 12 ft, or
        a weight, such as 600 kN. Paste from a spreadsheet, with or without its header."
      @row="row = $event"
    />
    <ModelDrawing v-slot="size" label="The building and its mode shape">
      <BuildingSketch v-bind="size" :storeys="model.storeys" :selected="row" />
    </ModelDrawing>
  </div>
</template>

<style scoped src="../editor.css"></style>
