import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { shareRefusal } from '@main/projects/shares';
import { channels } from '@shared/ipc';
import { oscillator, PULSE_RECORD, shakenOscillator } from '../e2e/support/oscillator';
import { start } from '../support/session';

/** A request to each channel that takes a path, for `other`, which the user has not chosen. */
function requestsFor(other: string, file: string, chosenTarget: string): Record<string, object[]> {
  const project = shakenOscillator(other);
  const { units, signals } = project;
  const typed = { id: 'typed', type: 'samples', dt: 0.01, unit: 'm/s2', values: [0, 1, 0] };
  const rotated = { ...typed, processing: [{ type: 'rotate', with: 'pulse', angle: 90 }] };
  const indirect = { ...project, signals: [...signals, rotated], analyses: structuredClone(project.analyses) };
  indirect.analyses[0].excitations[0].signal = 'typed';
  const ofSignal = (rest = {}) =>
    [signals[0], rotated].map((signal) => ({ signal, units, file, library: { signals }, ...rest }));
  const ofProject = (rest = {}) => [project, indirect].map((each) => ({ project: each, file, ...rest }));
  const [periods, damping, jobId, analysis] = [[1], 0.05, 'job', 'shaken'];
  return {
    'export.write': [other, file].map((target) => ({ file: target, content: 'x' })),
    'project.open': [{ file: other }],
    'project.stamp': [{ file: other }],
    'project.save': [{ project, file: other, previousFile: file }],
    'project.inspect': ofProject(),
    'recovery.keep': [{ id: randomUUID(), title: '', project, file: other }],
    'record.list': [{ source: { file: other } }, { source: { file: join(other, '..') } }],
    'record.read': [{ source: { file: other } }],
    'record.relocate': [{ paths: [], file, from: 'a', to: other }],
    'signal.sample': ofSignal(),
    'signal.spectra': ofSignal({ dampings: [damping], periods }),
    'signal.fourier': ofSignal(),
    'signal.rotated': ofSignal({ other: 'pulse', damping, periods }),
    'signal.inelastic': ofSignal({ periods, damping, ductility: 2 }),
    'suite.assess': [{ suite: { id: 's', signals: ['pulse'] }, library: { signals }, units, file }],
    'lab.compare': ofProject({ analysis, jobId, methods: [] }),
    'lab.steps': ofProject({ analysis, steps: 1 }),
    'report.exportData': [
      ...[other, file].map((target) => ({ project: oscillator(), file, jobId, format: 'py', target })),
      ...ofProject({ jobId, format: 'py', target: chosenTarget }),
    ],
    'report.preview': ofProject({ jobId }),
    'report.export': [other, file].map((target) => ({ project: oscillator(), file, jobId, format: 'html', target })),
  };
}

/** They read and write nothing that the request names. `run.start` answers by an event, and is tried on its own. */
const WITHOUT_FILES =
  /^(app\.|examples\.|result\.|run\.|job\.|law\.|lab\.(methods|matrices)$|project\.(recent|read)$|recovery\.(list|restore|discard)$)/;
/** These are how the user chooses. */
const CHOOSERS = /^files\./;

it('refuses on every channel a file that was neither chosen nor named', async () => {
  const { folder, backend, session, run, openShaken } = start();
  const { file } = await openShaken();
  const other = join(folder, 'other.txt');
  writeFileSync(other, PULSE_RECORD);
  const before = [other, file].map((each) => readFileSync(each, 'utf8'));
  const target = join(folder, 'chosen.py');
  backend.access.allowChosen(target, 'export-py');
  const requests = requestsFor(other, file, target);
  const untried = Object.keys(channels).filter(
    (name) => !requests[name] && !WITHOUT_FILES.test(name) && !CHOOSERS.test(name),
  );
  expect(untried).toEqual([]);

  const refused = { problems: [{ code: 'file', message: expect.stringMatching(/chose/) }] };
  for (const [channel, each] of Object.entries(requests)) {
    for (const request of each) {
      const reply = await session.invoke(channel, request);
      expect(reply.ok ? reply.value : reply, channel).toMatchObject(refused);
    }
  }
  for (const [k, { project }] of (requests['project.inspect'] as any[]).entries()) {
    expect(await run(`run ${k}`, project, 'shaken', file)).toMatchObject(refused);
  }
  expect([other, file].map((each) => readFileSync(each, 'utf8'))).toEqual(before);
});

it('lets a project name records only: no folder to search, and no file to open or write', async () => {
  const { folder, backend, call } = start();
  const [file, second] = [join(folder, 'a.duhamel'), join(folder, 'b.duhamel')];
  const signals = ['.', 'b.duhamel'].map((path) => ({ id: path, type: 'file', path }));
  for (const each of [file, second]) writeFileSync(each, JSON.stringify(oscillator({ signals })));
  backend.access.allowChosen(file, 'open-project');
  const { project } = await call('project.open', { file });
  await call('project.inspect', { project, file });
  await expect(call('record.list', { source: { file: folder } })).rejects.toThrow(/not chosen/);
  await expect(call('project.open', { file: second })).rejects.toThrow(/not chosen/);
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual([
    'a.duhamel',
    'b.duhamel',
    'settings',
    join('settings', 'recent.json'),
  ]);
});

it('gives a dropped project no reach at all', async () => {
  const { folder, call } = start();
  const record = join(folder, 'pulse.txt');
  writeFileSync(record, PULSE_RECORD);
  const bytes = new TextEncoder().encode(JSON.stringify(shakenOscillator(record)));
  const { problems } = await call('project.inspect', await call('project.read', { name: 'a.duhamel', bytes }));
  expect(problems).toMatchObject([{ code: 'file', path: ['signals', 0, 'path'] }]);
});

it.each([
  ['\\\\other\\share\\a.txt', 'C:\\jobs\\p.duhamel', true],
  ['//other/share/a.txt', '\\\\office\\jobs\\p.duhamel', true],
  ['/\\other\\share\\a.txt', 'C:\\jobs\\p.duhamel', true],
  ['\\\\?\\UNC\\other\\share\\a.txt', '\\\\?\\C:\\jobs\\p.duhamel', true],
  ['\\??\\UNC\\other\\share\\a.txt', 'C:\\jobs\\p.duhamel', true],
  ['\\\\.\\pipe\\a', 'C:\\jobs\\p.duhamel', true],
  ['//OFFICE/records/a.txt', '\\\\office\\jobs\\p.duhamel', false],
  ['R:\\records\\a.txt', 'C:\\jobs\\p.duhamel', false],
  ['/records/a.txt', '/jobs/p.duhamel', false],
])('the record %s of %s is refused as a share: %s', (path, projectFile, isRefused) => {
  expect(shareRefusal(path, projectFile) !== undefined).toBe(isRefused);
});
