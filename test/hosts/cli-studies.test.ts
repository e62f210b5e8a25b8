import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { convertUnits } from '@shared/project/convert-units';
import { built, duhamel, tempFolder } from '../e2e/support/built';
import { studied } from '../support/studies';

function saved(project) {
  const folder = tempFolder();
  const at = (name) => join(folder, name);
  const file = at("it's a job.duhamel");
  const save = (content) => writeFileSync(file, JSON.stringify(content));
  save(project);
  const run = (...flags) => {
    const { stdout, stderr } = duhamel('run', file, '--json', '--only', project.analyses[1].id, ...flags);
    expect(stderr).toBe('');
    return JSON.parse(stdout).analyses[0];
  };
  return { at, file, save, run };
}

const findings = ({ seconds, reused, ...rest }) => rest;
const SUITE = { id: 'study', type: 'suite', analysis: 'base', suite: 'suite' };
const IDA = { ...SUITE, type: 'ida', measure: 'pga', step: 0.25, most: 3, limitStates: [{ id: 'yield', drift: 0.01 }] };
const SWEEP = {
  id: 'study',
  type: 'sweep',
  analysis: 'base',
  parameters: [
    { path: ['model', 'storeys', '*', 'law', 'k'], values: { from: 400, to: 1600, count: 3, log: true } },
    { path: ['model', 'storeys', 0, 'mass'], values: [0.5, -1, 1] },
  ],
};

describe('against the closed forms of a step of ground acceleration', () => {
  it('gives a suite its statistics', () => {
    // The elastic peak is 2a/ω², for a of 1, 2 and 4 m/s².
    const { statistics, profiles, counts } = saved(studied(SUITE, 100)).run('--no-cache');
    expect(counts.complete).toBe(3);
    for (const [key, a] of Object.entries({ mean: 7 / 3, p16: 1.32, median: 2, p84: 3.36, max: 4 })) {
      expect(statistics.u[key]).toBeCloseTo((2 * a) / 400, 5);
      expect(profiles.shear[key][0]).toBeCloseTo(2 * a, 2);
    }
  });

  it('finds the intensities of yield and of collapse', () => {
    const { fragilities, counts } = saved(studied({ ...IDA, step: 0.05, resolution: 0.002 })).run('--no-cache');
    // Work done equals energy stored: a·u = fy·(u − uy/2), at u = uy and at u = 10·uy.
    expect(fragilities[0].median * 9.80665).toBeCloseTo(2, 1);
    expect(fragilities[1].median * 9.80665).toBeCloseTo(4 * 0.95, 1);
    expect(counts['not-converged']).toBe(0);
  });

  it('sweeps two numbers, in any units, and goes on past runs that are refused', () => {
    const project = studied(SWEEP, 100);
    for (const [content, metre] of [
      [project, 1],
      [convertUnits(project, { force: 'N', length: 'mm' }), 1000],
    ]) {
      const { runs, counts, warnings } = saved(content).run('--no-cache');
      const expected = [0.5, null, 1].flatMap((mass) =>
        [400, 800, 1600].map((k) => (mass ? expect.closeTo((2 * mass) / k, 5) : NaN)),
      );
      expect(runs.map(({ peaks }) => peaks.u?.value / metre)).toEqual(expected);
      expect(counts).toMatchObject({ complete: 6, failed: 3 });
      expect(warnings[0]).toMatch(/3 of 9 runs failed.*mass/);
    }
  });
});

describe.each([SUITE, IDA, SWEEP])('a study of type $type', (study) => {
  it('is the same on one thread, on three, resumed, and merged from shards', () => {
    const { at, file, run } = saved(studied(study));
    const plain = run('--no-cache', '--jobs', '1');
    expect(findings(run('--cache', at('cache'), '--jobs', '3'))).toEqual(findings(plain));

    // As a kill in the middle of a line leaves it.
    const log = join(at('cache'), readdirSync(at('cache'))[0]);
    const lines = readFileSync(log, 'utf8').trim().split('\n');
    writeFileSync(log, `${lines[0]}\n${lines[1].slice(0, 40)}`);
    const resumed = run('--cache', at('cache'));
    expect([resumed.reused, findings(resumed)]).toEqual([1, findings(plain)]);
    expect(run('--cache', at('cache')).reused).toBe(plain.runs.length);

    const merge = () => duhamel('study', 'merge', file, '--folder', at('shards'), '--no-cache', '--json');
    duhamel('study', 'shard', file, '1/2', '--folder', at('shards'));
    expect(merge()).toMatchObject({ status: 2, stderr: expect.stringContaining('Shard 2/2 is missing') });
    duhamel('study', 'shard', file, '2/2', '--folder', at('shards'));
    expect(findings(JSON.parse(merge().stdout).analyses[0])).toEqual(findings(plain));
  });
});

