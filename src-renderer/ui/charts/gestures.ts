import { shallowRef, type Ref } from 'vue';
import type { Range } from '@shared/presentation/charts/chart';
import { pan, WHOLE, zoomAbout, zoomTo } from './zoom';

const SMALLEST_BOX = 0.01;
const ZOOM_PER_WHEEL_PIXEL = 0.002;
const KEY_ZOOM = 0.5;
const KEY_STEP = 0.01;
const KEY_PAN = 0.2;

interface Gestures {
  /** Where the cursor is along the independent axis, as a fraction of the plot. */
  cursor: Ref<number | undefined>;
  /** The box being dragged, in the same fractions. */
  box: Ref<Range | undefined>;
  listeners: Record<string, (event: never) => void>;
}

const clamp = (fraction: number): number => Math.min(1, Math.max(0, fraction));

/** The mouse and keyboard of the element that covers a plot. */
export function useGestures(zoom: Ref<Range>, chart: { upright?: boolean; zoomable?: boolean }): Gestures {
  const cursor = shallowRef<number>();
  const box = shallowRef<Range>();
  let grabbed: { at: number; zoom: Range; pans: boolean } | undefined;

  function fractionAt(event: MouseEvent): number {
    const { left, bottom, width, height } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    return clamp(chart.upright ? (bottom - event.clientY) / height : (event.clientX - left) / width);
  }

  function pointerdown(event: PointerEvent): void {
    if (!chart.zoomable || event.button > 1) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    grabbed = { at: fractionAt(event), zoom: zoom.value, pans: event.shiftKey || event.button === 1 };
  }

  function pointermove(event: PointerEvent): void {
    const at = (cursor.value = fractionAt(event));
    if (grabbed?.pans) zoom.value = pan(grabbed.zoom, grabbed.at - at);
    else if (grabbed) box.value = [Math.min(grabbed.at, at), Math.max(grabbed.at, at)];
  }

  function release(): void {
    if (box.value && box.value[1] - box.value[0] > SMALLEST_BOX) zoom.value = zoomTo(zoom.value, ...box.value);
    grabbed = box.value = undefined;
  }

  function wheel(event: WheelEvent): void {
    if (!chart.zoomable) return;
    event.preventDefault();
    zoom.value =
      Math.abs(event.deltaX) > Math.abs(event.deltaY)
        ? pan(zoom.value, event.deltaX / (event.currentTarget as HTMLElement).clientWidth)
        : zoomAbout(zoom.value, fractionAt(event), Math.exp(event.deltaY * ZOOM_PER_WHEEL_PIXEL));
  }

  function keydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const at = cursor.value ?? 0.5;
    const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    const factor = { '+': KEY_ZOOM, '=': KEY_ZOOM, '-': 1 / KEY_ZOOM }[event.key];
    if (way && event.shiftKey) zoom.value = pan(zoom.value, way * KEY_PAN);
    else if (way) cursor.value = clamp(at + way * KEY_STEP);
    else if (factor && chart.zoomable) zoom.value = zoomAbout(zoom.value, at, factor);
    else if (event.key === '0') zoom.value = WHOLE;
    else return;
    event.preventDefault();
  }

  const hide = (): void => void (cursor.value = undefined);
  const dblclick = (): void => void (zoom.value = WHOLE);
  return {
    cursor,
    box,
    listeners: {
      pointerdown,
      pointermove,
      lostpointercapture: release,
      pointerleave: hide,
      blur: hide,
      wheel,
      keydown,
      dblclick,
    },
  };
}
