import { toRaw } from 'vue';
import type { Bridge, ChannelName, EventName, Events, RequestOf, ResponseOf } from '@shared/ipc';
import { ProblemError } from '@shared/problems';
import { packed } from '@shared/project/packing';
import type { Project } from '@shared/project/project';
import { webBridge } from './web-bridge';

const preloaded = (globalThis as { duhamel?: Bridge }).duhamel;

export const host: 'electron' | 'web' = preloaded ? 'electron' : 'web';
export const bridge: Bridge = preloaded ?? webBridge();

const handlers = new Set<{ event: EventName; handler: (payload: never) => void }>();

bridge.listen((event, payload) => {
  for (const entry of [...handlers]) if (entry.event === event) entry.handler(payload as never);
});

/** A deep copy without Vue's proxies, which structured clone refuses. */
function plain(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  const raw = toRaw(value);
  if (Array.isArray(raw)) return raw.map(plain);
  return Object.fromEntries(Object.entries(raw).map(([key, item]) => [key, plain(item)]));
}

/** Asks the main process. A failure is thrown as a `ProblemError`. */
export async function call<Name extends ChannelName>(
  channel: Name,
  request: RequestOf<Name>,
): Promise<ResponseOf<Name>> {
  const sent = 'project' in request ? { ...request, project: packed(request.project as Project) } : request;
  const reply = await bridge.invoke(channel, plain(sent) as RequestOf<Name>);
  if (!reply.ok) throw new ProblemError(...reply.problems);
  return reply.value;
}

/** Returns a function that stops listening. */
export function on<Name extends EventName>(event: Name, handler: (payload: Events[Name]) => void): () => void {
  const entry = { event, handler };
  handlers.add(entry);
  return () => void handlers.delete(entry);
}