it.each(['1', '2'])('keeps the runs that had finished when it was killed, on %s threads', async (jobs) => {
  const sweep = (values) => studied({ ...SWEEP, parameters: [{ path: ['analyses', 'base', 'dt'], values }] });
  const { at, file, save, run } = saved(sweep([0.01, ...Array.from({ length: 5000 }, (_, k) => 1 / (100_000 + k))]));
  const study = spawn(process.execPath, [
    built('main/cli.cjs'),
    'run',
    file,
    '--only',
    'study',
    '--cache',
    at('cache'),
    '--jobs',
    jobs,
  ]);
  onTestFinished(() => void study.kill('SIGKILL'));
  const kept = () => readFileSync(join(at('cache'), readdirSync(at('cache'))[0]), 'utf8').split('\n');
  await vi.waitFor(() => expect(kept().length).toBeGreaterThan(8), { timeout: 30_000 });
  study.kill('SIGKILL');
  await once(study, 'close');
  expect(kept().length).toBeLessThan(5000);
  save(sweep([0.01, 0.02]));
  expect(run('--cache', at('cache')).reused).toBe(1);
});

it("takes a suite's worst run into a report's governing results", () => {
  const { at, file } = saved(studied(SUITE, 100));
  duhamel('report', file, '-o', at('r.html'), '--no-cache');
  expect(readFileSync(at('r.html'), 'utf8').replace(/(<[^>]*>)+/g, ' ')).toMatch(/floor 1 0.02 m study \(worst of 3/);
});

it('runs again only what an edit has touched', () => {
  const project = studied(SUITE);
  const { at, save, run } = saved(project);
  const reusedAfter = (edit) => {
    edit();
    save(project);
    return run('--cache', at('cache')).reused;
  };
  expect(reusedAfter(() => {})).toBe(0);
  expect(reusedAfter(() => (project.title = 'Other'))).toBe(3);
  expect(reusedAfter(() => (project.signals[0].values = [1.5, 1.5]))).toBe(2);
  expect(reusedAfter(() => (project.model.storeys[0].mass = 1.1))).toBe(0);
});

it("shares a project's plain analyses among threads, with the same results in the same order", () => {
  const project = studied(SUITE);
  project.analyses = Array.from({ length: 12 }, (_, k) => ({
    ...project.analyses[0],
    id: `run ${k}`,
    dt: 0.01 / (12 - k),
  }));
  const { file } = saved(project);
  const [alone, shared] = ['1', '3'].map((jobs) =>
    JSON.parse(duhamel('run', file, '--json', '--histories', '--jobs', jobs).stdout).analyses.map(findings),
  );
  expect(shared).toEqual(alone);
  expect(shared).toHaveLength(12);
});

it.each([
  [{ ...SUITE, suite: 'none' }, 'there is no suite "none"'],
  [{ ...SUITE, analysis: 'study' }, 'there is no plain analysis "study"'],
  [{ ...IDA, step: 1e-9 }, 'from 1 to 500 steps'],
  [{ ...SWEEP, parameters: [{ path: ['__proto__', 'x'], values: [1] }] }, 'has no number at'],
  [
    { ...SWEEP, parameters: [{ path: ['model', 'storeys', 0, 'mass'], values: { from: 1, to: 2, count: 1e9 } }] },
    'the limit is 100,000 runs',
  ],
])('refuses %j', (study, reason) => {
  expect(duhamel('run', saved(studied(study)).file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});

it.each([SUITE, IDA, SWEEP])('puts a study of type $type into the report and the workbook', async (study) => {
  const { at, file, run } = saved(studied(study));
  expect(duhamel('report', file, '-o', at('r.html'), '-o', at('r.xlsx'), '--cache', at('cache')).stderr).toBe('');
  const { runs } = run('--cache', at('cache'));
  const { data } = (await readExcelFile(at('r.xlsx'))).find(({ sheet }) => sheet === 'study runs')!;
  expect(data.slice(1).map((row) => row[data[0].indexOf('u (m)')])).toEqual(
    runs.map(({ peaks }) => peaks.u?.value ?? null),
  );
  const html = readFileSync(at('r.html'), 'utf8');
  expect(html).toContain(
    { suite: 'Statistics of the peaks', ida: 'Median collapse capacity', sweep: 'u against every storey law k' }[
      study.type
    ],
  );
  expect(html).not.toMatch(/NaN|undefined/);
});

it.skipIf(process.platform === 'win32')(
  "writes a Slurm script whose jobs give the plain result, and which runs none of the user's text",
  () => {
    const { at, file, run } = saved(studied({ ...SUITE, id: "-$(touch hit)'`touch hit`" }));
    duhamel('study', 'slurm', file, '--shards', '2', '--folder', at('shards'), '-o', at('job.sh'));
    // This stand-in for sbatch runs each task of the job at once.
    mkdirSync(at('bin'));
    writeFileSync(
      at('bin/sbatch'),
      '#!/bin/bash\nfor task in 1 2; do SLURM_ARRAY_TASK_ID=$task "${@: -2}" >&2; done; echo 7\n',
    );
    chmodSync(at('bin/sbatch'), 0o755);
    const env = { ...process.env, PATH: `${at('bin')}:${process.env.PATH}`, DUHAMEL_SETTINGS_DIR: at('settings') };
    expect(spawnSync(at('job.sh'), { env, cwd: at('.') }).status).toBe(0);
    expect(findings(JSON.parse(readFileSync(at('shards/result.json'), 'utf8')).analyses[0])).toEqual(
      findings(run('--no-cache')),
    );
    expect(readdirSync(at('.'))).not.toContain('hit');
  },
);
