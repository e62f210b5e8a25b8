<script setup lang="ts">
import { formatCount } from '@shared/format';
import type { PlaneModel } from '@shared/project/plane';
import { useProject } from '../../project/store';
import FieldRow from '../../ui/FieldRow.vue';
import { optionsOf } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';
import { planeOf } from './tables/columns';

const MASS_MATRICES = optionsOf({ consistent: 'Consistent', lumped: 'Lumped' });

defineProps<{ model: PlaneModel }>();
const store = useProject();
</script>

<template>
  <FieldRow label="Nodes">{{ formatCount(model.nodes.length) }}</FieldRow>
  <FieldRow label="Mass matrix">
    <SelectField
      :model-value="model.massMatrix ?? 'consistent'"
      :options="MASS_MATRICES"
      :path="['model', 'massMatrix']"
      @update:model-value="store.edit('Change mass matrix', (draft) => (planeOf(draft).massMatrix = $event))"
    />
  </FieldRow>
</template>
