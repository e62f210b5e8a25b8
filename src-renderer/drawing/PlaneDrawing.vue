<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import type { StaticLoad } from '@shared/project/loads';
import type { PlaneModel } from '@shared/project/plane';
import type { NodalField } from '@shared/results';
import { useDevicePixelRatio, useElementSize } from '@vueuse/core';
import { computed, onBeforeUnmount, shallowRef, toRaw, useTemplateRef, watch } from 'vue';
import AppButton from '../ui/AppButton.vue';
import { theme } from '../ui/theme';
import { geometryOf } from '@shared/presentation/drawing/geometry';
import { itemAt, type Picked } from './hit-test';
import { paintHighlight } from './layers/highlight';
import { paintMarks, type Mark } from './layers/marks';
import { useNavigation, ZOOM_STEP } from './navigation';
import { beginScene, paintModel } from './paint';
import { paintResult, type ResultLayers } from './paint-result';
import type { Scene } from './scene';
import { automaticScale, displacedShape } from '@shared/presentation/drawing/shape';
import { fitted, panned, type View } from '@shared/presentation/drawing/view';

/** With more items than this, a pan or zoom slides the last picture, and paints anew once it rests. */
const MOST_PAINTED_LIVE = 4000;
const REST_MS = 120;
const LEGEND_PIXELS = 50;

const props = defineProps<{
  model: PlaneModel;
  /** Drawn over the faint undeformed model. */
  displacement?: NodalField;
  /** What the displacement is multiplied by. The default is `automaticScale`. */
  scale?: number;
  loads?: readonly StaticLoad[];
  /** By id. */
  highlightedNodes?: readonly string[];
  highlightedElements?: readonly string[];
  marks?: readonly Mark[];
  /** Makes it the drawing of a result. */
  layers?: ResultLayers;
  /** How far those reach beyond the model, in its lengths. */
  reach?: number;
  label?: string;
}>();
const emit = defineEmits<{ pick: [item: Picked] }>();

const area = useTemplateRef('area');
const picture = useTemplateRef('picture');
const overlay = useTemplateRef('overlay');
const { width, height } = useElementSize(area);
const { pixelRatio } = useDevicePixelRatio();
const size = computed(() => ({ width: width.value, height: height.value }));

const geometry = computed(() => geometryOf(toRaw(props.model)));
const shape = computed(() => {
  const { displacement, scale } = props;
  if (!displacement) return geometry.value;
  return displacedShape(geometry.value, displacement, scale ?? automaticScale(geometry.value.model, displacement));
});

/** The margin does not depend on the displacement itself, so that the view holds still while that changes. */
const isDisplaced = computed(() => props.displacement !== undefined);
const hasLegend = computed(() => props.layers?.contour !== undefined);
const fitting = computed(() => {
  const margin = props.loads?.length ? 54 : 36;
  const { left, right, bottom, top } = geometry.value.bounds;
  const reach = props.reach ?? 0;
  const sway = reach + (isDisplaced.value ? 0.05 * geometry.value.extent : 0);
  const box = { left: left - sway, right: right + sway, bottom: bottom - (top > bottom ? 0 : reach), top: top + sway };
  const aside = hasLegend.value ? LEGEND_PIXELS : 0;
  return panned(fitted(box, { ...size.value, width: size.value.width - aside }, margin), aside, 0);
});

const { view, zoomBy, fit } = useNavigation(
  area,
  () => size.value,
  () => fitting.value,
  (pixel) => {
    const item = itemAt(geometry.value, shape.value, view.value, pixel);
    if (item) emit('pick', item);
  },
);

const painted = shallowRef<View>();
let resting: ReturnType<typeof setTimeout> | undefined;

const sceneOn = (canvas: HTMLCanvasElement, at: View): Scene =>
  beginScene(canvas, size.value, geometry.value, shape.value, at);

function paintOverlay(): void {
  if (!overlay.value || !painted.value) return;
  const scene = sceneOn(overlay.value, painted.value);
  paintHighlight(scene, props.highlightedNodes ?? [], props.highlightedElements ?? []);
  paintMarks(scene, props.marks ?? []);
}

function paint(): void {
  clearTimeout(resting);
  if (!picture.value || width.value === 0 || height.value === 0) return;
  painted.value = view.value;
  const scene = sceneOn(picture.value, view.value);
  if (props.layers) paintResult(scene, props.layers, props.loads ?? []);
  else paintModel(scene, props.loads ?? []);
  paintOverlay();
}

function followView(): void {
  if (view.value === painted.value) return;
  if (props.model.elements.length + (props.loads?.length ?? 0) <= MOST_PAINTED_LIVE) return paint();
  clearTimeout(resting);
  resting = setTimeout(paint, REST_MS);
}

const slide = computed(() => {
  if (!painted.value || painted.value === view.value) return undefined;
  const factor = view.value.zoom / painted.value.zoom;
  const [x, y] = [view.value.x - factor * painted.value.x, view.value.y - factor * painted.value.y];
  return { transform: `translate(${x}px, ${y}px) scale(${factor})` };
});

watch([shape, size, pixelRatio, theme, () => props.loads, () => props.layers], paint, { flush: 'post' });
watch(view, followView, { flush: 'post' });
watch([() => props.highlightedNodes, () => props.highlightedElements, () => props.marks], paintOverlay, {
  flush: 'post',
});
onBeforeUnmount(() => clearTimeout(resting));

defineExpose({ fit });
</script>

<template>
  <div class="plane-drawing">
    <div ref="area" class="area" role="img" tabindex="0" :aria-label="label ?? 'Drawing of the model'">
      <canvas ref="picture" :style="slide" />
      <canvas ref="overlay" :style="slide" />
    </div>
    <div class="tools">
      <AppButton variant="quiet" :icon="ZoomIn" label="Zoom in" @click="zoomBy(ZOOM_STEP)" />
      <AppButton variant="quiet" :icon="ZoomOut" label="Zoom out" @click="zoomBy(1 / ZOOM_STEP)" />
      <AppButton variant="quiet" :icon="Maximize" label="Fit" @click="fit" />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.plane-drawing {
  position: relative;
  flex: 1;
  min-width: 0;
  min-height: 120px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}
.plane-drawing:has(.area:focus-visible) {
  border-color: var(--accent);
}
.area,
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  transform-origin: 0 0;
  touch-action: none;
}
.area:active {
  cursor: grabbing;
}
.tools {
  position: absolute;
  top: 3px;
  right: 3px;
  display: flex;
  flex-direction: column;
  color: var(--text-muted);
}
</style>
