import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openSession } from '@main/services/session';
import { built, tempFolder } from '../e2e/support/built';
import { oscillator, PULSE_RECORD, shakenOscillator } from '../e2e/support/oscillator';
import { start } from '../support/session';

describe('recovery', () => {
  const work = (changes = {}) => ({ id: randomUUID(), title: 'Tower', project: oscillator(), file: null, ...changes });

  /** `first` is a window that can be closed, and `call` belongs to a second. */
  function twoWindows() {
    const started = start();
    const first = openSession(started.backend, { name: 'web', emit() {}, handlers: {} });
    return { ...started, first, copies: join(started.folder, 'settings/recovery') };
  }

  it('offers work only once its window has gone, and to one taker', async () => {
    const { first, call } = twoWindows();
    const { id, ...rest } = work();
    await first.invoke('recovery.keep', { id, ...rest });
    await call('recovery.discard', { id });
    expect(await call('recovery.list')).toEqual([]);
    await expect(call('recovery.restore', { id })).rejects.toThrow(/another window/);

    first.close();
    expect(await call('recovery.list')).toMatchObject([{ id, title: 'Tower', file: null }]);
    expect(await call('recovery.restore', { id })).toEqual({ project: oscillator(), file: null });
    expect(await call('recovery.list')).toEqual([]);
    await expect(call('recovery.restore', { id })).rejects.toThrow(/another window/);
  });

  it('keeps nothing after a discard, even of a copy that was being written', async () => {
    const { first, call, copies } = twoWindows();
    const keeping = first.invoke('recovery.keep', work());
    first.close({ discards: true });
    await keeping;
    expect(await call('recovery.list')).toEqual([]);
    expect(readdirSync(copies)).toEqual([]);
  });

  it('passes over damaged copies, and takes the work of an owner that has long been silent', async () => {
    const { first, call, copies } = twoWindows();
    const [cut, foreign] = [work(), work()];
    for (const each of [cut, foreign]) await first.invoke('recovery.keep', each);
    first.close();
    await call('recovery.list');
    const [cutFile, foreignFile] = [`${cut.id}.jsonl`, `${foreign.id}.00000000-1.jsonl`].map((name) =>
      join(copies, name),
    );
    writeFileSync(cutFile, readFileSync(cutFile).subarray(0, -40));
    renameSync(join(copies, `${foreign.id}.jsonl`), foreignFile);
    for (const junk of ['', '\0\0\0', '{"title":3}\n{}']) writeFileSync(join(copies, `${randomUUID()}.jsonl`), junk);
    mkdirSync(join(copies, `${randomUUID()}.jsonl`));

    expect(await call('recovery.list')).toMatchObject([{ id: cut.id }]);
    await expect(call('recovery.restore', { id: cut.id })).rejects.toThrow(/damaged/);
    await call('recovery.discard', { id: cut.id });
    utimesSync(foreignFile, 0, 0);
    expect(await call('recovery.list')).toMatchObject([{ id: foreign.id }]);
  });

  it('gives back no reach that the window did not have', async () => {
    const { first, call, folder } = twoWindows();
    const other = join(folder, 'other.txt');
    writeFileSync(other, PULSE_RECORD);
    const kept = work({ project: shakenOscillator(other) });
    await first.invoke('recovery.keep', kept);
    first.close();
    await call('recovery.restore', { id: kept.id });
    await expect(call('record.read', { source: { file: other } })).rejects.toThrow(/not chosen/);
    await expect(call('recovery.keep', work({ file: other }))).rejects.toThrow(/not chosen/);
    await expect(call('recovery.keep', work({ id: '../../a' }))).rejects.toThrow(/"id"/);
  });
});

