import { setMaxListeners } from 'node:events';
import { parseShape } from '@main/projects/shape';
import { channels, type ChannelName, type Emit, type Reply } from '@shared/ipc';
import { badInput, problemsOf, ProblemError } from '@shared/problems';
import type { Signal } from '@shared/project/signals';
import { version } from '../../package.json';
import type { Backend } from './backend';
import type { Handlers, HandlersOf } from './handlers';
import { openAndRemember, projectHandlers } from './projects';
import { runHandlers } from './runs';

export interface Host {
  name: 'electron' | 'web';
  emit: Emit;
  /** The project that the program was started with. */
  initialFile?: string;
  /** The channels that depend on the host. Each host has only those that suit it. */
  handlers: Partial<HandlersOf<'files'> & Pick<Handlers, 'app.document'>>;
}

/** The services as one window or page sees them. */
export interface Session {
  /** Never rejects. Neither argument is trusted. */
  invoke(channel: unknown, request: unknown): Promise<Reply<unknown>>;
  /** Cancels the session's work and releases its results. */
  close(): void;
}

function motionHandlers(
  { access, edits, views }: Backend,
  signal: AbortSignal,
): HandlersOf<'record' | 'signal' | 'law'> {
  function allowed<Request extends { signal: Signal; file: string | null }>(request: Request): Request {
    const refusal = access.refusal(request.signal, request.file);
    if (refusal) throw new ProblemError(refusal);
    return request;
  }
  return {
    'record.read': (request) => {
      if ('file' in request.source) access.assertReadable(request.source.file);
      return edits.run('readRecord', request, { signal });
    },
    'signal.sample': (request) => edits.run('sampleSignal', allowed(request), { signal }),
    'law.trace': (request) => edits.run('lawTrace', request, { signal }),
    'signal.spectra': (request) => views.run('signalSpectra', allowed(request), { signal }),
  };
}

export function openSession(backend: Backend, host: Host): Session {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const notHere = (): never => {
    throw badInput(`The ${host.name} host chooses files another way.`);
  };
  const handlers: Handlers = {
    'app.start': async () => {
      backend.warm();
      // The host has already told the user if the file does not open.
      const opened = host.initialFile ? await openAndRemember(backend, host.initialFile).catch(() => null) : null;
      return { version, host: host.name, opened };
    },
    'app.document': () => null,
    'files.dialog': notHere,
    'files.list': notHere,
    'files.choose': notHere,
    ...host.handlers,
    ...projectHandlers(backend, closing.signal),
    ...motionHandlers(backend, closing.signal),
    ...runHandlers(backend, host.emit, closing.signal),
  };

  return {
    async invoke(channel, request) {
      try {
        if (typeof channel !== 'string' || !Object.hasOwn(channels, channel)) {
          throw badInput(`There is no channel "${String(channel)}".`);
        }
        const name = channel as ChannelName;
        return { ok: true, value: await handlers[name](parseShape(channels[name].request, request) as never) };
      } catch (error) {
        return { ok: false, problems: problemsOf(error) };
      }
    },
    close: () => closing.abort(),
  };
}
