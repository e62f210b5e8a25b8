<script setup lang="ts">
import { ZoomOut } from '@lucide/vue';
import { computed, shallowReactive, useTemplateRef, watch } from 'vue';
import AppButton from '../AppButton.vue';
import ExportMenu from '../export/ExportMenu.vue';
import type { Svg } from '../export/picture';
import { useCanvas } from './canvas';
import { axisName, colourToken, MARGIN } from '@shared/presentation/charts/chart';
import type { ChartContent, ChartSeries, Point, Range } from '@shared/presentation/charts/chart';
import { chartTable } from './data';
import ChartMarker from './ChartMarker.vue';
import { useGestures } from './gestures';
import type { Drawing } from './option';
import { pathExtent } from '@shared/presentation/charts/paths';
import { describePoint, readOutAt } from './read-out';
import { between, extentOf, fractionOf, peakOf } from '@shared/presentation/charts/samples';
import { WHOLE } from './zoom';

/** The chart fills the height that its parent gives it, as a flex item or by a style. */
const props = defineProps<ChartContent & { zoomable?: boolean; marker?: number }>();
/** Along the independent axis: where the cursor is, if anywhere, and where a click or Enter would put the `marker`. */
const emit = defineEmits<{ point: [value?: number]; seek: [value: number] }>();
/** Charts that share this zoom together. */
const zoom = defineModel<Range>('zoom', { default: () => WHOLE });

const ZOOM_HELP = 'Drag or scroll to zoom, Shift-drag to pan, double-click to reset. Keys: arrows, +, − and 0.';

const along = computed(() => (props.upright ? 'y' : 'x'));
const axis = computed(() => props[`${along.value}Axis`]);
const range = computed(() => {
  const { log, min, max } = axis.value;
  const [first, last] = props.paths ? pathExtent(props.series) : extentOf(props.series, along.value, log);
  return zoom.value.map((fraction) => between([min ?? first, max ?? last], fraction, log)) as Range;
});
const zoomed = computed(() => zoom.value[1] - zoom.value[0] < 1);

const hidden = shallowReactive(new Set<string>());
const entries = computed(() =>
  props.series.map((series, index) => ({
    series,
    colour: series.colour ?? index,
    peak: series.peak ? peakOf(series) : undefined,
  })),
);
const isHidden = ({ name }: ChartSeries): boolean => props.series.length > 1 && hidden.has(name);
const drawn = computed(() => entries.value.filter(({ series }) => !isHidden(series)));

const canvas = useTemplateRef('canvas');
const content = (): Omit<Drawing, 'width' | 'height' | 'token'> => ({
  drawn: drawn.value,
  xAxis: props.xAxis,
  yAxis: props.yAxis,
  references: props.references ?? [],
  diagonals: props.diagonals,
  upright: props.upright,
  paths: props.paths,
  range: range.value,
});
useCanvas(canvas, content);

const { cursor, box, listeners } = useGestures(zoom, props);

const describe = (point: Point, which: keyof Point): string => describePoint(props, point, which);

const readOut = computed(() => {
  if (cursor.value === undefined) return undefined;
  const { log } = axis.value;
  const read = readOutAt(props, drawn.value, between(range.value, cursor.value, log));
  return read && { ...read, at: fractionOf(range.value, read.value, log) };
});

async function picture(): Promise<Svg> {
  const size = { width: canvas.value!.clientWidth, height: canvas.value!.clientHeight };
  const legend = drawn.value
    .filter(({ series }) => !series.unlisted)
    .map(({ series, colour, peak }) => {
      const stated = peak ? `, peak ${describe(peak, 'y')} at ${describe(peak, 'x')}` : '';
      return { series, colour, text: series.name + stated };
    });
  return (await import('./picture')).chartSvg(props.label, content(), legend, size);
}

const marked = computed(() => {
  const read = props.marker === undefined ? undefined : readOutAt(props, drawn.value, props.marker);
  return read && { at: fractionOf(range.value, read.value, axis.value.log), text: read.rows[0].text };
});
watch(
  () => readOut.value?.value,
  (value) => emit('point', value),
);
let pressedAt = 0;
const press = ({ x }: MouseEvent): void => void (pressedAt = x);
/** A drag is a zoom or a pan. */
function seek(event: MouseEvent | KeyboardEvent): void {
  if (readOut.value && !('x' in event && Math.abs(event.x - pressedAt) > 3)) emit('seek', readOut.value.value);
}

const percent = (fraction: number): string => `${100 * fraction}%`;
const inset = [MARGIN.top, MARGIN.right, MARGIN.bottom, MARGIN.left].map((side) => `${side}px`).join(' ');
</script>

