import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  FREE_VIBRATION,
  MASS,
  OMEGA,
  oscillator,
  PULSE_RECORD,
  RELEASED_FROM,
  shakenOscillator,
} from '../e2e/support/oscillator';
import { wall } from '../support/planes';
import { start } from '../support/session';

const probe = (quantity: string, node = '1') => ({ node, dof: 'x', quantity });

it.each([
  ['toString', {}, /no channel/],
  ['project.open', { file: 3 }, /"file" must be text/],
  ['project.recent', undefined, /must be a set of fields/],
  ['result.energy', { runId: 'none' }, /no longer kept/],
  ['run.start', { runId: 'a', project: oscillator(), file: null, analysis: 'other' }, /no analysis "other"/],
])('answers a bad request to %s with a value', async (channel, request, message) => {
  expect(await start().session.invoke(channel, request)).toMatchObject({
    ok: false,
    problems: [{ code: 'bad-input', message: expect.stringMatching(message) }],
  });
});

describe('runs', () => {
  it('serves recorded and unrecorded histories, energies and shapes until they are released', async () => {
    const { call, run } = start();
    await Promise.all([run('a', oscillator(), 'free'), run('b', oscillator(), 'modes')]);
    const displacement = await call('result.history', { runId: 'a', probe: probe('displacement') });
    const velocity = await call('result.history', { runId: 'a', probe: probe('velocity') });
    expect(displacement.values[100]).toBeCloseTo(RELEASED_FROM * Math.cos(OMEGA), 10);
    expect(velocity.values[100]).toBeCloseTo(-RELEASED_FROM * OMEGA * Math.sin(OMEGA), 10);
    expect(await call('result.history', { runId: 'a', probe: probe('velocity') })).toBe(velocity);
    await expect(call('result.history', { runId: 'a', probe: probe('velocity', '7') })).rejects.toThrow(/"7"/);
    expect((await call('result.energy', { runId: 'a' })).strain[0]).toBeCloseTo(
      (MASS * (OMEGA * RELEASED_FROM) ** 2) / 2,
      10,
    );
    expect((await call('result.shape', { runId: 'b', mode: 1 })).x[0]).toBeCloseTo(MASS ** -0.5, 10);
    await expect(call('result.shape', { runId: 'b', mode: 2 })).rejects.toThrow(/no mode 2/);

    await call('result.release', { runId: 'a' });
    await expect(call('result.energy', { runId: 'a' })).rejects.toThrow(/no longer kept/);
  });

  it('releases the results of a session that closes', async () => {
    const { call, run, session } = start();
    await run('a', oscillator(), 'free');
    session.close();
    await expect(call('result.energy', { runId: 'a' })).rejects.toThrow(/no longer kept/);
  });

  it('lets a fault in one analysis stop only that one', async () => {
    const { call, run } = start();
    const project = oscillator();
    project.analyses[1].dt = -1;
    expect(await run('a', project, 'free')).toMatchObject({
      status: 'failed',
      problems: [{ path: ['analyses', 1, 'dt'] }],
    });
    expect(await run('b', project, 'modes')).toMatchObject({ status: 'ok' });
    const { problems, preview } = await call('project.inspect', { project, file: null });
    expect(problems).toHaveLength(1);
    expect(preview.periods[0]).toBeCloseTo((2 * Math.PI) / OMEGA, 10);
  });

  it('answers while every core is busy, and cancels', async () => {
    const { call, run, events } = start();
    await run('short', oscillator(), 'free');
    const model = { kind: 'shear-building', storeys: Array(1000).fill(oscillator().model.storeys[0]) };
    const analyses = [{ ...FREE_VIBRATION, method: { name: 'average-acceleration' }, duration: 20_000 }];
    const ids = Array.from({ length: availableParallelism() }, (_, core) => `long ${core}`);
    const results = ids.map((runId) => run(runId, oscillator({ model, analyses }), 'free'));
    await once(events, 'run.progress long 0');

    expect((await call('project.inspect', { project: oscillator(), file: null })).problems).toEqual([]);
    expect((await call('result.history', { runId: 'short', probe: probe('velocity') })).values).toHaveLength(101);
    for (const runId of ids) await call('run.cancel', { runId });
    for (const result of results)
      expect(await result).toMatchObject({ status: 'failed', problems: [{ code: 'cancelled' }] });
  });

  it('cancels a large run that has helpers, and runs the next', async () => {
    const { call, run, events } = start();
    const modal = (modes) =>
      oscillator({ model: wall(60, 100), outputs: [], analyses: [{ id: 'modes', type: 'modal', modes }] });
    const long = run('long', modal(1000), 'modes');
    await once(events, 'run.progress long');
    await call('run.cancel', { runId: 'long' });
    expect(await long).toMatchObject({ status: 'failed', problems: [{ code: 'cancelled' }] });
    expect((await run('short', modal(3), 'modes')).frequencies).toHaveLength(3);
  });

  it('recomputes from the record as it was when the run was made', async () => {
    const { folder, call, run, openShaken } = start();
    const { project, file } = await openShaken();
    await run('a', project, 'shaken', file);
    rmSync(join(folder, 'pulse.txt'));
    const [relative, absolute] = await Promise.all(
      ['acceleration', 'absolute-acceleration'].map((quantity) =>
        call('result.history', { runId: 'a', probe: probe(quantity) }),
      ),
    );
    expect(absolute.values[1] - relative.values[1]).toBeCloseTo(1, 10);
    const { problems } = await call('project.inspect', { project, file });
    expect(problems).toMatchObject([{ message: expect.stringContaining('pulse.txt'), path: ['signals', 0, 'path'] }]);
  });
});

