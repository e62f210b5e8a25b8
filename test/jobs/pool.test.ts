import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { WorkerPool } from '@main/jobs/pool';

const cancelled = { problems: [{ code: 'cancelled' }] };

function poolOf(size: number) {
  const pool = new WorkerPool<any>(fileURLToPath(new URL('fixtures/worker.mjs', import.meta.url)), size);
  onTestFinished(() => pool.close());
  return pool;
}

function spin(pool: WorkerPool<any>) {
  const stop = new AbortController();
  let job: Promise<unknown>;
  const started = new Promise((onProgress) => (job = pool.run('spin', null, { onProgress, signal: stop.signal })));
  return { started, outcome: job!.catch((error) => error), cancel: () => stop.abort() };
}

it('shares many jobs among its threads, and keeps them', async () => {
  const pool = poolOf(2);
  const threads = await Promise.all(Array.from({ length: 12 }, () => pool.run('thread', null)));
  expect(new Set(threads).size).toBe(2);
  expect(threads).toContain(await pool.run('thread', null));
});

it('cancels an endless loop, and goes on to the next job', async () => {
  const pool = poolOf(1);
  const endless = spin(pool);
  const next = pool.run('thread', null);
  expect(await endless.started).toEqual({ stage: 'spinning', fraction: 0 });
  endless.cancel();
  expect(await endless.outcome).toMatchObject(cancelled);
  expect(await next).toBeGreaterThan(0);
});

it('never starts a job that was cancelled while it waited', async () => {
  const pool = poolOf(1);
  const first = pool.run('thread', null);
  const waiting = spin(pool);
  waiting.cancel();
  expect(await waiting.outcome).toMatchObject(cancelled);
  expect(await pool.run('thread', null)).toBe(await first);
});

it.each([
  ['exit', /exit code 3/],
  ['throw', /broken/],
])('fails only its own job when a worker ends by %s', async (task, reason) => {
  const pool = poolOf(2);
  const bystander = spin(pool);
  await expect(pool.run(task, null)).rejects.toThrow(reason);
  expect(await pool.run('thread', null)).toBeGreaterThan(0);
  pool.close();
  expect(await bystander.outcome).toMatchObject(cancelled);
});
