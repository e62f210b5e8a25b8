<script setup lang="ts">
import type { Probe } from '@shared/project/outputs';
import { probeDimension, probeKey } from '@shared/project/probes';
import { unitLabel } from '@shared/units';
import { computed } from 'vue';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import { TIME_AXIS, type ChartContent } from '../../ui/charts/chart';
import RequestedChart from '../../ui/charts/RequestedChart.vue';
import DataTable from '../../ui/DataTable.vue';
import { askedOutputs, bareProbe, counterpart } from '../outputs';
import { hasProbe, placesOf, placeTitle, quantityTitle } from '../places';
import { conversion, scaled } from '../quantities';
import { useViewing } from '../viewing';
import { peakTable, type HistoryRun } from './histories';
import ProbePicker from './ProbePicker.vue';

/** Up to this many steps, each is marked: the line between them was not computed. */
const FEW_STEPS = 60;

const props = defineProps<{ run: HistoryRun; other?: HistoryRun }>();
const viewing = useViewing();

const places = computed(() => placesOf(props.run.inputs.model));
const outputs = computed(() => askedOutputs(props.run).map(bareProbe));
const probe = computed(() =>
  viewing.probe && hasProbe(viewing.probe, places.value) ? viewing.probe : outputs.value[0],
);
const overlaid = computed(() => props.other && counterpart(probe.value, props.run, props.other));
const selected = computed(() => outputs.value.findIndex((output) => probeKey(output) === probeKey(probe.value)));

const chart = useRequest(
  () => {
    const { run, other } = props;
    const dimension = probeDimension(probe.value, run.inputs.model);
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
    :selected="selected"
    @select="viewing.probe = outputs[$event]"
  />
  <div class="row">
    <ProbePicker :model-value="probe" :places="places" @update:model-value="viewing.probe = $event" />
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
