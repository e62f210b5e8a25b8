import { useEventListener } from '@vueuse/core';
import { computed, shallowRef, type ComputedRef, type Ref } from 'vue';
import { panned, zoomed, type Point, type Size, type View } from './view';

const DRAG_FROM_PIXELS = 4;
const KEY_PIXELS = 40;
export const ZOOM_STEP = 1.5;
/** As multiples of the zoom that fits. */
const [LEAST_ZOOM, MOST_ZOOM] = [0.1, 1e4];

export interface Navigation {
  view: ComputedRef<View>;
  zoomBy(factor: number): void;
  /** The view then follows the model and the size again, until the user next moves it. */
  fit(): void;
}

/** Drag or the arrows pan; the wheel, + and − zoom; a double click or 0 fits. A press that does not drag is a click. */
export function useNavigation(
  area: Readonly<Ref<HTMLElement | null>>,
  size: () => Size,
  fitting: () => View,
  onClick: (pixel: Point) => void,
): Navigation {
  const chosen = shallowRef<View>();
  const view = computed(() => chosen.value ?? fitting());
  const fit = (): void => (chosen.value = undefined);
  const pan = (dx: number, dy: number): void => void (chosen.value = panned(view.value, dx, dy));
  let press: { at: Point; view: View; dragged: boolean } | undefined;

  function pixelOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = area.value!.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function zoomBy(factor: number, about = { x: size().width / 2, y: size().height / 2 }): void {
    const now = view.value.zoom / fitting().zoom;
    chosen.value = zoomed(view.value, Math.max(LEAST_ZOOM, Math.min(now * factor, MOST_ZOOM)) / now, about);
  }

  const keys: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => pan(KEY_PIXELS, 0),
    ArrowRight: () => pan(-KEY_PIXELS, 0),
    ArrowUp: () => pan(0, KEY_PIXELS),
    ArrowDown: () => pan(0, -KEY_PIXELS),
    '+': () => zoomBy(ZOOM_STEP),
    '=': () => zoomBy(ZOOM_STEP),
    '-': () => zoomBy(1 / ZOOM_STEP),
    '0': fit,
  };

  useEventListener(area, 'pointerdown', (event) => {
    if (event.button > 1) return;
    press = { at: pixelOf(event), view: view.value, dragged: false };
    area.value!.setPointerCapture(event.pointerId);
  });
  useEventListener(area, 'pointermove', (event) => {
    if (!press) return;
    const { x, y } = pixelOf(event);
    press.dragged ||= Math.hypot(x - press.at.x, y - press.at.y) >= DRAG_FROM_PIXELS;
    if (press.dragged) chosen.value = panned(press.view, x - press.at.x, y - press.at.y);
  });
  useEventListener(area, ['pointerup', 'pointercancel'], (event) => {
    if (press && !press.dragged && event.type === 'pointerup' && event.button === 0) onClick(press.at);
    press = undefined;
  });
  useEventListener(area, 'dblclick', fit);
  useEventListener(
    area,
    'wheel',
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      zoomBy(Math.exp(-pixels / 400), pixelOf(event));
    },
    { passive: false },
  );
  useEventListener(area, 'keydown', (event) => {
    if (event.ctrlKey || event.metaKey || !keys[event.key]) return;
    event.preventDefault();
    keys[event.key]!();
  });

  return { view, zoomBy, fit };
}
