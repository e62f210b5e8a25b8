<script setup lang="ts">
import { plural } from '@shared/format';
import { ENVELOPE_PIECES } from '@shared/frames';
import { spanLoading } from '@shared/member-diagrams';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { geometryOf } from '@shared/presentation/drawing/geometry';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import type { Range } from '@shared/presentation/charts/chart';
import LineChart from '../../ui/charts/LineChart.vue';
import { WHOLE } from '../../ui/charts/zoom';
import { optionsOf } from '../../ui/options';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import SelectField from '../../ui/SelectField.vue';
import ShapeChart from '../fields/ShapeChart.vue';
import { instantOf, RECOMPUTING } from '@shared/presentation/results/histories';
import { probeChart, useProbe } from '../history/probe';
import ProbePicker from '../history/ProbePicker.vue';
import RequestState from '../RequestState.vue';
import { analysisOf } from '@shared/presentation/results/run';
import EnlargeFrame from '../stage/EnlargeFrame.vue';
import { figureOf } from '../stage/figure';
import { envelopePicture, pictureAt, type Bound } from '../stage/picture';
import ResultStage from '../stage/ResultStage.vue';
import { isDiagram, quantitiesFor, useShowing } from '../stage/showing';
import { useViewing } from '../viewing';
import { useFrames } from './frames';
import * as reel from './reel';
import { isHistory, timelineOf, type SteppedRun } from './timeline';
import TransportBar from './TransportBar.vue';

const BOUNDS = { peak: 'largest absolute', lowest: 'least', highest: 'greatest' };
/** A model this much wider than tall has its chart below it, not beside it. */
const WIDE = 2;

const props = defineProps<{ run: SteppedRun }>();
const viewing = useViewing();
const transport = useTemplateRef('transport');

// The view is made anew for each run.
const { id: runId, inputs } = props.run;
const { model } = inputs;
const figure = figureOf(model);
const box = figure && geometryOf(figure.model).bounds;
const isWide = box && box.right - box.left > WIDE * (box.top - box.bottom);
const timeline = timelineOf(props.run);
const loading = spanLoading(inputs, analysisOf(props.run));
const { options, showing } = useShowing(props.run);

const { probe, places, item, pick } = useProbe(() => props.run);
const chart = useRequest(
  () => probe.value,
  (asked) => probeChart(props.run, asked),
);
const zoom = shallowRef<Range>(WHOLE);
const zoomed = computed<[number, number] | undefined>(() => {
  if (zoom.value[1] - zoom.value[0] >= 1) return undefined;
  const [from, to] = timeline.valueAt(timeline.steps) < 0 ? [1 - zoom.value[1], 1 - zoom.value[0]] : zoom.value;
  return [Math.floor(from * timeline.steps), Math.min(timeline.steps, Math.ceil(to * timeline.steps))];
});

const pushed = ref(timeline.steps);
const step = computed({
  get: () => (isHistory(props.run) ? timeline.stepAt(instantOf(props.run, viewing.time)) : pushed.value),
  set: (to) => (isHistory(props.run) ? (viewing.time = timeline.valueAt(to)) : (pushed.value = to)),
});
const [exact, pointed] = [ref<number>(), ref<number>()];
watch(zoom, () => (exact.value = undefined));
const quantities = computed(() => quantitiesFor(showing.value, model));
const { whole, finer, reels } = useFrames({ runId, landmarks: timeline.landmarks, quantities, window: zoomed, exact });

const frame = computed<reel.Frame | undefined>((before) => {
  if (reels.value.length === 0) return undefined;
  const isPointed = pointed.value !== undefined && !transport.value?.playing;
  const now = reel.nearestFrame(reels.value, isPointed ? timeline.stepAt(pointed.value!) : step.value);
  return before?.frames === now.frames && before.index === now.index ? before : now;
});
const shown = computed(() => frame.value?.step ?? step.value);
const magnification = computed(() => whole.value && figure && reel.magnificationOf(whole.value, figure));
const reach = computed(() => whole.value && Number((1.1 * reel.farthestFrame(whole.value).distance).toPrecision(2)));
const range = computed(() => reel.rangeOver(reels.value, model, showing.value, loading));

const chosenBound = ref<Bound | 'instant'>('instant');
const bounds = computed(() => {
  if (showing.value === 'shape') return [];
  const hasSides = !isDiagram(showing.value) && !['distance', 'von-mises'].includes(showing.value);
  const envelopes = hasSides ? { peak: 'Peak', lowest: 'Least', highest: 'Greatest' } : { peak: 'Envelope' };
  return optionsOf({ instant: 'Instant', ...envelopes } as Record<Bound | 'instant', string>);
});
const bound = computed(() => {
  if (bounds.value.length === 0 || chosenBound.value === 'instant') return undefined;
  return bounds.value.some(({ value }) => value === chosenBound.value) ? chosenBound.value : 'peak';
});
const envelope = useRequest(
  () => bound.value !== undefined,
  async (isWanted) => (isWanted ? call('result.envelope', { runId }) : undefined),
);

