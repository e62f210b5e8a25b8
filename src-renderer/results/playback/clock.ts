import { useRafFn } from '@vueuse/core';
import { computed, type WritableComputedRef } from 'vue';

/** After a stall, or in a hidden window, the animation carries on from where it was. */
const LONGEST_TICK_MS = 250;

/** While the returned switch is on, calls `tick` before each frame with the seconds since the last. */
export function useClock(tick: (seconds: number) => void, isOn = false): WritableComputedRef<boolean> {
  const { isActive, pause, resume } = useRafFn(({ delta }) => tick(Math.min(delta, LONGEST_TICK_MS) / 1000), {
    immediate: isOn,
  });
  return computed({ get: () => isActive.value, set: (on) => (on ? resume() : pause()) });
}
