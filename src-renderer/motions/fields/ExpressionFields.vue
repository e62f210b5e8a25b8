<script setup lang="ts">
import type { ExpressionSignal } from '@shared/project/signals';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import { useSignalFields } from './binding';
import { BARE_UNIT_HINT, BARE_UNIT_OPTIONS } from './units';

const props = defineProps<{ signal: ExpressionSignal; index: number }>();
const field = useSignalFields(props);
</script>

<template>
  <FieldRow label="Expression" hint="A formula in the time t, in seconds, such as 50*sin(pi*t/0.6)." stacked>
    <TextField v-bind="field('expression')" monospace />
  </FieldRow>
  <FieldRow label="Duration" hint="It is zero after that."
    ><NumberField v-bind="field('duration')" dimension="time"
  /></FieldRow>
  <FieldRow label="Time step"><NumberField v-bind="field('dt')" dimension="time" /></FieldRow>
  <FieldRow label="Unit" :hint="BARE_UNIT_HINT"
    ><SelectField v-bind="field('unit')" :options="BARE_UNIT_OPTIONS"
  /></FieldRow>
</template>
