import { useEventListener } from '@vueuse/core';
import { computed, shallowRef, type ComputedRef, type Ref } from 'vue';
import { panned, zoomed, type Point, type Size, type View } from '@shared/presentation/drawing/view';

export const DRAG_FROM_PIXELS = 4;
const KEY_PIXELS = 40;
export const ZOOM_STEP = 1.5;
/** As multiples of the zoom that fits. */
const [LEAST_ZOOM, MOST_ZOOM] = [0.02, 1e4];

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

type Area = Readonly<Ref<HTMLElement | null>>;

export interface Navigation {
  view: ComputedRef<View>;
  zoomBy(factor: number): void;
  /** The view then follows the model and the size again, until the user next moves it. */
  fit(): void;
  /** Keeps this view, or the present one, whatever becomes of the model. */
  hold(view?: View): void;
  /** One step towards an arrow key. */
  look(towards: Point): void;
  pixelOf(event: MouseEvent): Point;
}

/** A view that the wheel zooms. */
export function useViewport(area: Area, size: () => Size, fitting: () => View): Navigation {
  const chosen = shallowRef<View>();
  const view = computed(() => chosen.value ?? fitting());
  const hold = (held = view.value): void => void (chosen.value = held);

  function pixelOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = area.value!.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function zoomBy(factor: number, about = { x: size().width / 2, y: size().height / 2 }): void {
    const now = view.value.zoom / fitting().zoom;
    // An edit can leave the view beyond the limits, and it must not jump back.
    const next = Math.max(Math.min(LEAST_ZOOM, now), Math.min(now * factor, Math.max(MOST_ZOOM, now)));
    hold(zoomed(view.value, next / now, about));
  }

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

  return {
    view,
    zoomBy,
    hold,
    pixelOf,
    fit: () => (chosen.value = undefined),
    look: ({ x, y }) => hold(panned(view.value, -KEY_PIXELS * x, KEY_PIXELS * y)),
  };
}

/** Drag or the arrows pan; the wheel, + and − zoom; a double click or 0 fits. A press that does not drag is a click. */
export function useNavigation(
  area: Area,
  size: () => Size,
  fitting: () => View,
  onClick: (pixel: Point) => void,
): Navigation {
  const navigation = useViewport(area, size, fitting);
  const { view, zoomBy, fit, hold, look, pixelOf } = navigation;
  let press: { at: Point; view: View; dragged: boolean } | undefined;

  const keys: Record<string, (() => void) | undefined> = {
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
    if (press.dragged) hold(panned(press.view, x - press.at.x, y - press.at.y));
  });
  useEventListener(area, ['pointerup', 'pointercancel'], (event) => {
    if (press && !press.dragged && event.type === 'pointerup' && event.button === 0) onClick(press.at);
    press = undefined;
  });
  useEventListener(area, 'dblclick', fit);
  useEventListener(area, 'keydown', (event) => {
    const arrow = ARROWS[event.key];
    const action = arrow ? (): void => look(arrow) : keys[event.key];
    if (event.ctrlKey || event.metaKey || !action) return;
    event.preventDefault();
    action();
  });

  return navigation;
}
