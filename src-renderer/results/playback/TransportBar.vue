<script setup lang="ts">
import { Pause, Play, StepBack, StepForward } from '@lucide/vue';
import { formatNumber } from '@shared/format';
import type { Units } from '@shared/units';
import { ref } from 'vue';
import AppButton from '../../ui/AppButton.vue';
import NumberField from '../../ui/NumberField.vue';
import SelectField from '../../ui/SelectField.vue';
import { useClock } from './clock';
import type { Timeline } from './timeline';

const SPEEDS = [0.02, 0.05, 0.1, 0.25, 0.5, 1, 2, 4].map((value) => ({ value, label: `${value}×` }));

const props = defineProps<{
  timeline: Timeline;
  units: Units;
  /** The steps that are played and scrubbed. */
  span: [number, number];
  /** The step that is drawn. */
  shown: number;
  disabled?: boolean;
}>();
const emit = defineEmits<{ seek: [step: number]; exact: [step: number]; nudge: [way: 1 | -1] }>();

const speed = ref(1);
/** Between steps while playing, so that a slow speed still gets on. */
let position = 0;
let sought = 0;

const playing = useClock((seconds) => {
  const [first, last] = props.span;
  if (props.disabled) return;
  position = Math.min(last, Math.max(first, position + seconds * speed.value * props.timeline.stepsPerSecond));
  if (position === last) playing.value = false;
  if (Math.round(position) !== sought) emit('seek', (sought = Math.round(position)));
});

/** The first press plays from the start, since the view opens at a peak or at the end. */
let hasMoved = false;

function toggle(): void {
  const [first, last] = props.span;
  position = hasMoved && props.shown >= first && props.shown < last ? props.shown : first;
  [sought, hasMoved] = [-1, true];
  playing.value = !playing.value;
}

function stop(): void {
  [playing.value, hasMoved] = [false, true];
}

function nudge(way: 1 | -1): void {
  stop();
  emit('nudge', way);
}

function refusal(value: number): string | undefined {
  const end = props.timeline.valueAt(props.timeline.steps);
  return value >= Math.min(0, end) && value <= Math.max(0, end) ? undefined : `Give 0 to ${formatNumber(end, 6)}.`;
}

defineExpose({ stop, playing });
</script>

<template>
  <div class="row transport">
    <AppButton
      variant="primary"
      :icon="playing ? Pause : Play"
      :label="playing ? 'Pause' : 'Play'"
      :disabled="disabled"
      @click="toggle"
    />
    <AppButton :icon="StepBack" label="Previous frame" :disabled="disabled" @click="nudge(-1)" />
    <AppButton :icon="StepForward" label="Next frame" :disabled="disabled" @click="nudge(1)" />
    <input
      type="range"
      aria-label="Step"
      :aria-valuetext="timeline.textAt(shown)"
      :min="span[0]"
      :max="span[1]"
      :value="shown"
      :disabled="disabled"
      @input="(stop(), emit('seek', ($event.target as HTMLInputElement).valueAsNumber))"
      @keydown.left.prevent="nudge(-1)"
      @keydown.down.prevent="nudge(-1)"
      @keydown.right.prevent="nudge(1)"
      @keydown.up.prevent="nudge(1)"
      @keydown.space.prevent="toggle"
    />
    <NumberField
      class="value"
      :label="timeline.title"
      :dimension="timeline.dimension"
      :units="units"
      :model-value="timeline.valueAt(shown)"
      :validate="refusal"
      :disabled="disabled"
      @focusin="playing && stop()"
      @update:model-value="(stop(), emit('exact', timeline.stepAt($event)))"
    />
    <SelectField v-model="speed" label="Speed" :options="SPEEDS" :disabled="disabled" />
  </div>
</template>

<style scoped>
.transport {
  gap: 6px;
}
input {
  flex: 1;
  min-width: 60px;
  accent-color: var(--accent);
}
.value {
  width: 100px;
}
</style>
