<script setup lang="ts">
import type { Output } from '@shared/project/outputs';
import DataTable from '../ui/DataTable.vue';
import type { Table } from '@shared/presentation/results/table';
import { useViewing } from './viewing';

/** A table with a row for each of `outputs`, which chooses the one that the rest of the tab shows. */
defineProps<{ label: string; table: Table; outputs: Output[]; chosen: Output }>();
const viewing = useViewing();
</script>

<template>
  <DataTable
    class="outputs"
    :label="label"
    v-bind="table"
    :selected="outputs.indexOf(chosen)"
    @select="viewing.output = outputs[$event].id"
  />
</template>

<style scoped>
.outputs {
  flex: none;
  max-height: 26%;
}
</style>
