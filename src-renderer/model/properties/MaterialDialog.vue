<script setup lang="ts">
import { COMMON_MATERIALS, materialIn } from '@shared/common-materials';
import type { Material } from '@shared/project/plane';
import type { TableColumn } from '@shared/tables';
import { unitLabel } from '@shared/units';
import { ref } from 'vue';
import { uniqueId } from '../../project/names';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import DataTable from '../../ui/DataTable.vue';
import { planeOf } from '../plane/tables/columns';

/** Adds a common material to the project. */
const emit = defineEmits<{ close: []; saved: [material: Material] }>();

const store = useProject();
const { units } = store.project;
const chosen = ref(0);
const materials = COMMON_MATERIALS.map((material) => materialIn(units, material));
const columns: TableColumn[] = [
  { title: 'Material', align: 'left' },
  { title: 'E', unit: unitLabel('stress', units) },
  { title: 'Poisson ν' },
  { title: 'Density', unit: unitLabel('density', units) },
];
const rows = materials.map(({ E, nu, density }, k) => [COMMON_MATERIALS[k].name, E, nu, density]);

function add(): void {
  const material = materials[chosen.value];
  const saved = { ...material, id: uniqueId(material.id, planeOf(store.project).materials) };
  store.edit('Add material', (draft) => (planeOf(draft).materials ??= []).push(saved));
  emit('saved', saved);
  emit('close');
}
</script>

<template>
  <AppDialog
    :open="true"
    title="Common materials"
    description="Nominal values, in the project’s units. Check them against your code."
    :width="560"
    @update:open="emit('close')"
  >
    <DataTable label="Common materials" :columns="columns" :rows="rows" :selected="chosen" @select="chosen = $event" />
    <p class="hint note">{{ COMMON_MATERIALS[chosen].note }}</p>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" @click="add">Add {{ COMMON_MATERIALS[chosen].name }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.note {
  min-height: 2lh;
}
</style>
