<script setup lang="ts">
import type { FieldPath } from '@shared/problems';
import { computed } from 'vue';
import { follow, setOptional } from '../project/paths';
import { useProject } from '../project/store';
import FieldRow from './FieldRow.vue';
import NumberField from './NumberField.vue';

/** A labelled field for the number at `path` in the project. Other attributes go to its `NumberField`. */
defineOptions({ inheritAttrs: false });
const props = defineProps<{ label: string; path: FieldPath; hint?: string }>();

const store = useProject();
const value = computed({
  get: () => follow(store.project, props.path).value as number | undefined,
  set(number) {
    store.edit(`Edit ${props.label[0].toLowerCase()}${props.label.slice(1)}`, (draft) => {
      const owner = follow(draft, props.path.slice(0, -1)).value as Record<string | number, number | undefined>;
      if (owner) setOptional(owner, props.path.at(-1)!, number);
    });
  },
});
</script>

<template>
  <FieldRow :label="label" :hint="hint"><NumberField v-model="value" v-bind="$attrs" :path="path" /></FieldRow>
</template>
