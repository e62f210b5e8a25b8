import { onScopeDispose } from 'vue';

const committers = new Set<() => unknown>();
const underWay = new Set<Promise<unknown>>();

/** Registers how a field hands over the text that is still being typed in it. */
export function onCommitFields(commit: () => unknown): void {
  committers.add(commit);
  onScopeDispose(() => committers.delete(commit));
}

/** Makes `commitFields` wait for an edit that is still being worked out. */
export function trackEdit<Value>(edit: Promise<Value>): Promise<Value> {
  underWay.add(edit);
  return edit.finally(() => underWay.delete(edit));
}

/** Call before saving, running or submitting, so that what the user sees is what is used. */
export async function commitFields(): Promise<void> {
  for (const commit of committers) commit();
  await Promise.allSettled(underWay);
}
