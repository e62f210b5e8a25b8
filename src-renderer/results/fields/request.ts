import type { FieldInstant, ResultFields } from '@shared/results';
import { call } from '../../ipc/client';
import { useRequest, type Request } from '../../ipc/request';

export type FieldsRequest = Request<{ fields: ResultFields; at?: FieldInstant }>;

/** Every node and element of a run. The answer says what it is for, as it stays while the next is computed. */
export function useFields(source: () => { runId: string; at?: FieldInstant }): FieldsRequest {
  return useRequest(source, async (asked) => ({ fields: await call('result.fields', asked), at: asked.at }));
}
