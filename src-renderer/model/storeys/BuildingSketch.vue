<script setup lang="ts">
import { formatNumber } from '@shared/format';
import type { Storey } from '@shared/project/model';
import { computed } from 'vue';
import { useProject } from '../../project/store';
import { useShownMode } from '../shown-mode';

const MARGIN = { top: 14, bottom: 24, left: 22, right: 58 };
const MOST_STOREY_PIXELS = 110;
const LABEL_PIXELS = 15;
const MOST_DRAWN = 300;

const props = defineProps<{ storeys: Storey[]; selected: number; width: number; height: number }>();
const store = useProject();
const mode = useShownMode();

const frame = computed(() => {
  const room = Math.min(props.width - MARGIN.left - MARGIN.right, 260);
  const tall = Math.min(props.height - MARGIN.top - MARGIN.bottom, MOST_STOREY_PIXELS * props.storeys.length);
  const start = (props.width + MARGIN.left - MARGIN.right - room) / 2;
  const sway = 0.2 * room;
  const ground = MARGIN.top + tall;
  return { start, end: start + room, left: start + sway, right: start + room - sway, sway, tall, ground };
});

/** Heights are to scale. Floors thicken with their mass, and columns with their stiffness. */
const drawn = computed(() => {
  const { left, right, sway, tall, ground } = frame.value;
  const storeys = props.storeys.length > MOST_DRAWN ? [] : props.storeys;
  const largest = (of: (storey: Storey) => number): number => Math.max(...storeys.map(of), Number.MIN_VALUE);
  const [mass, stiffness, tallest] = [largest((s) => s.mass), largest((s) => s.law.k), largest((s) => s.height)];
  const spans = storeys.map(({ height }) => (height > 0 ? height / tallest : 1));
  const scale = tall / spans.reduce((sum, span) => sum + span, 0);
  const offsets = mode.shape.length === storeys.length ? mode.shape.map((value) => value * sway) : [];
  let [top, elevation, lastLabel] = [ground, 0, ground];
  return storeys.map((storey, index) => {
    const bottom = top;
    top -= spans[index] * scale;
    elevation += storey.height;
    const [below, above, middle] = [offsets[index - 1] ?? 0, offsets[index] ?? 0, (top + bottom) / 2];
    const column = (x: number): string =>
      `M${x + below},${bottom} C${x + below},${middle} ${x + above},${middle} ${x + above},${top}`;
    const labelled = lastLabel - top >= LABEL_PIXELS;
    if (labelled) lastLabel = top;
    return {
      top,
      bottom,
      middle,
      label: labelled ? `${formatNumber(elevation)} ${store.project.units.length}` : undefined,
      columns: `${column(left)} ${column(right)}`,
      columnWidth: 1 + 1.5 * Math.max(0, storey.law.k / stiffness),
      floor: `M${left + above - 3},${top} H${right + above + 3}`,
      floorWidth: Math.min(3 + 5 * Math.max(0, storey.mass / mass), (bottom - top) / 2),
      damper: storey.damper && { from: left + below, to: right + above },
    };
  });
});

function dashpot({ from, to }: { from: number; to: number }, bottom: number, top: number): Record<string, string> {
  const half = Math.hypot(to - from, bottom - top) / 2;
  const angle = (Math.atan2(top - bottom, to - from) * 180) / Math.PI;
  return {
    d: `M${-half},0 H-7 M7,-4 H-7 V4 H7 M1,-2.5 V2.5 M1,0 H${half}`,
    transform: `translate(${(from + to) / 2},${(top + bottom) / 2}) rotate(${angle})`,
  };
}

const hatching = computed(() => {
  const { start, end, ground } = frame.value;
  const strokes = Array.from({ length: (end - start) / 8 }, (_, i) => `M${start + 8 * i + 8},${ground} l-7,7`);
  return `M${start},${ground} H${end} ${strokes.join(' ')}`;
});
</script>

<template>
  <rect
    v-for="(storey, index) in drawn"
    :key="index"
    class="rest"
    :class="{ selected: index === selected }"
    :x="frame.left"
    :y="storey.top"
    :width="frame.right - frame.left"
    :height="storey.bottom - storey.top"
  />
  <g v-for="(storey, index) in drawn" :key="index">
    <path v-if="storey.damper" class="thin" v-bind="dashpot(storey.damper, storey.bottom, storey.top)" />
    <path class="member" :d="storey.columns" :stroke-width="storey.columnWidth" />
    <path class="member" :d="storey.floor" :stroke-width="storey.floorWidth" />
    <template v-if="storey.label">
      <text :x="frame.start - 6" :y="storey.middle + 4" text-anchor="end">{{ index + 1 }}</text>
      <text :x="frame.end + 9" :y="storey.top + 4">{{ storey.label }}</text>
    </template>
  </g>
  <path v-if="drawn.length > 0" class="thin" :d="hatching" />
  <text v-else :x="width / 2" :y="height / 2" text-anchor="middle">
    {{ storeys.length > 0 ? 'Too many storeys to draw' : 'Add a storey, or paste a table' }}
  </text>
</template>

<style scoped>
.rest {
  fill: none;
  stroke: var(--border-strong);
  stroke-dasharray: 3 3;
}
.selected {
  fill: var(--accent-soft);
}
.member {
  fill: none;
  stroke: var(--series-1);
}
.thin {
  fill: none;
  stroke: var(--text-muted);
}
</style>
