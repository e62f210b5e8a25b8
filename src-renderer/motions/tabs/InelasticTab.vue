<script setup lang="ts">
import { computed } from 'vue';
import { useRequest } from '../../ipc/request';
import CheckBox from '../../ui/CheckBox.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { optionsOf } from '../../ui/options';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import type { MotionTabProps } from '../motion';
import PlotFrame from '../PlotFrame.vue';
import { useMotionViewing } from '../viewing';
import { askInelastic, inelasticPlot, SHOWS } from './inelastic';

const CONSTANTS = optionsOf({ ductility: 'Ductility', reduction: 'Strength' });
const MOST_PERIODS = 500;

const props = defineProps<MotionTabProps>();
const viewing = useMotionViewing();
const settings = viewing.inelastic;

const answer = useRequest(() => {
  const { constant, value, damping, hardening, count } = settings;
  return { constant, value, damping, hardening, count, request: props.motion.request, dt: props.motion.signal.dt };
}, askInelastic);
const plot = computed(() => ({
  ...answer,
  value: answer.value && inelasticPlot(answer.value, settings.shows, { inG: viewing.inG, log: viewing.logPeriods }),
}));
</script>

<template>
  <PlotFrame
    :request="plot"
    :name="motion.request.signal.id"
    :doing="`Running oscillators at ${settings.count} periods`"
    note="Bilinear oscillators. μ is the peak displacement over the yield displacement, and R the elastic demand over the yield strength."
  >
    <FieldRow label="Constant"><SegmentedControl v-model="settings.constant" :options="CONSTANTS" /></FieldRow>
    <FieldRow :label="settings.constant === 'ductility' ? 'Ductility μ' : 'Reduction R'">
      <NumberField v-model="settings.value" />
    </FieldRow>
    <FieldRow label="Damping"><NumberField v-model="settings.damping" shown-as="%" /></FieldRow>
    <FieldRow label="Hardening"><NumberField v-model="settings.hardening" shown-as="%" /></FieldRow>
    <FieldRow label="Periods">
      <NumberField
        v-model="settings.count"
        integer
        :validate="(count) => (count >= 2 && count <= MOST_PERIODS ? undefined : `Give 2 to ${MOST_PERIODS}.`)"
      />
    </FieldRow>
    <template #above>
      <div class="row">
        <SegmentedControl v-model="settings.shows" label="Quantity" :options="optionsOf(SHOWS)" />
        <CheckBox v-model="viewing.logPeriods" label="Log period" />
      </div>
    </template>
  </PlotFrame>
</template>
