<script setup lang="ts">
import { METHOD_TITLES, type Method } from '@shared/project/methods';
import { computed } from 'vue';
import { METHOD_FORMS } from '../analyses/time-history/methods';
import FieldRow from '../ui/FieldRow.vue';
import NumberField from '../ui/NumberField.vue';
import { optionsOf } from '../ui/options';
import SelectField from '../ui/SelectField.vue';

const NAMES = optionsOf(METHOD_TITLES).map(({ value, label }) => ({
  value,
  label: label[0].toUpperCase() + label.slice(1),
}));

const method = defineModel<Method>({ required: true });
defineProps<{ label: string }>();

const parameters = computed(() =>
  (METHOD_FORMS[method.value.name].parameters ?? []).map(({ key, label, fallback }) => ({
    key,
    label,
    value: (method.value as unknown as Record<string, number>)[key] ?? fallback,
  })),
);
</script>

<template>
  <div class="row">
    <SelectField
      class="spacer"
      :label="label"
      :model-value="method.name"
      :options="NAMES"
      @update:model-value="method = METHOD_FORMS[$event].initial"
    />
    <slot />
  </div>
  <FieldRow v-for="parameter in parameters" :key="parameter.key" :label="parameter.label">
    <NumberField :model-value="parameter.value" @update:model-value="method = { ...method, [parameter.key]: $event }" />
  </FieldRow>
</template>
