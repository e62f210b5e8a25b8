import { nextTick, onScopeDispose, shallowReactive } from 'vue';

const committers = shallowReactive(new Map<() => unknown, () => boolean>());
const underWay = new Set<Promise<unknown>>();

/** Registers how a field hands over the text that is still being typed in it. */
export function onCommitFields(commit: () => unknown, hasText: () => boolean = () => false): void {
  committers.set(commit, hasText);
  onScopeDispose(() => committers.delete(commit));
}

export function isHalfTyped(): boolean {
  return [...committers.values()].some((hasText) => hasText());
}

/** Makes `commitFields` wait for an edit that is still being worked out. */
export function trackEdit<Value>(edit: Promise<Value>): Promise<Value> {
  underWay.add(edit);
  return edit.finally(() => underWay.delete(edit));
}

/** Call before saving, running or submitting, so that what the user sees is what is used. */
export async function commitFields(): Promise<void> {
  for (const commit of committers.keys()) commit();
  await Promise.allSettled(underWay);
}

/** Commits a form's fields, and focuses the first thing in it that is marked as wrong, if there is one. */
export async function fieldsAreSound(form: HTMLElement | null): Promise<boolean> {
  await commitFields();
  await nextTick();
  const wrong = form?.querySelector<HTMLElement>('[aria-invalid="true"]');
  wrong?.focus();
  return !wrong;
}