<template>
  <figure class="line-chart" :aria-label="label">
    <figcaption class="legend">
      <template v-if="series.length > 1 || series[0]?.peak">
        <button
          v-for="(entry, index) in entries.filter((each) => !each.series.unlisted)"
          :key="index"
          type="button"
          class="entry"
          :disabled="series.length === 1"
          :aria-pressed="!isHidden(entry.series)"
          @click="hidden.delete(entry.series.name) || hidden.add(entry.series.name)"
        >
          <span
            class="swatch"
            :class="[entry.series.draw, entry.series.weight, { dashed: entry.series.dashed }]"
            :style="{ color: `var(${colourToken(entry.colour)})` }"
          />
          <span class="truncate">{{ entry.series.name }}</span>
          <span v-if="entry.peak" class="muted peak">
            peak {{ describe(entry.peak, 'y') }} at {{ describe(entry.peak, 'x') }}
          </span>
        </button>
      </template>
    </figcaption>
    <div class="frame">
      <div ref="canvas" class="canvas" aria-hidden="true" />
      <div
        class="plot"
        :class="{ upright }"
        :style="{ inset }"
        tabindex="0"
        role="img"
        :aria-label="`${axisName(yAxis)} against ${axisName(xAxis)}`"
        :aria-description="zoomable ? ZOOM_HELP : undefined"
        v-on="listeners"
        @mousedown="press"
        @click="seek"
        @keyup.enter="seek"
      >
        <ChartMarker v-if="marked" v-bind="marked" />
        <div v-if="box" class="box" :style="{ left: percent(box[0]), right: percent(1 - box[1]) }" />
        <div
          v-if="readOut && readOut.at >= 0 && readOut.at <= 1"
          class="cursor"
          :style="{ [upright ? 'bottom' : 'left']: percent(readOut.at) }"
        />
      </div>
      <div v-if="readOut" class="read-out" :class="{ left: !upright && readOut.at > 0.5 }" role="status">
        <strong>{{ axis.title }} {{ readOut.position }}</strong>
        <div v-for="({ name, colour, text, elsewhere }, index) in readOut.rows" :key="index" class="row">
          <span class="swatch" :style="{ color: `var(${colourToken(colour)})` }" />
          <span class="truncate spacer muted">{{ name }}</span>
          {{ text }}
          <span v-if="elsewhere" class="muted">at {{ elsewhere }}</span>
        </div>
      </div>
      <AppButton v-if="zoomed" class="reset" :icon="ZoomOut" label="Reset zoom" @click="zoom = WHOLE" />
      <ExportMenu class="export" kind="Chart" :name="label" :table="() => chartTable(props)" :svg="picture" />
    </div>
  </figure>
</template>

<style scoped>
.line-chart {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 170px;
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
}
.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 0 14px;
  padding: 0 18px 0 66px;
}
.entry {
  display: flex;
  align-items: center;
  gap: 6px;
  max-width: 100%;
  padding: 1px 0;
  border: 0;
  background: none;
}
.entry:enabled {
  cursor: pointer;
}
.entry[aria-pressed='false'] {
  opacity: 0.45;
}
.peak {
  white-space: nowrap;
}
.swatch {
  flex: none;
  width: 14px;
  border-top: 2px solid;
}
.swatch.faint {
  opacity: 0.45;
}
.swatch.dashed {
  border-top-style: dashed;
}
.swatch.points {
  width: 8px;
  border: 4px solid;
  border-radius: 50%;
}
.swatch.ring {
  width: 11px;
  height: 11px;
  border: 2px solid;
  border-radius: 50%;
}
.frame {
  position: relative;
  flex: 1;
}
.canvas {
  position: absolute;
  inset: 0;
  overflow: hidden;
}
.plot,
.box,
.cursor,
.read-out,
.reset {
  position: absolute;
}
.plot {
  cursor: crosshair;
  touch-action: pan-y;
  user-select: none;
}
.box {
  height: 100%;
  background: var(--accent-soft);
}
.cursor {
  height: 100%;
  border-left: 1px solid var(--text-muted);
}
.upright .cursor {
  width: 100%;
  height: 0;
  border-top: 1px solid var(--text-muted);
}
.read-out {
  top: 18px;
  right: 22px;
  max-width: calc(100% - 44px);
  padding: 4px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-raised);
  white-space: nowrap;
  pointer-events: none;
}
.read-out.left {
  right: auto;
  left: 70px;
}
.reset {
  right: 22px;
  bottom: 46px;
}
.export {
  position: absolute;
  top: 12px;
  right: 0;
  --control-height: 18px;
}
</style>
