import type { OnProgress } from './protocol';

/** Passes on one report in each interval, and none in the first: work that is soon over shows no progress. */
export function throttled(onProgress: OnProgress, milliseconds: number): OnProgress {
  let last = performance.now();
  return (progress) => {
    const now = performance.now();
    if (now - last < milliseconds) return;
    last = now;
    onProgress(progress);
  };
}
