<script setup lang="ts">
import type { FieldPath } from '@shared/problems';
import FieldRow from '../../ui/FieldRow.vue';
import { plainOptions } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';
import { bound } from '../editing';

/** Chooses one of the project's signals or load cases. */
defineProps<{ label: string; id: string; path: FieldPath; among?: { id: string }[] }>();
</script>

<template>
  <FieldRow :label="label">
    <SelectField
      v-bind="bound(`Change ${label.toLowerCase()}`, path, id)"
      :options="plainOptions(among?.map((item) => item.id) ?? [])"
    />
  </FieldRow>
</template>
