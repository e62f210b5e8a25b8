import { useDrafts } from '@renderer/project/drafts';
import { useProject } from '@renderer/project/store';
import { currentPath } from '@renderer/results/run';
import { useRuns } from '@renderer/results/runs';
import { notices } from '@renderer/shell/notices';
import { useSelection } from '@renderer/shell/selection';
import { createPinia, setActivePinia } from 'pinia';
import { beforeEach, expect, it, vi } from 'vitest';
import { nextTick } from 'vue';
import { oscillator, shakenOscillator } from '../../e2e/support/oscillator';

const main = vi.hoisted(() => ({ calls: [] as [string, any][], handlers: {} as Record<string, (payload) => void> }));
vi.mock('@renderer/ipc/client', () => ({
  call: async (channel, request) => (main.calls.push([channel, request]), { problems: [], preview: null }),
  on: (event, handler) => (main.handlers[event] = handler),
}));

const OK = { status: 'ok' };
const FAILED = { status: 'failed', problems: [{ code: 'analysis-failed', message: 'Unstable', path: [] }] };
const sent = (channel) => main.calls.filter(([name]) => name === channel).map(([, { runId }]) => runId);
const listed = () => runs.runs.map(({ label, status, outdated }) => [label, status, outdated]);
const setMass = (mass) => store.edit('Mass', (draft: any) => (draft.model.storeys[0].mass = mass));
let store: ReturnType<typeof useProject>;
let runs: ReturnType<typeof useRuns>;

async function run(id = 'free', result: object = OK, meanwhile = () => {}) {
  const ended = runs.run(id);
  await new Promise((resolve) => setTimeout(resolve));
  const runId = runs.active!.id;
  meanwhile();
  main.handlers['run.finished']({ runId, result });
  await ended;
  return runId;
}

beforeEach(() => {
  setActivePinia(createPinia());
  main.calls.length = 0;
  [store, runs] = [useProject(), useRuns()];
  store.open({ project: oscillator(), file: null });
});

it('is outdated by the edits that matter to it, and current again after undo', async () => {
  await run();
  store.edit('Unrelated', (draft: any) => ([draft.title, draft.analyses[0].modes] = ['Other', 2]));
  expect(listed()).toEqual([['free', 'done', false]]);
  setMass(3);
  expect(listed()).toEqual([['free', 'done', true]]);
  store.undo();
  expect(listed()).toEqual([['free', 'done', false]]);
});

it('keeps the last two different results through repeats and failures, and releases the rest', async () => {
  const first = await run();
  setMass(3);
  const second = await run();
  await run();
  expect(sent('result.release')).toEqual([second]);
  setMass(4);
  await run('free', FAILED);
  expect(listed()).toEqual([
    ['free', 'failed', false],
    ['free (previous)', 'done', true],
    ['free (earlier)', 'done', true],
  ]);
  await run();
  expect(listed()).toEqual([
    ['free', 'done', false],
    ['free (previous)', 'done', true],
  ]);
  expect(sent('result.release')).toEqual([second, first]);
});

it('selects its result, unless the user has moved on', async () => {
  const selection = useSelection();
  const runId = await run();
  expect(selection.selected).toEqual({ kind: 'run', runId });
  await run('modes', OK, () => selection.select({ kind: 'damping' }));
  expect(selection.selected).toEqual({ kind: 'damping' });
  expect(notices.value.at(-1)!.message).toBe('Analysis "modes" has finished.');
});

it('follows its analysis when that is renamed or moves up the list', async () => {
  await run();
  store.edit('Rename', (draft) => (draft.analyses![1].id = 'released'));
  await nextTick();
  store.edit('Delete', (draft) => draft.analyses!.shift());
  await nextTick();
  expect(listed()).toEqual([['released', 'done', false]]);
  expect(currentPath(['analyses', 1, 'dt'], runs.runs[0], store.project)).toEqual(['analyses', 0, 'dt']);
});

it('stays current when Save As rewrites the path of a linked record', async () => {
  store.open({ project: shakenOscillator('pulse.txt'), file: '/a/one.duhamel' });
  await run('shaken');
  store.markSaved(store.project, { project: shakenOscillator('../a/pulse.txt'), file: '/b/one.duhamel' });
  await nextTick();
  expect(listed()).toEqual([['shaken', 'done', false]]);
});

it('does not run on the old value of a field whose text is unreadable', async () => {
  useDrafts().set(['model', 'storeys', 0, 'mass'], { text: '1..2', message: 'Not a number.' });
  await runs.run('free');
  expect(listed()).toEqual([['free', 'failed', false]]);
  expect(sent('run.start')).toEqual([]);
});

it('cancels and releases everything when another project is opened', async () => {
  const done = await run('modes');
  const late = await run('free', OK, () => store.open({ project: oscillator(), file: null }));
  expect([listed(), sent('run.cancel'), sent('result.release')]).toEqual([[], [late], [done, late]]);
});
