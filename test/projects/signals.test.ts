import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { sampleSignal, sampleSignals } from '@main/projects/signals';
import { problemsOf } from '@shared/problems';

const units = { force: 'kN', length: 'mm' };
const folder = mkdtempSync(join(tmpdir(), 'duhamel-signals-'));
const projectFile = join(folder, 'a.duhamel');
writeFileSync(join(folder, 'pair.csv'), 'time (s),NS,EW\n0,1,4\n0.5,2,5\n1,0,3\n');
afterAll(() => rmSync(folder, { recursive: true }));

const pair = { type: 'file', path: 'pair.csv', unit: 'm/s2' };
const sample = (signal) => sampleSignal({ id: 'a', ...signal }, units, projectFile);

describe('sampleSignal', () => {
  it.each([
    [{ type: 'samples', dt: 1, values: [1, 2] }, [1, 2], false],
    [{ type: 'samples', dt: 1, values: [0, 2], unit: 'g' }, [0, 19613.3], true],
    [{ type: 'expression', expression: 't', dt: 0.1, duration: 0.3, unit: 'cm/s2' }, [0, 1, 2, 3], true],
    [{ ...pair, channel: 2 }, [4000, 5000, 3000], true],
  ])('gives %o in project units', async (signal, expected, isAcceleration) => {
    const sampled = await sample(signal);
    expect(Array.from(sampled.values)).toEqual(expected.map((value) => expect.closeTo(value, 9)));
    expect(sampled.isAcceleration).toBe(isAcceleration);
  });

  it.each([
    [{ type: 'samples', dt: 0, values: [1, 2] }, 'dt', /greater than zero/],
    [{ type: 'samples', dt: 1, values: [1] }, 'values', /1 value/],
    [{ type: 'expression', expression: 't', dt: 1e-9, duration: 10 }, 'dt', /5,000,000 samples/],
    [{ type: 'synthetic', seed: 1, pga: -1, dt: 0.01, duration: 10 }, 'pga', /-1/],
    [{ ...pair, path: 'gone.AT2' }, 'path', /gone\.AT2/],
    [{ ...pair, channel: 3 }, 'channel', /1 \(NS\), 2 \(EW\)/],
    [{ ...pair, unit: undefined }, 'unit', /does not state/],
    [{ ...pair, dt: 0.1 }, 'dt', /0.5 s/],
  ])('refuses %o at its field', async (signal, field, message) => {
    expect(await sample(signal).catch(problemsOf)).toMatchObject([
      { path: [field], message: expect.stringMatching(message) },
    ]);
  });
});

it('gathers the problems of the wanted signals', async () => {
  const signals = ['a', 'b', 'c'].map((id) => ({ id, type: 'samples', dt: -1, values: [0, 1] }));
  expect(await sampleSignals({ units, signals }, ['a', 'c', 'z'], null).catch(problemsOf)).toMatchObject([
    { path: ['signals', 0, 'dt'], message: expect.stringMatching(/^Signal "a": /) },
    { path: ['signals', 2, 'dt'], message: expect.stringMatching(/^Signal "c": /) },
  ]);
});
