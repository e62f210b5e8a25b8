import type { FrameChoice, Frames } from '@shared/frames';
import type { ElementQuantity } from '@shared/project/outputs';
import { refDebounced } from '@vueuse/core';
import { computed, type ComputedRef, type Ref } from 'vue';
import { call } from '../../ipc/client';
import { useRequest, type Request } from '../../ipc/request';

/** Finer frames take another run, so they wait for the zoom to rest. */
const REST_MS = 500;

export interface FrameSource {
  runId: string;
  landmarks: number[];
  quantities: Ref<ElementQuantity[]>;
  /** The steps that the chart is zoomed to. */
  window: Ref<[number, number] | undefined>;
  /** A step that was asked for by its number. */
  exact: Ref<number | undefined>;
}

export interface Reels {
  whole: Request<Frames>;
  finer: Request<Frames | undefined>;
  /** Those at hand that hold the wanted quantities. */
  reels: ComputedRef<Frames[]>;
}

/** The frames of a whole run and, where those are thinned, finer ones for a window or an exact step. */
export function useFrames({ runId, landmarks, quantities, window, exact }: FrameSource): Reels {
  const whole = useRequest(
    () => quantities.value,
    (wanted) => call('result.frames', { runId, quantities: wanted, keep: landmarks }),
  );
  const rested = refDebounced(window, REST_MS);
  const finer = useRequest(
    (): FrameChoice | undefined => {
      if (!whole.value || whole.value.stride === 1) return undefined;
      const step = exact.value;
      const keep = step === undefined || whole.value.steps.includes(step) ? [] : [step];
      const span = rested.value;
      if (span && keep.every((each) => each >= span[0] && each <= span[1])) {
        return { quantities: quantities.value, window: span, keep };
      }
      return keep.length > 0 ? { quantities: quantities.value, window: [keep[0], keep[0]] } : undefined;
    },
    async (choice) => choice && call('result.frames', { runId, ...choice }),
  );
  // A model of trusses has no moments to record, so it is enough that the first quantity is there.
  const holdsAll = ({ elements }: Frames): boolean => quantities.value.slice(0, 1).every((name) => name in elements);
  const reels = computed(() =>
    [whole.value, finer.value].filter((each): each is Frames => each !== undefined && holdsAll(each)),
  );
  return { whole, finer, reels };
}
