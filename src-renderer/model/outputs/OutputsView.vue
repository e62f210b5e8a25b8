<script setup lang="ts">
import { Crosshair } from '@lucide/vue';
import { outputsOf } from '@shared/project/probes';
import { computed } from 'vue';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import DataGrid from '../../ui/grid/DataGrid.vue';
import { listSource } from '../../ui/grid/list-source';
import { outputTable } from './output-table';

const store = useProject();
const source = computed(() => listSource(outputTable(store.project)));
const usual = computed(() => outputsOf(store.project));
</script>

<template>
  <DataGrid v-if="source.rowCount > 0" class="outputs" :source="source" />
  <EmptyState
    v-else
    :icon="Crosshair"
    title="The usual outputs"
    :text="`Until you choose your own, each analysis reports ${usual.map(({ id }) => id).join(', ')}.`"
  >
    <AppButton @click="store.edit('Add outputs', (draft) => (draft.outputs = usual))">Edit these outputs</AppButton>
  </EmptyState>
</template>

<style scoped>
.outputs {
  padding: 14px;
}
</style>
