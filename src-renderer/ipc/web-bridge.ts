import { parse, stringify } from 'devalue';
import { windowTitle } from '@shared/files';
import type { Bridge, Emit, Reply, RequestOf, SocketMessage, SocketRequest } from '@shared/ipc';
import type { Problem } from '@shared/problems';
import { failedResult, type FailedResult } from '@shared/results';

const DISCONNECTED: Problem = {
  code: 'internal',
  message: 'This page has lost its connection to Duhamel. Check that "duhamel serve" is still running.',
  path: [],
};

function warnOfUnsavedWork(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

/** What Electron's window does with `app.document`, a browser's tab must do for itself. */
function showDocument({ title, unsaved }: RequestOf<'app.document'>): void {
  document.title = windowTitle(title, unsaved);
  if (unsaved) addEventListener('beforeunload', warnOfUnsavedWork);
  else removeEventListener('beforeunload', warnOfUnsavedWork);
}

/** Talks to `duhamel serve` over one socket, which is opened when first needed, and again after it is lost. */
export function webBridge(): Bridge {
  const waiting = new Map<number, (reply: Reply<never>) => void>();
  /** How each unfinished run ends if the socket is lost, since the host then cancels it. */
  const running = new Map<string, FailedResult>();
  let emit: Emit = () => {};
  let connection: Promise<WebSocket> | undefined;
  let lastId = 0;

  function receive(message: SocketMessage): void {
    if ('reply' in message) {
      waiting.get(message.id)?.(message.reply as Reply<never>);
      waiting.delete(message.id);
      return;
    }
    if ('result' in message.payload) running.delete(message.payload.runId);
    emit(message.event, message.payload);
  }

  function abandon(): void {
    connection = undefined;
    for (const answer of waiting.values()) answer({ ok: false, problems: [DISCONNECTED] });
    for (const [runId, result] of running) emit('run.finished', { runId, result });
    waiting.clear();
    running.clear();
  }

  function connect(): Promise<WebSocket> {
    const socket = new WebSocket(new URL('socket', location.href).href.replace(/^http/, 'ws'));
    socket.onmessage = ({ data }) => receive(parse(data));
    socket.onclose = abandon;
    return new Promise((resolve) => (socket.onopen = () => resolve(socket)));
  }

  function watchRun({ runId, project, analysis }: RequestOf<'run.start'>): void {
    const started = project.analyses?.find(({ id }) => id === analysis);
    if (started) running.set(runId, failedResult(started, [DISCONNECTED]));
  }

  return {
    invoke(channel, request) {
      if (channel === 'app.document') showDocument(request as RequestOf<'app.document'>);
      if (channel === 'run.start') watchRun(request as RequestOf<'run.start'>);
      const message: SocketRequest = { id: ++lastId, channel, request };
      const text = stringify(message);
      void (connection ??= connect()).then((socket) => socket.send(text));
      return new Promise((resolve) => waiting.set(message.id, resolve));
    },
    listen: (listener) => (emit = listener),
    droppedFilePath: async () => null,
  };
}
