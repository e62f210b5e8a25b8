import { parse, stringify } from 'devalue';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Backend } from '@main/services/backend';
import { openSession, type Host } from '@main/services/session';
import type { SocketMessage, SocketRequest } from '@shared/ipc';
import { badInput } from '@shared/problems';
import { folderHandlers } from './folders';
import { admittedPath } from './guard';

const LARGEST_MESSAGE_BYTES = 2 ** 29;
const CLOSE_AS_UNREADABLE = 1007;

const HEADERS = new Map([
  ['Content-Security-Policy', "frame-ancestors 'none'"],
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['Referrer-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
]);

export interface WebHostOptions {
  backend: Backend;
  rendererFolder: string;
  /** Where the file chooser starts. */
  startFolder: string;
  /** 0 takes any free port. */
  port: number;
  initialFile?: string;
}

export interface WebHost {
  /** With the token. */
  address: string;
  close(): Promise<void>;
}

/** One socket is one page. Messages are in devalue's form of JSON, which keeps typed arrays. */
function servePage(socket: WebSocket, backend: Backend, host: Omit<Host, 'emit'>): void {
  const send = (message: SocketMessage): void => socket.send(stringify(message));
  const session = openSession(backend, { ...host, emit: (event, payload) => send({ event, payload }) });
  socket.on('message', async (data) => {
    try {
      const { id, channel, request }: SocketRequest = parse(data.toString());
      send({ id, reply: await session.invoke(channel, request) });
    } catch {
      socket.close(CLOSE_AS_UNREADABLE);
    }
  });
  socket.on('error', () => socket.terminate());
  socket.on('close', () => session.close());
}

export async function startWebHost(options: WebHostOptions): Promise<WebHost> {
  const { backend, rendererFolder, startFolder, port, initialFile } = options;
  const token = randomBytes(16).toString('hex');
  const serveFile = sirv(rendererFolder, { etag: true });
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE_BYTES });
  const host = { name: 'web', initialFile, handlers: folderHandlers(backend.access, startFolder) } as const;

  const server = createServer((request, response) => {
    const path = admittedPath(request, token);
    response.setHeaders(HEADERS);
    if (path !== null) return serveFile(Object.assign(request, { url: path }), response);
    // Browsers ask for this unprompted, and log a refusal as an error.
    if (request.url === '/favicon.ico') return void response.writeHead(204).end();
    response.writeHead(403, { 'Content-Type': 'text/plain' }).end('Open the whole address that Duhamel printed.\n');
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (admittedPath(request, token) !== '/socket') socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    else sockets.handleUpgrade(request, socket, head, (page) => servePage(page, backend, host));
  });

  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'another program is using it' : error.message;
    throw badInput(`Cannot listen on port ${port}: ${reason}. Choose another, or leave out --port to take a free one.`);
  });

  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      for (const page of sockets.clients) page.terminate();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
