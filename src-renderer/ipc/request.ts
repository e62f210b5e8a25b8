import { problemsOf, type Problem } from '@shared/problems';
import { dequal } from 'dequal';
import { shallowReactive, watch } from 'vue';

export interface Request<Value> {
  /** The last answer. It stays while the next is pending, so it should carry its own labels and units. */
  value?: Value;
  problems: Problem[];
  pending: boolean;
}

/** Asks again whenever the content of `source` changes. An answer that a later question has overtaken is dropped. */
export function useRequest<Source, Value>(
  source: () => Source,
  ask: (source: Source) => Promise<Value>,
): Request<Value> {
  const request = shallowReactive<Request<Value>>({ problems: [], pending: true });
  let latest: { source: Source } | undefined;

  async function refresh(now: Source): Promise<void> {
    if (latest && dequal(latest.source, now)) return;
    const asked = (latest = { source: now });
    request.pending = true;
    const outcome = await ask(now).then(
      (value) => ({ value, problems: [] }),
      (error) => ({ value: undefined, problems: problemsOf(error) }),
    );
    if (asked === latest) Object.assign(request, outcome, { pending: false });
  }

  watch(source, refresh, { immediate: true });
  return request;
}
