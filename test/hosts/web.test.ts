import { parse, stringify } from 'devalue';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { duhamel, serve, tempFolder } from '../e2e/support/built';
import { oscillator } from '../e2e/support/oscillator';

async function statusOf({ hostname, port }: URL, path: string, headers = {}) {
  const [response] = await once(get({ hostname, port, path, headers, agent: false }), 'response');
  response.resume();
  return response.statusCode;
}

async function connect(address: string, options: object = { origin: new URL(address).origin }) {
  const socket = new WebSocket(`${address.replace('http', 'ws')}socket`, options);
  await once(socket, 'open');
  async function call(channel: string, request: object) {
    socket.send(stringify({ id: 1, channel, request }));
    const { reply } = parse(String((await once(socket, 'message'))[0]));
    return reply.ok ? reply.value : reply.problems[0];
  }
  return { socket, call };
}

it('admits only its own token, host and origin', async () => {
  const { address } = await serve(tempFolder());
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
  const url = new URL(address);
  const wrongToken = `/${'0'.repeat(32)}/`;

  expect(await statusOf(url, url.pathname)).toBe(200);
  expect(await statusOf(url, '/')).toBe(403);
  expect(await statusOf(url, wrongToken)).toBe(403);
  expect(await statusOf(url, url.pathname, { host: `elsewhere.invalid:${url.port}` })).toBe(403);
  expect(await statusOf(url, url.pathname, { origin: 'http://elsewhere.invalid' })).toBe(403);
  expect(await statusOf(url, `${url.pathname}../main/cli.cjs`)).toBe(404);

  await expect(connect(address, { origin: 'http://elsewhere.invalid' })).rejects.toThrow('403');
  await expect(connect(address, {})).rejects.toThrow('403');
  await expect(connect(url.origin + wrongToken)).rejects.toThrow('403');
});

it('outlives a message that it cannot read, and keeps typed arrays', async () => {
  const { address } = await serve(tempFolder());
  const { socket } = await connect(address);
  socket.send('not a request');
  await once(socket, 'close');

  const { call } = await connect(address);
  const values = Array.from({ length: 5000 }, (_, i) => i / 3);
  const request = { signal: { id: 'a', type: 'samples', dt: 1, values }, units: oscillator().units, file: null };
  expect((await call('signal.sample', request)).signal.values).toEqual(Float64Array.from(values));
});

it('opens the project that it was given, and lets the page choose files beside it', async () => {
  const folder = tempFolder();
  mkdirSync(join(folder, 'old'));
  for (const name of ['10.duhamel', '9.duhamel', 'notes.txt'])
    writeFileSync(join(folder, name), JSON.stringify(oscillator()));
  const { call } = await connect((await serve(folder, '9.duhamel')).address);
  expect(await call('app.start', {})).toMatchObject({ host: 'web', opened: { file: join(folder, '9.duhamel') } });

  const { entries } = await call('files.list', { purpose: 'open-project' });
  expect(entries.map((entry: any) => entry.name)).toEqual(['old', '9.duhamel', '10.duhamel']);
  const choose = (purpose: string, name: string) => call('files.choose', { purpose, folder, name });
  expect(await choose('save-project', 'old')).toMatchObject({ kind: 'folder' });
  expect(await choose('save-project', '10')).toEqual({ kind: 'file', path: join(folder, '10.duhamel') });
  expect(await choose('save-project', 'old/new')).toEqual({ kind: 'new-file', path: join(folder, 'old/new.duhamel') });
  expect((await choose('open-record', 'gone.AT2')).message).toMatch(/no file ".*gone\.AT2"/);
});

it('offers no export a place among the records that were last imported', async () => {
  const [folder, library] = [tempFolder(), tempFolder()];
  writeFileSync(join(library, 'a.txt'), '0');
  const { call } = await connect((await serve(folder)).address);
  await call('files.choose', { purpose: 'open-record', folder: library, name: 'a.txt' });
  expect(await call('files.list', { purpose: 'open-record' })).toMatchObject({ folder: library });
  expect(await call('files.list', { purpose: 'export-pdf' })).toMatchObject({ folder });
});

it('refuses a port that is taken', async () => {
  const { port } = new URL((await serve(tempFolder())).address);
  expect(duhamel('serve', '--port', port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another program'),
  });
});
