<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import type { NodalField } from '@shared/results';
import { siFactor } from '@shared/units';
import { useDevicePixelRatio, useElementSize } from '@vueuse/core';
import { computed, onMounted, useTemplateRef, watch, watchPostEffect } from 'vue';
import { geometryOf } from '@shared/presentation/drawing/geometry';
import { useViewport, ZOOM_STEP } from '../../drawing/navigation';
import { beginScene, paintModel } from '../../drawing/paint';
import { drawingPng } from '../../drawing/picture';
import type { Scene } from '../../drawing/scene';
import { automaticScale, displacedShape } from '@shared/presentation/drawing/shape';
import { useSlidingPicture } from '../../drawing/sliding';
import { fitted, visibleBox, type Box, type Point, type View } from '@shared/presentation/drawing/view';
import { useProject } from '../../project/store';
import AppButton from '../../ui/AppButton.vue';
import ExportMenu from '../../ui/export/ExportMenu.vue';
import { theme } from '../../ui/theme';
import { isInBox } from '../picking';
import { useEditor } from '../store';
import { paintCursor, paintFeedback } from './feedback';
import { useGestures } from './gestures';
import { paintGrid } from './grid';
import { useKeys } from './keys';
import PromptBar from './PromptBar.vue';
import { paintHandles, paintItems } from './selection';

const MARGIN = 64;
/** In metres: room for a frame of a few bays and storeys. */
const BLANK_SHEET = { width: 18, height: 10 };

const props = defineProps<{ displacement?: NodalField }>();
const store = useProject();
const editor = useEditor();
const area = useTemplateRef('area');
const paper = useTemplateRef('paper');
const picture = useTemplateRef('picture');
const lit = useTemplateRef('lit');
const feedback = useTemplateRef('feedback');
const prompt = useTemplateRef('prompt');
const { width, height } = useElementSize(area);
const { pixelRatio } = useDevicePixelRatio();
const size = computed(() => ({ width: width.value, height: height.value }));

const geometry = computed(() => geometryOf(editor.model));
const shape = computed(() => {
  const field = props.displacement;
  return field ? displacedShape(geometry.value, field, automaticScale(editor.model, field)) : geometry.value;
});
const fitting = computed(() => {
  const { bounds, extent } = geometry.value;
  const metre = 1 / siFactor('length', store.project.units);
  const blank = {
    ...bounds,
    right: bounds.left + BLANK_SHEET.width * metre,
    top: bounds.bottom + BLANK_SHEET.height * metre,
  };
  return fitted(extent > 0 ? bounds : blank, size.value, Math.min(MARGIN, height.value / 7));
});

const navigation = useViewport(
  area,
  () => size.value,
  () => fitting.value,
);
const { view, zoomBy, fit } = navigation;
const gestures = useGestures(area, navigation, geometry, shape);
const { aim, cursor, drag, step, grabbing } = gestures;
useKeys(area, size, navigation, gestures, (text) => prompt.value?.begin(text));

function onScene(canvas: HTMLCanvasElement | null, at: View | undefined, paint: (scene: Scene) => void): void {
  if (canvas && at && width.value * height.value > 0)
    paint(beginScene(canvas, size.value, geometry.value, shape.value, at));
}

const paintDrawing = (scene: Scene): void => paintModel(scene, props.displacement ? [] : (editor.loads ?? []));
const png = (): Promise<Blob> =>
  drawingPng({ size: size.value, geometry: geometry.value, shape: shape.value, view: view.value, paint: paintDrawing });

const { painted, slide, repaint } = useSlidingPicture(
  view,
  () => editor.model.elements.length + (editor.loads?.length ?? 0),
  (at) => onScene(picture.value, at, paintDrawing),
);
const looks = computed(() => [size.value, pixelRatio.value, theme.value]);
watch([shape, looks, () => editor.loads], repaint, { flush: 'post' });
watch(
  [view, looks, step],
  () => onScene(paper.value, view.value, (scene) => paintGrid(scene, size.value, step.value)),
  {
    flush: 'post',
  },
);
watch(
  [painted, shape, looks, () => editor.selection],
  () =>
    onScene(lit.value, painted.value, (scene) => {
      paintItems(scene, editor.selection);
      if (!props.displacement) paintHandles(scene);
    }),
  { flush: 'post' },
);
watchPostEffect(() => {
  void looks.value;
  onScene(feedback.value, view.value, (scene) => {
    const isPanning = drag.value?.kind === 'pan';
    paintFeedback(scene, editor, store.project.units.length, isPanning ? undefined : aim.value, drag.value);
    if (cursor.value?.keyed) paintCursor(scene, cursor.value);
  });
});

function isInView({ left, right, bottom, top }: Box): boolean {
  const visible = visibleBox(view.value, size.value, 0);
  return isInBox({ x: left, y: bottom }, visible) && isInBox({ x: right, y: top }, visible);
}

// A model that was all in view stays so as it grows. One that the user has zoomed into is left as it is.
watch(geometry, (now, before) => isInView(before.bounds) && !isInView(now.bounds) && fit());
watch([() => editor.showsTables, () => store.project.units.length], fit);

const focus = (): void => area.value?.focus({ preventScroll: true });
watch(() => editor.focusRequests, focus, { flush: 'post' });
onMounted(() => editor.model.nodes.length === 0 && focus());

function clickAt(point: Point): void {
  cursor.value = { ...point, exact: true, keyed: true };
  gestures.click();
}

defineExpose({ fit });
</script>

<template>
  <div class="board">
    <div class="sheet">
      <div
        ref="area"
        class="area"
        :class="{ drawing: editor.tool !== 'select', grabbing: grabbing || drag?.kind === 'pan' }"
        role="application"
        tabindex="0"
        aria-label="Drawing board"
        aria-description="Arrows move the cursor and Enter clicks. Type coordinates to click at a point."
      >
        <canvas ref="paper" />
        <canvas ref="picture" :style="slide" />
        <canvas ref="lit" :style="slide" />
        <canvas ref="feedback" />
      </div>
      <div class="zoom">
        <AppButton variant="quiet" :icon="ZoomIn" label="Zoom in" title="Zoom in (+)" @click="zoomBy(ZOOM_STEP)" />
        <AppButton
          variant="quiet"
          :icon="ZoomOut"
          label="Zoom out"
          title="Zoom out (Page Down)"
          @click="zoomBy(1 / ZOOM_STEP)"
        />
        <AppButton variant="quiet" :icon="Maximize" label="Fit" title="Fit (F)" @click="fit" />
        <ExportMenu
          v-if="editor.model.nodes.length > 0"
          kind="Drawing"
          :name="store.project.title ?? 'Model'"
          :png="png"
        />
      </div>
      <slot />
    </div>
    <PromptBar ref="prompt" :at="drag?.kind === 'pan' ? undefined : aim?.snap" @point="clickAt" />
  </div>
</template>

<style scoped>
.board {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.board:has(.area:focus-visible) {
  border-color: var(--accent);
}
.sheet {
  position: relative;
  flex: 1;
  overflow: hidden;
}
.area,
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  outline: none;
  transform-origin: 0 0;
  touch-action: none;
}
.drawing {
  cursor: crosshair;
}
.grabbing {
  cursor: grabbing;
}
.zoom {
  position: absolute;
  top: 3px;
  right: 3px;
  display: flex;
  flex-direction: column;
  align-items: center;
  color: var(--text-muted);
}
</style>
