<script setup lang="ts">
import { computed } from 'vue';
import { useProject } from '../../project/store';
import FieldRow from '../../ui/FieldRow.vue';
import { plainOptions } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';
import { useMotionViewing } from '../viewing';

const store = useProject();
const viewing = useMotionViewing();
const ids = computed(() => store.project.spectra?.map(({ id }) => id) ?? []);
</script>

<template>
  <FieldRow v-if="ids.length > 0" label="Design spectrum">
    <SelectField
      :model-value="ids.includes(viewing.overlay) ? viewing.overlay : ''"
      :options="[{ value: '', label: 'None' }, ...plainOptions(ids)]"
      @update:model-value="viewing.overlay = $event"
    />
  </FieldRow>
</template>
