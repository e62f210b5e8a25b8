<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import type { StaticLoad } from '@shared/project/loads';
import type { PlaneModel } from '@shared/project/plane';
import type { NodalField } from '@shared/results';
import { useDevicePixelRatio, useElementSize } from '@vueuse/core';
import { computed, toRaw, useTemplateRef, watch } from 'vue';
import AppButton from '../ui/AppButton.vue';
import ExportMenu from '../ui/export/ExportMenu.vue';
import { theme } from '../ui/theme';
import { geometryOf } from '@shared/presentation/drawing/geometry';
import { itemAt, type Picked } from './hit-test';
import { paintHighlight } from './layers/highlight';
import { paintMarks, type Mark } from './layers/marks';
import { useNavigation, ZOOM_STEP } from './navigation';
import { beginScene, paintModel } from './paint';
import { paintResult, type ResultLayers } from './paint-result';
import { drawingPng } from './picture';
import type { Scene } from './scene';
import { useSlidingPicture } from './sliding';
import { automaticScale, displacedShape } from '@shared/presentation/drawing/shape';
import { fitted, panned, type View } from '@shared/presentation/drawing/view';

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
  /** The lines that head a saved picture. With them the drawing can be copied and saved. */
  caption?: () => string[];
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

const sceneOn = (canvas: HTMLCanvasElement, at: View): Scene =>
  beginScene(canvas, size.value, geometry.value, shape.value, at);

function paintLayers(scene: Scene): void {
  if (props.layers) paintResult(scene, props.layers, props.loads ?? []);
  else paintModel(scene, props.loads ?? []);
}

function paintOverlay(): void {
  if (!overlay.value || !painted.value || width.value * height.value === 0) return;
  const scene = sceneOn(overlay.value, painted.value);
  paintHighlight(scene, props.highlightedNodes ?? [], props.highlightedElements ?? []);
  paintMarks(scene, props.marks ?? []);
}

const { painted, slide, repaint } = useSlidingPicture(
  view,
  () => props.model.elements.length + (props.loads?.length ?? 0),
  (at) => {
    if (!picture.value || width.value * height.value === 0) return;
    paintLayers(sceneOn(picture.value, at));
    paintOverlay();
  },
);

const png = (): Promise<Blob> =>
  drawingPng({
    size: size.value,
    geometry: geometry.value,
    shape: shape.value,
    view: view.value,
    paint: (scene) => (paintLayers(scene), paintMarks(scene, props.marks ?? [])),
    caption: props.caption?.(),
    legend: props.layers?.contour?.scale,
  });

watch([shape, size, pixelRatio, theme, () => props.loads, () => props.layers], repaint, { flush: 'post' });
watch([() => props.highlightedNodes, () => props.highlightedElements, () => props.marks], paintOverlay, {
  flush: 'post',
});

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
      <ExportMenu v-if="caption" kind="Drawing" :name="label ?? 'Drawing'" :png="png" />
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
  align-items: center;
  color: var(--text-muted);
}
</style>
