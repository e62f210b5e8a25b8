<script setup lang="ts">
import { floorProbe } from '@shared/frames';
import { probeKey } from '@shared/project/probes';
import { computed, ref } from 'vue';
import type { Picked } from '../../drawing/hit-test';
import PlaneDrawing from '../../drawing/PlaneDrawing.vue';
import { useRequest } from '../../ipc/request';
import LineChart from '../../ui/charts/LineChart.vue';
import DataTable from '../../ui/DataTable.vue';
import EmptyState from '../../ui/EmptyState.vue';
import NumberField from '../../ui/NumberField.vue';
import { optionsOf } from '../../ui/options';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import { askedOutputs, bareProbe, counterpart } from '@shared/presentation/results/outputs';
import RequestState from '../RequestState.vue';
import { figureOf } from '../stage/figure';
import { useViewing } from '../viewing';
import { instantOf, peakTable, RECOMPUTING, type HistoryRun } from '@shared/presentation/results/histories';
import { probeChart, useProbe } from './probe';
import ProbePicker from './ProbePicker.vue';
import { floorChart, fourierChart } from './spectra';

const PLOTS = optionsOf({ history: 'History', fourier: 'Fourier', floor: 'Floor spectrum' });
const HINTS = {
  history: 'Drag or scroll to zoom, Shift-drag to pan. A click sets the instant of Playback and Tables.',
  fourier: 'The size of ∫x·e^(−iωt) dt over the whole run, with no window and no smoothing.',
  floor: 'Of the absolute acceleration there, for equipment too light to act back on the structure.',
};

const props = defineProps<{ run: HistoryRun; other?: HistoryRun }>();
const viewing = useViewing();
const { probe, places, item, pick } = useProbe(() => props.run);
const plot = computed({ get: () => viewing.plot ?? 'history', set: (chosen) => (viewing.plot = chosen) });
const damping = ref(0.05);

const outputs = computed(() => askedOutputs(props.run).map(bareProbe));
const selected = computed(() => outputs.value.findIndex((output) => probeKey(output) === probeKey(probe.value)));
const figure = computed(() => figureOf(props.run.inputs.model));
const marker = computed(() =>
  plot.value === 'history' && viewing.time !== undefined ? instantOf(props.run, viewing.time) : undefined,
);

function pickDrawn(picked: Picked): void {
  const found = figure.value!.itemOf(picked);
  if (found) pick(found);
}

const chart = useRequest(
  () => ({ plot: plot.value, probe: probe.value, damping: damping.value, other: props.other?.id }),
  async (asked) => {
    const { run, other } = props;
    if (asked.plot === 'history') return probeChart(run, asked.probe, other);
    if (asked.plot === 'fourier') return fourierChart(run, asked.probe, other);
    return floorProbe(asked.probe) && floorChart(run, asked.probe, asked.damping, other);
  },
);
</script>

<template>
  <DataTable
    class="peaks"
    label="Peaks"
    v-bind="peakTable(run, other)"
    :selected="selected"
    @select="probe = outputs[$event]"
  />
  <div class="row">
    <ProbePicker v-model="probe" :places="places" />
    <span class="spacer" />
    <SegmentedControl v-model="plot" label="Plot" :options="PLOTS" />
  </div>
  <div class="history">
    <PlaneDrawing
      v-if="figure"
      :class="{ narrow: run.inputs.model.kind !== 'plane' }"
      label="Click a node or element to plot its history"
      :model="figure.model"
      :layers="run.inputs.model.kind === 'plane' ? undefined : {}"
      v-bind="figure.highlightOf(item)"
      @pick="pickDrawn"
    />
    <RequestState class="chart" :request="chart" :doing="RECOMPUTING">
      <LineChart
        v-if="chart.value"
        :key="chart.value.xAxis.title"
        v-bind="chart.value"
        zoomable
        :marker="marker"
        @seek="plot === 'history' && (viewing.time = $event)"
      />
      <EmptyState
        v-else-if="plot === 'floor' && !floorProbe(probe)"
        title="A floor spectrum needs a place that moves"
        :text="`Choose a displacement or an acceleration, or click a ${places.nodeNoun.toLowerCase()}. A rotation has none.`"
      />
    </RequestState>
  </div>
  <div class="row">
    <span v-if="other && !counterpart(probe, run, other)" class="hint spacer">
      "{{ other.label }}" has no such place.
    </span>
    <span v-else class="hint spacer truncate">{{ HINTS[plot] }}</span>
    <template v-if="plot === 'floor'">
      <span class="muted">Damping</span>
      <NumberField
        v-model="damping"
        class="damping"
        label="Damping of the spectrum"
        shown-as="%"
        :validate="(value) => (value >= 0 && value < 1 ? undefined : 'Give 0 to under 100%.')"
      />
    </template>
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
.history > .narrow {
  flex: 0.6;
}
.history > .chart {
  flex: 2;
}
.damping {
  width: 76px;
}
</style>
