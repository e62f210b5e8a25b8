<script setup lang="ts">
import { computed } from 'vue';
import { useRequest } from '../../ipc/request';
import CheckBox from '../../ui/CheckBox.vue';
import FieldRow from '../../ui/FieldRow.vue';
import NumberField from '../../ui/NumberField.vue';
import { optionsOf } from '../../ui/options';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import type { MotionTabProps } from '../motion';
import PlotFrame from '../PlotFrame.vue';
import { ORDINATES } from '../plots';
import { useMotionViewing } from '../viewing';
import { AXES, dampingsRefusal, elasticPlot, usualLongest } from './elastic';
import { useOverlay } from './overlay';
import OverlayField from './OverlayField.vue';

const OPTIONS = (Object.keys(ORDINATES) as (keyof typeof ORDINATES)[]).map((value) => ({
  value,
  label: ORDINATES[value].title,
}));

const props = defineProps<MotionTabProps>();
const viewing = useMotionViewing();
const settings = viewing.elastic;
const overlay = useOverlay();
const hasOrdinate = computed(() => settings.axes === 'log' || settings.axes === 'linear');

const plot = useRequest(
  () => ({
    ...settings,
    request: props.motion.request,
    before: settings.original ? props.original?.request : undefined,
    target: overlay.value,
    inG: viewing.inG,
  }),
  elasticPlot,
);

const note = computed(() => {
  if (settings.axes === 'tripartite')
    return 'Rising lines give the pseudo-acceleration, and falling ones the displacement.';
  const isLeftOut = overlay.value && hasOrdinate.value && ['sa', 'sv'].includes(settings.ordinate);
  return isLeftOut ? 'A design spectrum gives only pseudo-acceleration, pseudo-velocity and displacement.' : undefined;
});
</script>

<template>
  <PlotFrame :request="plot" :name="motion.request.signal.id" :note="note">
    <FieldRow label="Axes" :class="{ narrow: hasOrdinate }"
      ><SelectField v-model="settings.axes" :options="optionsOf(AXES)"
    /></FieldRow>
    <FieldRow v-if="hasOrdinate" label="Spectrum"
      ><SelectField v-model="settings.ordinate" :options="OPTIONS"
    /></FieldRow>
    <FieldRow label="Damping (%)">
      <TextField v-model="settings.percentages" label="Damping ratios" :validate="dampingsRefusal" />
    </FieldRow>
    <FieldRow label="Longest period">
      <NumberField
        v-model="settings.longest"
        dimension="time"
        optional
        :placeholder="String(usualLongest(settings.axes))"
        :validate="(period) => (period >= 0.1 && period <= 100 ? undefined : 'Give 0.1 to 100 s.')"
      />
    </FieldRow>
    <OverlayField />
    <CheckBox v-if="original" v-model="settings.original" label="Original" />
  </PlotFrame>
</template>

<style scoped>
.narrow {
  width: 120px;
}
</style>
