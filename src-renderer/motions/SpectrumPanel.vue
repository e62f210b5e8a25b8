<script setup lang="ts">
import type { RequestOf } from '@shared/ipc';
import { reactive } from 'vue';
import { useRequest } from '../ipc/request';
import RequestedChart from '../ui/charts/RequestedChart.vue';
import CheckBox from '../ui/CheckBox.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { ORDINATES, spectrumChart, type SpectrumSettings } from './plots';

const MOST_DAMPINGS = 8;
const OPTIONS = (Object.keys(ORDINATES) as SpectrumSettings['ordinate'][]).map((value) => ({
  value,
  label: `${ORDINATES[value].title}, ${ORDINATES[value].symbol}`,
}));

const props = defineProps<{ request: RequestOf<'signal.sample'>; inG: boolean }>();
const settings = reactive({ ordinate: 'psa' as SpectrumSettings['ordinate'], percentages: '5, 2, 10', log: true });

const dampingsOf = (text: string): number[] => [
  ...new Set(text.match(/[^\s,;%]+/g)?.map((word) => Number(word) / 100)),
];

function dampingRefusal(text: string): string | undefined {
  const dampings = dampingsOf(text);
  const valid =
    dampings.length > 0 && dampings.length <= MOST_DAMPINGS && dampings.every((ratio) => ratio >= 0 && ratio < 1);
  return valid ? undefined : `List up to ${MOST_DAMPINGS} percentages below 100, such as 2, 5, 7.5.`;
}

const chart = useRequest(
  () => ({ ...props, ...settings }),
  ({ request, percentages, ...shown }) => spectrumChart(request, { ...shown, dampings: dampingsOf(percentages) }),
);
</script>

<template>
  <div class="row">
    <SelectField v-model="settings.ordinate" label="Spectrum" :options="OPTIONS" />
    <span class="muted">Damping (%)</span>
    <TextField v-model="settings.percentages" class="dampings" label="Damping ratios" :validate="dampingRefusal" />
    <span class="spacer" />
    <CheckBox v-model="settings.log" label="Log period" />
  </div>
  <RequestedChart :request="chart" />
</template>

<style scoped>
.dampings {
  width: 130px;
}
</style>
