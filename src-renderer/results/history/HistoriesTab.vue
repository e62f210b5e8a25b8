<script setup lang="ts">
import type { Probe } from '@shared/project/outputs';
import { probeDimension, probeKey } from '@shared/project/probes';
import { unitLabel } from '@shared/units';
import { computed } from 'vue';
import PlaneDrawing from '../../drawing/PlaneDrawing.vue';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import { TIME_AXIS, type ChartContent } from '../../ui/charts/chart';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import { highlightOf, type Item } from '../fields/items';
import { askedOutputs, bareProbe, counterpart } from '../outputs';
import { hasProbe, placesOf, placeTitle, probeAt, quantityTitle } from '../places';
import { conversion, scaled } from '../quantities';
import RequestState from '../RequestState.vue';
import { useViewing } from '../viewing';
import { peakTable, RECOMPUTING, type HistoryRun } from './histories';
import ProbePicker from './ProbePicker.vue';

/** Up to this many steps, each is marked: the line between them was not computed. */
const FEW_STEPS = 60;

const BASE_SHEAR: Probe = { quantity: 'base-shear', direction: 'x' };

const props = defineProps<{ run: HistoryRun; other?: HistoryRun }>();
const viewing = useViewing();

const places = computed(() => placesOf(props.run.inputs.model));
const outputs = computed(() => askedOutputs(props.run).map(bareProbe));
const probe = computed(() =>
  viewing.probe && hasProbe(viewing.probe, places.value) ? viewing.probe : (outputs.value[0] ?? BASE_SHEAR),
);
const overlaid = computed(() => props.other && counterpart(probe.value, props.run, props.other));
const selected = computed(() => outputs.value.findIndex((output) => probeKey(output) === probeKey(probe.value)));

const highlight = computed(() => {
  if ('node' in probe.value) return highlightOf({ kind: 'node', id: probe.value.node });
  return 'element' in probe.value ? highlightOf({ kind: 'element', id: probe.value.element }) : {};
});

/** Keeps the quantity and the dof where the item has them. */
function pick({ kind, id }: Item): void {
  const now = probe.value;
  const kept = kind in now ? probeAt(now.quantity, id, places.value, 'dof' in now ? now.dof : undefined) : undefined;
  const usual = kind === 'node' ? 'displacement' : places.value.elements.get(id)!.quantities[0];
  viewing.probe = kept ?? probeAt(usual, id, places.value);
}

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
    <span v-else-if="run.inputs.model.kind === 'plane'" class="hint truncate">Or click the drawing</span>
    <span v-else class="hint truncate">Drag or scroll to zoom, Shift-drag to pan</span>
  </div>
  <div class="history">
    <PlaneDrawing
      v-if="run.inputs.model.kind === 'plane'"
      label="Click a node or element to plot its history"
      :model="run.inputs.model"
      v-bind="highlight"
      @pick="pick"
    />
    <RequestState class="chart" :request="chart" :doing="RECOMPUTING">
      <LineChart v-if="chart.value" v-bind="chart.value" zoomable />
    </RequestState>
  </div>
</template>

<style scoped>
.peaks {
  flex: none;
  max-height: 32%;
}
.history {
  display: flex;
  flex: 1;
  gap: var(--gap);
}
.history > .chart {
  flex: 2;
}
</style>
