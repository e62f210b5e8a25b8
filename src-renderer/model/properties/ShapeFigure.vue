<script setup lang="ts">
import { formatNumber } from '@shared/format';
import type { SectionShape } from '@shared/project/section-shapes';
import { computed } from 'vue';
import { outlineOf } from './shapes';

const ROOM = 130;

const props = defineProps<{ shape: SectionShape; unit: string }>();
const outline = computed(() => outlineOf(props.shape));
const scale = computed(() => ROOM / Math.max(outline.value.width, outline.value.depth));
const x = computed(() => (scale.value * outline.value.width) / 2);
const y = computed(() => (scale.value * outline.value.depth) / 2);
</script>

<template>
  <svg viewBox="-110 -80 220 180" role="img" aria-label="The section, to scale, with its axis of bending">
    <path class="shape" :d="outline.path" :transform="`scale(${scale})`" />
    <path class="axis" :d="`M${-x - 14} 0H${x + 8}`" />
    <path :d="`M${-x} ${y + 10}v8m0 -4H${x}m0 -4v8M${x + 12} ${-y}h8m-4 0V${y}m-4 0h8`" />
    <text :y="y + 30">{{ formatNumber(outline.width) }} {{ unit }}</text>
    <text :transform="`translate(${x + 32}) rotate(-90)`">{{ formatNumber(outline.depth) }} {{ unit }}</text>
  </svg>
</template>

<style scoped>
svg {
  width: 220px;
  height: 180px;
}
path {
  fill: none;
  stroke: var(--text-muted);
  vector-effect: non-scaling-stroke;
}
.shape {
  fill: var(--accent-soft);
  fill-rule: evenodd;
  stroke: var(--accent);
  stroke-width: 1.5;
}
.axis {
  stroke-dasharray: 9 3 2 3;
}
text {
  fill: var(--text-muted);
  font-size: var(--text-small);
  text-anchor: middle;
}
</style>
