<script setup lang="ts">
import { plural } from '@shared/format';
import type { SamplesSignal } from '@shared/project/signals';
import { ref } from 'vue';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import FactList from '../../ui/FactList.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import SelectField from '../../ui/SelectField.vue';
import { sourceFacts } from '@shared/presentation/motions/traces';
import { useSignalFields } from './binding';
import SamplesDialog from './SamplesDialog.vue';
import { BARE_UNIT_HINT, BARE_UNIT_OPTIONS } from './units';

const props = defineProps<{ signal: SamplesSignal; index: number }>();
const store = useProject();
const field = useSignalFields(props);
const editing = ref(false);
</script>

<template>
  <FieldRow label="Time step"><NumberField v-bind="field('dt')" dimension="time" /></FieldRow>
  <FieldRow
    label="Unit"
    :hint="signal.unit ? 'What the values are in. Changing it does not convert them.' : BARE_UNIT_HINT"
  >
    <SelectField v-bind="field('unit')" :options="BARE_UNIT_OPTIONS" />
  </FieldRow>
  <FieldRow
    label="Values"
    :hint="plural(signal.values.length, 'sample')"
    :problem="store.problemsAt(field('values').path)[0]?.message"
  >
    <AppButton @click="editing = true">Edit or paste…</AppButton>
  </FieldRow>
  <FactList v-if="signal.source" :facts="[['Imported from', signal.source.file], ...sourceFacts(signal.source)]" />
  <SamplesDialog v-if="editing" :signal="signal" :index="index" @close="editing = false" />
</template>
