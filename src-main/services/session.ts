import { setMaxListeners } from 'node:events';
import { replaceFile } from '@main/projects/replace-file';
import { parseShape } from '@main/projects/shape';
import { channels, type ChannelName, type Emit, type Reply, type RequestOf } from '@shared/ipc';
import { badInput, problemsOf, ProblemError } from '@shared/problems';
import { findAnalysis, type MotionLibrary } from '@shared/project/inputs';
import type { Signal } from '@shared/project/signals';
import { version } from '../../package.json';
import type { Backend } from './backend';
import type { Handlers, HandlersOf } from './handlers';
import { findMovedRecords } from './moved-records';
import { NamedJobs } from './named-jobs';
import { openAndRemember, projectHandlers } from './projects';
import { openAutosave } from './recovery';
import { reportHandlers } from './report-handlers';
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
  /** Cancels the session's work and releases its results. Unsaved work stays recoverable unless it `discards` that. */
  close(options?: { discards: boolean }): void;
}

function motionHandlers(
  { access, edits, views }: Backend,
  signal: AbortSignal,
): HandlersOf<'record' | 'signal' | 'suite' | 'law' | 'export'> {
  function allowed<Request extends { signal?: Signal; library?: MotionLibrary; file: string | null }>(
    request: Request,
  ): Request {
    for (const named of [request.signal, ...(request.library?.signals ?? [])]) {
      const refusal = named && access.refusal(named, request.file);
      if (refusal) throw new ProblemError(refusal);
    }
    return request;
  }
  return {
    'record.list': async (request) => {
      if ('file' in request.source) access.assertChosen(request.source.file);
      const listed = await edits.run('listRecords', request, { signal });
      for (const { source } of listed) if (source && 'file' in source) access.allowChosen(source.file, 'open-record');
      return listed;
    },
    'record.read': (request) => {
      if ('file' in request.source) access.assertReadable(request.source.file);
      return edits.run('readRecord', request, { signal });
    },
    'record.relocate': (request) => findMovedRecords(access, request),
    'law.trace': (request) => edits.run('lawTrace', request, { signal }),
    'signal.sample': (request) => edits.run('signal.sample', allowed(request), { signal }),
    'signal.spectra': (request) => views.run('signal.spectra', allowed(request), { signal }),
    'signal.fourier': (request) => views.run('signal.fourier', allowed(request), { signal }),
    'signal.rotated': (request) => views.run('signal.rotated', allowed(request), { signal }),
    'signal.inelastic': (request) => views.run('signal.inelastic', allowed(request), { signal }),
    'suite.assess': (request) => views.run('suite.assess', allowed(request), { signal }),
    'export.write': async ({ file, content }) => {
      access.assertExportable(file);
      await replaceFile(file, content);
      return null;
    },
  };
}

function labHandlers({ access, runs, views }: Backend, jobs: NamedJobs, signal: AbortSignal): HandlersOf<'lab'> {
  function allowed<Request extends Omit<RequestOf<'lab.steps'>, 'steps'>>(request: Request): Request {
    access.assertRunnable(request.project, request.file, [findAnalysis(request.project, request.analysis)]);
    return request;
  }
  return {
    'lab.methods': (request) => views.run('lab.methods', request, { signal }),
    'lab.matrices': (request) => views.run('lab.matrices', request, { signal }),
    'lab.steps': (request) => views.run('lab.steps', allowed(request), { signal }),
    'lab.compare': (request) =>
      jobs.run(request.jobId, (options) => runs.run('lab.compare', allowed(request), options)),
  };
}

export function openSession(backend: Backend, host: Host): Session {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const jobs = new NamedJobs(host.emit, closing.signal);
  const autosave = openAutosave(backend);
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
    'files.several': notHere,
    'files.list': notHere,
    'files.choose': notHere,
    ...host.handlers,
    ...projectHandlers(backend, closing.signal),
    ...autosave.handlers,
    ...motionHandlers(backend, closing.signal),
    ...labHandlers(backend, jobs, closing.signal),
    ...reportHandlers(backend, jobs),
    'job.cancel': ({ jobId }) => jobs.cancel(jobId),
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
    close(options) {
      closing.abort();
      autosave.close(options?.discards ?? false);
    },
  };
}