it('does not save over a change on disk, but does over a touch or a deletion', async () => {
  const { call, openShaken } = start();
  const { project, file, stamp } = await openShaken();
  utimesSync(file, 0, 0);
  const saved = await call('project.save', { project, file, previousFile: file, stamp });
  expect(await call('project.stamp', { file })).toBe(saved.stamp);

  const request = { project, file, previousFile: file, stamp: saved.stamp };
  writeFileSync(file, 'theirs');
  await expect(call('project.save', request)).rejects.toThrow(/changed on disk/);
  expect(readFileSync(file, 'utf8')).toBe('theirs');
  rmSync(file);
  expect(await call('project.stamp', { file })).toBeNull();
  expect(await call('project.save', request)).toEqual(saved);
});

it.each([
  { kind: 'shear-building', storeys: [] },
  { kind: 'matrices', mass: [[1, 2], []], stiffness: [] },
  { kind: 'plane', nodes: [], elements: [{ id: '', type: 'beam', nodes: ['a', 'b'], material: '', section: 'none' }] },
])('saves an unfinished $kind model, and opens it again', async (model) => {
  const { call, backend, folder } = start();
  const [project, file] = [oscillator({ model }), join(folder, 'unfinished.duhamel')];
  backend.access.allowChosen(file, 'save-project');
  await call('project.save', { project, file, previousFile: null });
  expect((await call('project.open', { file })).project).toEqual(project);
  expect((await call('project.inspect', { project, file })).problems).not.toEqual([]);
});

it('finds the records that moved with the located one, and takes no namesake for one', async () => {
  const { call, backend, folder } = start();
  const paths = ['old/a/x.txt', 'old/a/y.txt', 'old/b/y.txt', 'old/c/y.txt', 'old/a/stays.txt'];
  for (const path of [
    'new/a/x.txt',
    'new/a/y.txt',
    'new/b/y.txt',
    'new/a/stays.txt',
    'old/a/stays.txt',
    'unnamed.txt',
  ]) {
    mkdirSync(join(folder, path, '..'), { recursive: true });
    writeFileSync(join(folder, path), PULSE_RECORD);
  }
  const [file, to] = [join(folder, 'p.duhamel'), join(folder, 'new/a/x.txt')];
  backend.access.allowProject(oscillator({ signals: paths.map((path) => ({ id: path, type: 'file', path })) }), file);
  backend.access.allowChosen(to, 'open-record');
  expect(await call('record.relocate', { paths: [...paths, 'unnamed.txt'], file, from: paths[0], to })).toEqual([
    { path: 'old/a/y.txt', moved: join(folder, 'new/a/y.txt') },
    { path: 'old/b/y.txt', moved: join(folder, 'new/b/y.txt') },
  ]);
});

it('lets a crashed thread fail only its own run, in a study too', async () => {
  // The built worker, which dies on being handed anything of mass 13.
  const script = join(tempFolder(), 'worker.cjs');
  writeFileSync(
    script,
    `require('node:worker_threads').parentPort.on('message', ({ task, input }) => {
      if (task === 'compute' && input.project.model.storeys[0].mass === 13) process.exit(9);
      if (task === 'studyRun' && input.variation.values[0] === 13) process.exit(9);
    });
    require(${JSON.stringify(built('main/worker.cjs'))});`,
  );
  const { run } = start(script);
  const [doomed, sound] = [oscillator(), oscillator()];
  doomed.model.storeys[0].mass = 13;
  const parameters = [{ path: ['model', 'storeys', 0, 'mass'], values: [12, 13, 14] }];
  sound.analyses.push({ id: 'sweep', type: 'sweep', analysis: 'free', parameters });

  const [crashed, beside] = await Promise.all([run('a', doomed, 'free'), run('b', sound, 'free')]);
  expect(crashed).toMatchObject({ status: 'failed', error: expect.stringContaining('worker thread stopped') });
  expect(beside.status).toBe('ok');
  const { status, runs } = await run('c', sound, 'sweep');
  expect(status).toBe('ok');
  expect(runs.map(({ error }: any) => error)).toEqual([undefined, expect.stringContaining('stopped'), undefined]);
});
