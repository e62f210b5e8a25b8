<script setup lang="ts">
import type { SyntheticSignal } from '@shared/project/signals';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { useSignalFields } from './binding';

const props = defineProps<{ signal: SyntheticSignal; index: number }>();
const field = useSignalFields(props);
</script>

<template>
  <FieldRow label="PGA"><NumberField v-bind="field('pga')" shown-as="g" /></FieldRow>
  <FieldRow label="Duration"><NumberField v-bind="field('duration')" dimension="time" /></FieldRow>
  <FieldRow label="Time step"><NumberField v-bind="field('dt')" dimension="time" /></FieldRow>
  <FieldRow label="Site frequency">
    <NumberField v-bind="field('groundFrequency')" dimension="frequency" optional placeholder="Default" />
  </FieldRow>
  <FieldRow label="Site damping"
    ><NumberField v-bind="field('groundDamping')" shown-as="%" optional placeholder="Default"
  /></FieldRow>
  <FieldRow label="Seed" hint="One seed always gives one motion."
    ><NumberField v-bind="field('seed')" integer
  /></FieldRow>
  <p class="hint">Filtered noise under an envelope. It follows a design spectrum only once it is matched.</p>
</template>
