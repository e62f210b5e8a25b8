<script setup lang="ts">
import { Pause, Play } from '@lucide/vue';
import type { ModalSummary } from '@shared/results';
import { usePreferredReducedMotion } from '@vueuse/core';
import { computed, ref, watch } from 'vue';
import { colourScale } from '../../drawing/colour-scale';
import { geometryOf } from '@shared/presentation/drawing/geometry';
import type { ResultLayers } from '../../drawing/paint-result';
import PlaneDrawing from '../../drawing/PlaneDrawing.vue';
import { automaticScale } from '@shared/presentation/drawing/shape';
import { call } from '../../ipc/client';
import { useRequest } from '../../ipc/request';
import AppButton from '../../ui/AppButton.vue';
import { useClock } from '../playback/clock';
import { largestOf } from '@shared/presentation/results/quantities';
import RequestState from '../RequestState.vue';
import ContourLegend from '../stage/ContourLegend.vue';
import EnlargeFrame from '../stage/EnlargeFrame.vue';
import type { Figure } from '../stage/figure';
import { periodText } from '@shared/presentation/results/modes';

/** Every mode swings at this one pace, since most are too quick to follow at their own. */
const SWING_SECONDS = 1.8;
const SHARES = colourScale(0, 1);

const props = defineProps<{ runId: string; figure: Figure; modes: ModalSummary; selected: number }>();
const size = ref(1);

const request = useRequest(
  () => props.selected + 1,
  async (mode) => {
    const shape = await call('result.shape', { runId: props.runId, mode });
    return { mode, shape: props.figure.displacementOf(shape) };
  },
);
const scale = computed(() => request.value && automaticScale(props.figure.model, request.value.shape));

const layers = computed<ResultLayers>(() => {
  const { x, y } = request.value?.shape ?? {};
  if (!x || !y || geometryOf(props.figure.model).solids.length === 0) return {};
  const distances = x.map((along, node) => Math.hypot(along, y[node]));
  const largest = largestOf(distances) || 1;
  return { contour: { of: 'nodes', values: distances.map((distance) => distance / largest), scale: SHARES } };
});

function caption(): string[] {
  const { mode } = request.value!;
  const colours = layers.value.contour ? ['Colours give the amplitude, as a share of the largest'] : [];
  return [`Mode ${mode}, ${periodText(props.modes.periods[mode - 1])}`, ...colours];
}

const motion = usePreferredReducedMotion();
const turns = ref(0);
const playing = useClock((seconds) => (turns.value += seconds / SWING_SECONDS), motion.value !== 'reduce');
watch(motion, (now) => now === 'reduce' && (playing.value = false));
watch(playing, () => (turns.value = 0));
</script>

<template>
  <EnlargeFrame>
    <template #controls>
      <AppButton :icon="playing ? Pause : Play" :label="playing ? 'Pause' : 'Play'" @click="playing = !playing" />
      <p v-if="request.value" class="spacer truncate">
        <strong>Mode {{ request.value.mode }}</strong> · {{ periodText(modes.periods[request.value.mode - 1]) }}
      </p>
      <label class="row muted size">
        Size <input v-model.number="size" type="range" min="-3" max="3" step="0.1" />
      </label>
    </template>
    <RequestState :request="request">
      <PlaneDrawing
        v-if="request.value"
        :model="figure.model"
        :displacement="request.value.shape"
        :scale="size * scale! * Math.cos(2 * Math.PI * turns)"
        :layers="layers"
        :label="`Shape of mode ${request.value.mode}`"
        :caption="caption"
      >
        <ContourLegend v-if="layers.contour" :scale="SHARES" title="Amplitude" unit="Amplitude, of the largest" />
      </PlaneDrawing>
    </RequestState>
  </EnlargeFrame>
</template>

<style scoped>
input {
  width: 90px;
  accent-color: var(--accent);
}
@container (width < 380px) {
  .size {
    display: none;
  }
}
.enlarge-frame {
  container-type: inline-size;
}
</style>
