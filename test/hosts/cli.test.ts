import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { built, duhamel, root, tempFolder } from '../e2e/support/built';
import { FREE_VIBRATION, MASS, OMEGA, oscillator, RELEASED_FROM, shakenOscillator } from '../e2e/support/oscillator';

function saved(project: object | string) {
  const file = join(tempFolder(), 'project.duhamel');
  writeFileSync(file, typeof project === 'string' ? project : JSON.stringify(project));
  return file;
}

const analysesOf = (project: object | string, ...flags: string[]) =>
  JSON.parse(duhamel('run', saved(project), '--json', ...flags).stdout).analyses;
const long = oscillator({ analyses: [{ ...FREE_VIBRATION, duration: 2000 }] });

it('prints results as JSON, with histories and shapes only on request', () => {
  const [modes, free] = analysesOf(oscillator(), '--histories', '--shapes');
  expect(modes).toMatchObject({ id: 'modes', status: 'ok', periods: [expect.closeTo((2 * Math.PI) / OMEGA, 10)] });
  expect(modes.shapes).toEqual([{ x: [expect.closeTo(MASS ** -0.5, 10)] }]);
  const exact = Array.from({ length: 101 }, (_, step) => RELEASED_FROM * Math.cos(OMEGA * step * 0.01));
  expect(free.outputs.u.values).toEqual(exact.map((value) => expect.closeTo(value, 10)));
  expect(JSON.stringify(analysesOf(oscillator()))).not.toMatch(/"values"|"shapes"/);
});

it('prints tables with units, step advice and the energy balance', () => {
  const { status, stdout, stderr } = duhamel('run', saved(oscillator()), '--histories', '--shapes');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  for (const part of [
    /Period \(s\)/,
    /0\.6283/,
    /mass x \(t\)/,
    /^u +m +0\.1 /m,
    /Stability/,
    /\(kN·m\): input 1,/,
    /u \(m\)/,
  ]) {
    expect(stdout).toMatch(part);
  }
  expect(stdout).not.toMatch(/NaN|undefined|null/);
});

it('runs only the analysis named, and estimates its error on request', () => {
  const approximate = { ...FREE_VIBRATION, method: { name: 'average-acceleration' } };
  const project = oscillator({ analyses: [{ id: 'faulty', type: 'modal', modes: 0 }, approximate] });
  expect(analysesOf(project, '--only', 'free', '--estimate-error')).toMatchObject([
    { id: 'free', step: { estimatedError: expect.any(Number) } },
  ]);
});

it('exits with 1 when an analysis fails, and still runs the others', () => {
  const unstable = { ...FREE_VIBRATION, id: 'unstable', method: { name: 'central-difference' }, dt: 0.25 };
  const { status, stdout, stderr } = duhamel(
    'run',
    saved(oscillator({ analyses: [unstable, FREE_VIBRATION] })),
    '--json',
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/"unstable".*unstable/);
  expect(JSON.parse(stdout).analyses).toMatchObject([{ status: 'failed', error: stderr.trim() }, { status: 'ok' }]);
});

it.each<[() => string[], RegExp]>([
  [() => ['run', join(tempFolder(), 'gone.duhamel')], /gone\.duhamel.*no such file/],
  [() => ['run', saved(oscillator({ dampng: {} }))], /Did you mean "damping"/],
  [() => ['run', saved(shakenOscillator('gone.AT2'))], /gone\.AT2/],
  [() => ['run', saved(oscillator()), '--only', 'other'], /no analysis "other".*"modes", "free"/],
  [() => ['run', saved(oscillator()), '--history'], /Did you mean --histories/],
  [() => ['run'], /missing required argument/],
])('exits with 2 on bad input %#', (args, reason) => {
  const { status, stdout, stderr } = duhamel(...args(), '--json');
  expect(status).toBe(2);
  expect(stderr).toMatch(reason);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(JSON.parse(stdout).error).toMatch(reason);
});

it('sends all of a large result down a pipe', () => {
  expect(analysesOf(long, '--histories')[0].outputs.u.values).toHaveLength(200_001);
});

it('stops quietly when its reader does', async () => {
  const child = spawn(process.execPath, [built('main/cli.cjs'), 'run', saved(long), '--json', '--histories']);
  child.stdout.once('data', () => child.stdout.destroy());
  const [[status], stderr] = await Promise.all([once(child, 'exit'), text(child.stderr)]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

it('runs the example in the manual', () => {
  const [, example] = readFileSync(join(root, 'docs/project-file.md'), 'utf8').match(/```json\n(.*?)```/s)!;
  expect(analysesOf(example)).toMatchObject([{ status: 'ok' }, { status: 'ok' }]);
});