describe('files', () => {
  it('keeps a linked record through Save As, and remembers both files', async () => {
    const { folder, backend, call, run, openShaken } = start();
    const opened = await openShaken();
    mkdirSync(join(folder, 'copies'));
    const file = join(folder, 'copies/copy.duhamel');
    backend.access.allowChosen(file, 'save-project');
    const saved = await call('project.save', { project: opened.project, file, previousFile: opened.file });
    expect(saved.project.signals[0].path).toBe('../pulse.txt');
    expect(await call('project.open', { file })).toEqual(saved);
    expect(await run('a', saved.project, 'shaken', file)).toMatchObject({ status: 'ok' });
    expect(await call('project.recent')).toMatchObject([{ file }, { file: opened.file }]);
  });

  it('reaches no file that was neither chosen nor named', async () => {
    const { folder, call, run, openShaken } = start();
    const { file } = await openShaken();
    const [other, unmade] = [join(folder, 'other.txt'), join(folder, 'new.duhamel')];
    writeFileSync(other, PULSE_RECORD);
    const project = shakenOscillator('other.txt');
    const signal = { signal: project.signals[0], units: project.units, file };
    const refused = { problems: [{ code: 'file', message: expect.stringMatching(/chose/) }] };

    await expect(call('project.open', { file: other })).rejects.toMatchObject(refused);
    await expect(call('record.read', { source: { file: other } })).rejects.toMatchObject(refused);
    await expect(call('signal.sample', signal)).rejects.toMatchObject(refused);
    await expect(call('signal.spectra', { ...signal, dampings: [0.05], periods: [1] })).rejects.toMatchObject(refused);
    expect(await call('project.inspect', { project, file })).toMatchObject(refused);
    expect(await run('a', project, 'shaken', file)).toMatchObject(refused);
    for (const target of [unmade, join(folder, 'pulse.txt')]) {
      await expect(call('project.save', { project, file: target, previousFile: file })).rejects.toMatchObject(refused);
    }
    expect(existsSync(unmade)).toBe(false);
  });

  it('opens a project from its bytes', async () => {
    const bytes = new TextEncoder().encode(JSON.stringify(oscillator()));
    expect(await start().call('project.read', { name: 'a.duhamel', bytes })).toEqual({
      project: oscillator(),
      file: null,
    });
  });

  it('offers examples that have no problems', async () => {
    const { call } = start();
    const examples = await call('examples.list');
    expect(examples.length).toBeGreaterThan(0);
    for (const { name } of examples) {
      expect((await call('project.inspect', await call('examples.open', { name }))).problems).toEqual([]);
    }
  });
});

it('refuses a spectrum at too many periods', async () => {
  const signal = { id: 'a', type: 'samples', dt: 0.01, values: [0, 1, 0] };
  const request = { signal, units: oscillator().units, file: null, dampings: [0.05], periods: Array(10_001).fill(1) };
  await expect(start().call('signal.spectra', request)).rejects.toThrow(/at most 10,000/);
});
