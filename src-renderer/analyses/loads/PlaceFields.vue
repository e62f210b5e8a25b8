<script setup lang="ts">
import type { FieldPath } from '@shared/problems';
import type { NodeDof } from '@shared/project/references';
import { computed } from 'vue';
import { kindOf } from '../../model/kinds';
import { offeredBy } from '../../model/outputs/offered';
import { useProject } from '../../project/store';
import FieldRow from '../../ui/FieldRow.vue';
import { plainOptions } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import { bound, setField } from '../editing';

/** A node is typed, since a list of a mesh's nodes would be too long to use. Its own dofs are then offered. */
const props = defineProps<{ place: NodeDof; path: FieldPath }>();
const store = useProject();
const dofs = computed(() => {
  const offered = offeredBy(store.project.model);
  return offered.nodes.get(props.place.node)?.dofs ?? offered.dofs;
});
</script>

<template>
  <FieldRow :label="kindOf(store.project.model).nodeTitle" stacked>
    <TextField
      :model-value="place.node"
      :path="[...path, 'node']"
      @update:model-value="setField('Change node', [...path, 'node'], $event.trim())"
    />
  </FieldRow>
  <FieldRow label="Direction" stacked>
    <SelectField v-bind="bound('Change direction', [...path, 'dof'], place.dof)" :options="plainOptions(dofs)" />
  </FieldRow>
</template>
