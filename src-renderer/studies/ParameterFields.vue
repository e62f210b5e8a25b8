<script setup lang="ts">
import { X } from '@lucide/vue';
import { formatNumber, plural } from '@shared/format';
import type { FieldPath } from '@shared/problems';
import { numbersAt, parameterName, parameterUnit } from '@shared/project/parameters';
import type { Parameter } from '@shared/project/studies';
import { computed } from 'vue';
import { removeRow, setField } from '../analyses/editing';
import { useProject } from '../project/store';
import AppButton from '../ui/AppButton.vue';
import CheckBox from '../ui/CheckBox.vue';
import FieldRow from '../ui/FieldRow.vue';
import PanelSection from '../ui/PanelSection.vue';
import ProjectNumber from '../ui/ProjectNumber.vue';
import SelectField from '../ui/SelectField.vue';
import { parameterAt } from './new-study';

const props = defineProps<{ parameter: Parameter; index: number; place: number; paths: Parameter['path'][] }>();
const store = useProject();
const at = (...fields: FieldPath): FieldPath => ['analyses', props.index, 'parameters', props.place, ...fields];

const options = computed(() => {
  const byKey = new Map(
    [...props.paths, props.parameter.path].map((path) => [JSON.stringify(path), parameterName(path)]),
  );
  return [...byKey].map(([value, label]) => ({ value, label }));
});
const unit = computed(() => parameterUnit(store.project, props.parameter.path));
const present = computed(() => {
  const values = [...new Set(numbersAt(store.project, props.parameter.path))];
  return values.length > 1
    ? 'Now they differ. The sweep gives them all one value.'
    : `Now it is ${formatNumber(values[0], 6)} ${unit.value}`.trim() + '.';
});
const choose = (path: Parameter['path']): void =>
  setField('Change a parameter', at(), parameterAt(store.project, path));
const inUnit = (title: string): string => (unit.value ? `${title} (${unit.value})` : title);
</script>

<template>
  <PanelSection :title="place === 0 ? 'First parameter' : 'Second parameter'">
    <template v-if="place > 0" #actions>
      <AppButton
        variant="quiet"
        :icon="X"
        label="Remove this parameter"
        @click="removeRow('parameter', ['analyses', index, 'parameters'], place)"
      />
    </template>
    <FieldRow label="Vary" :hint="present">
      <SelectField
        :model-value="JSON.stringify(parameter.path)"
        :options="options"
        :path="at('path')"
        @update:model-value="choose(JSON.parse($event))"
      />
    </FieldRow>
    <FieldRow v-if="Array.isArray(parameter.values)" label="Values">
      <div class="row">
        A list of {{ plural(parameter.values.length, 'value') }}
        <AppButton @click="choose(parameter.path)">Use a range</AppButton>
      </div>
    </FieldRow>
    <template v-else>
      <ProjectNumber :label="inUnit('From')" :path="at('values', 'from')" />
      <ProjectNumber :label="inUnit('To')" :path="at('values', 'to')" />
      <ProjectNumber label="Number of values" :path="at('values', 'count')" integer />
      <CheckBox
        label="In equal ratios"
        :model-value="parameter.values.log ?? false"
        @update:model-value="setField('Change the spacing', at('values', 'log'), $event || undefined)"
      />
    </template>
  </PanelSection>
</template>
