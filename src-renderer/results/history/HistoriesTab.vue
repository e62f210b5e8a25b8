<script setup lang="ts">
import type { Probe, Quantity } from '@shared/project/outputs';
import { outputsOf, probeDimension, probeKey } from '@shared/project/probes';
import { unitLabel } from '@shared/units';
import { computed } from 'vue';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import { TIME_AXIS, type ChartContent } from '../../ui/charts/chart';
import RequestedChart from '../../ui/charts/RequestedChart.vue';
import DataTable from '../../ui/DataTable.vue';
import SelectField from '../../ui/SelectField.vue';
import { placesOf, placeTitle, probesOf, quantitiesOf, quantityTitle } from '../places';
import { conversion, scaled } from '../quantities';
import { useViewing } from '../viewing';
import { bareProbe, counterpart, hasProbe, peakTable, type HistoryRun } from './histories';

/** Up to this many steps, each is marked: the line between them was not computed. */
const FEW_STEPS = 60;

const props = defineProps<{ run: HistoryRun; other?: HistoryRun }>();
const viewing = useViewing();

const places = computed(() => placesOf(props.run.inputs.model));
const outputs = computed(() => outputsOf(props.run.inputs).map(bareProbe));
const probe = computed(() => (viewing.probe && hasProbe(props.run, viewing.probe) ? viewing.probe : outputs.value[0]));
const overlaid = computed(() => props.other && counterpart(probe.value, props.run, props.other));
const choices = computed(() => probesOf(probe.value.quantity, places.value));
const indexIn = (probes: Probe[]): number => probes.findIndex((other) => probeKey(other) === probeKey(probe.value));

/** Stays at the same level, so that floor 3 leads to storey 3. */
function chooseQuantity(quantity: Quantity): void {
  const probes = probesOf(quantity, places.value);
  viewing.probe = probes['direction' in probe.value ? -1 : indexIn(choices.value)] ?? probes.at(-1);
}

const chart = useRequest(
  () => {
    const { run, other } = props;
    const dimension = probeDimension(probe.value);
    const lineOf = (of: HistoryRun, at: Probe): { runId: string; probe: Probe; name: string; factor: number } => ({
      runId: of.id,
      probe: at,
      name: (other ? `${of.label}: ` : '') + placeTitle(at, placesOf(of.inputs.model)),
      factor: conversion(dimension, of.inputs.units, run.inputs.units),
    });
    return {
      lines: [lineOf(run, probe.value), ...(other && overlaid.value ? [lineOf(other, overlaid.value)] : [])],
      yAxis: { title: quantityTitle(probe.value.quantity, places.value), unit: unitLabel(dimension, run.inputs.units) },
    };
  },
  async ({ lines, yAxis }): Promise<ChartContent> => ({
    label: `${yAxis.title} history`,
    xAxis: TIME_AXIS,
    yAxis,
    series: await Promise.all(
      lines.map(async ({ name, factor, ...asked }, index) => {
        const { dt, values } = await call('result.history', asked);
        const draw = values.length <= FEW_STEPS ? 'both' : 'line';
        return { name, x: { step: dt }, y: scaled(values, factor), draw, dashed: index > 0, peak: true } as const;
      }),
    ),
  }),
);
</script>

<template>
  <DataTable
    class="peaks"
    label="Peaks"
    v-bind="peakTable(run, other)"
    :selected="indexIn(outputs)"
    @select="viewing.probe = outputs[$event]"
  />
  <div class="row">
    <SelectField
      label="Quantity"
      :model-value="probe.quantity"
      :options="quantitiesOf(places).map((value) => ({ value, label: quantityTitle(value, places) }))"
      @update:model-value="chooseQuantity"
    />
    <SelectField
      v-if="!('direction' in probe)"
      label="Place"
      :model-value="indexIn(choices)"
      :options="choices.map((choice, value) => ({ value, label: placeTitle(choice, places) }))"
      @update:model-value="viewing.probe = choices[$event]"
    />
    <span class="spacer" />
    <span v-if="other && !overlaid" class="hint">"{{ other.label }}" has no such place.</span>
    <span v-else class="hint truncate">Drag or scroll to zoom, Shift-drag to pan</span>
  </div>
  <RequestedChart :request="chart" />
</template>

<style scoped>
.peaks {
  flex: none;
  max-height: 32%;
}
</style>