const stage = computed(() => {
  if (bound.value && showing.value !== 'shape') {
    const when = isDiagram(showing.value) ? 'as an envelope' : `at its ${BOUNDS[bound.value]}`;
    return envelope.value && { when, picture: envelopePicture(model, showing.value, envelope.value, bound.value) };
  }
  if (!frame.value) return undefined;
  return {
    when: timeline.textAt(frame.value.step),
    picture: pictureAt(model, showing.value, reel.snapshotOf(frame.value, loading)),
    lights: figure && reel.lightsOf(frame.value, figure),
    range: range.value,
    magnification: magnification.value,
  };
});

const note = computed(() => {
  const all = plural(timeline.steps, 'step');
  const along = isDiagram(showing.value) && model.kind === 'plane' ? `, at ${ENVELOPE_PIECES + 1} points a member` : '';
  if (bound.value) return `Exact over all ${all}${along}.`;
  if (finer.pending && whole.value?.stride !== 1) return 'Computing more frames…';
  if (finer.problems.length > 0) return finer.problems[0].message;
  const stride = (zoomed.value && finer.value && finer.value.steps.length > 1 ? finer.value : whole.value)?.stride;
  if (stride === undefined) return '';
  return stride === 1 ? 'Every step is drawn.' : `1 step in ${stride} is drawn. Zoom the chart for more.`;
});

function seek(value: number): void {
  transport.value?.stop();
  [step.value, chosenBound.value] = [timeline.stepAt(value), 'instant'];
}

function nudge(way: 1 | -1): void {
  step.value = reel.neighbour(reels.value, shown.value, way);
}
</script>

<template>
  <EnlargeFrame>
    <template #controls>
      <SelectField v-if="options.length > 1" v-model="showing" class="show" label="Show" :options="options" />
      <SegmentedControl
        v-if="bounds.length > 0"
        label="Values"
        :model-value="bound ?? 'instant'"
        :options="bounds"
        @update:model-value="chosenBound = $event"
      />
      <span class="hint truncate" role="note" aria-label="Steps drawn" :title="note">{{ note }}</span>
    </template>
    <div class="panes" :class="{ wide: isWide }">
      <RequestState class="stage" :request="bound ? envelope : whole" :doing="RECOMPUTING">
        <ResultStage v-if="stage && figure" v-bind="stage" :project="inputs" :selected="item" moving @pick="pick">
          <template v-if="!bound && frame?.frames.springs.length" #key>
            <span><i class="light active" />{{ reel.countOf(frame, 'yielding') }} yielding</span>
            <span><i class="light" />{{ reel.countOf(frame, 'yielded') }} yielded before</span>
          </template>
        </ResultStage>
        <ShapeChart
          v-else-if="stage"
          :label="`Deformed shape ${stage.when}`"
          :project="inputs"
          :displacement="stage.picture.displacement!"
          :reach="reach || undefined"
        />
      </RequestState>
      <div class="history">
        <div class="row picker">
          <ProbePicker v-model="probe" :places="places" :is-static="!isHistory(run)" />
        </div>
        <RequestState :request="chart" :doing="RECOMPUTING">
          <LineChart
            v-if="chart.value"
            v-bind="chart.value"
            v-model:zoom="zoom"
            zoomable
            :marker="bound ? undefined : timeline.valueAt(shown)"
            @point="pointed = $event"
            @seek="seek"
          />
        </RequestState>
      </div>
    </div>
    <TransportBar
      ref="transport"
      :timeline="timeline"
      :units="inputs.units"
      :span="zoomed ?? [0, timeline.steps]"
      :shown="shown"
      :disabled="!frame || bound !== undefined"
      @seek="step = $event"
      @exact="step = exact = $event"
      @nudge="nudge"
    />
  </EnlargeFrame>
</template>

<style scoped>
.show {
  flex: none;
}
.panes {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 11fr) minmax(0, 9fr);
  gap: var(--gap);
}
.wide {
  grid-template: minmax(220px, 3fr) minmax(180px, 2fr) / minmax(0, 1fr);
  min-height: 410px;
}
.wide .history {
  flex-direction: row;
}
.wide .picker {
  flex: none;
  flex-flow: column;
  align-items: stretch;
  width: 170px;
}
.history {
  display: flex;
  flex-direction: column;
  gap: var(--gap-small);
}
.history :deep(.legend) {
  padding: 0;
}
.picker {
  flex-wrap: wrap;
  gap: var(--gap-small);
}
.light {
  border: 2px solid var(--series-2);
  border-radius: 50%;
}
.light.active {
  background: var(--series-2);
  box-shadow: 0 0 0 2px color-mix(in srgb, var(--series-5) 50%, transparent);
}
</style>
