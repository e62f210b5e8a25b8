<script setup lang="ts">
import { computed } from 'vue';
import { useShownMode } from '../shown-mode';

const MOST_PITCH = 44;
const LABEL_PIXELS = 14;
const LABEL_WIDTH = 30;

const props = defineProps<{ selected: number; width: number; height: number }>();
const mode = useShownMode();

const pitch = computed(() => Math.min(MOST_PITCH, props.height / mode.shape.length));
const axis = computed(() => (props.width + LABEL_WIDTH) / 2);
const bars = computed(() =>
  mode.shape.map((value, row) => ({
    value,
    y: pitch.value * (row + 0.5),
    end: axis.value + value * (props.width - axis.value - 8),
    labelled: row % Math.ceil(LABEL_PIXELS / pitch.value) === 0,
  })),
);
</script>

<template>
  <g v-for="({ value, y, end, labelled }, row) in bars" :key="row">
    <rect v-if="row === selected" class="selected" :y="y - pitch / 2" :width="width" :height="pitch" />
    <path class="axis" :d="`M${axis},${y - pitch / 2} v${pitch}`" />
    <path class="bar" :d="`M${axis},${y} H${end}`" :stroke-width="Math.min(12, 0.6 * pitch)" />
    <text v-if="labelled" :x="LABEL_WIDTH - 6" :y="y + 4" text-anchor="end">{{ row + 1 }}</text>
    <text
      v-if="pitch >= LABEL_PIXELS"
      :x="axis + (value < 0 ? 6 : -6)"
      :y="y + 4"
      :text-anchor="value < 0 ? 'start' : 'end'"
    >
      {{ value.toFixed(3) }}
    </text>
  </g>
</template>

<style scoped>
.selected {
  fill: var(--accent-soft);
}
.axis {
  stroke: var(--border-strong);
}
.bar {
  stroke: var(--series-1);
}
</style>
