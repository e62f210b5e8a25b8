import { computed, onBeforeUnmount, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { View } from '@shared/presentation/drawing/view';

/** With more items than this, a pan or zoom slides the last picture, and paints anew once it rests. */
const MOST_PAINTED_LIVE = 4000;
const REST_MS = 120;

interface SlidingPicture {
  /** The view that the picture was last painted in. */
  painted: Readonly<Ref<View | undefined>>;
  /** The style that moves it to the present view. */
  slide: ComputedRef<{ transform: string } | undefined>;
  repaint(): void;
}

/** Keeps a picture in step with a view. `paint` paints it as seen in that view. */
export function useSlidingPicture(view: Ref<View>, itemCount: () => number, paint: (at: View) => void): SlidingPicture {
  const painted = shallowRef<View>();
  let resting: ReturnType<typeof setTimeout> | undefined;

  function repaint(): void {
    clearTimeout(resting);
    painted.value = view.value;
    paint(view.value);
  }

  function followView(): void {
    if (view.value === painted.value) return;
    if (itemCount() <= MOST_PAINTED_LIVE) return repaint();
    clearTimeout(resting);
    resting = setTimeout(repaint, REST_MS);
  }

  const slide = computed(() => {
    if (!painted.value || painted.value === view.value) return undefined;
    const factor = view.value.zoom / painted.value.zoom;
    const [x, y] = [view.value.x - factor * painted.value.x, view.value.y - factor * painted.value.y];
    return { transform: `translate(${x}px, ${y}px) scale(${factor})` };
  });

  watch(view, followView, { flush: 'post' });
  onBeforeUnmount(() => clearTimeout(resting));
  return { painted, slide, repaint };
}
