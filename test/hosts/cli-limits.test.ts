import { spawnSync } from 'node:child_process';
import { readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { built, tempFolder } from '../e2e/support/built';
import { FREE_VIBRATION, oscillator, shakenOscillator } from '../e2e/support/oscillator';

/** In a heap far too small for what the projects ask for, so a refusal that comes too late is a crash. */
function inSmallHeap(folder: string, ...args: string[]) {
  const env = { ...process.env, DUHAMEL_SETTINGS_DIR: folder };
  const command = ['--max-old-space-size=256', built('main/cli.cjs'), ...args];
  return spawnSync(process.execPath, command, { cwd: folder, env, encoding: 'utf8', timeout: 60_000 });
}

function runOf(content: string | object, folder = tempFolder()) {
  writeFileSync(join(folder, 'a.duhamel'), typeof content === 'string' ? content : JSON.stringify(content));
  return inSmallHeap(folder, 'run', 'a.duhamel');
}

function expectRefusal({ status, stdout, stderr }: ReturnType<typeof runOf>, message: RegExp) {
  expect(stderr + stdout).toMatch(message);
  expect([1, 2]).toContain(status);
}

const HUGE = 1e12;
const [storey] = oscillator().model.storeys;
const building = (storeys: number) => ({ kind: 'shear-building', storeys: Array(storeys).fill(storey) });
const analysed = (analysis: object, changes = {}) => oscillator({ analyses: [{ id: 'a', ...analysis }], ...changes });
const shakenBy = (signal: object) => ({ ...shakenOscillator(''), signals: [{ id: 'pulse', ...signal }] });
const formula = (expression: string, duration = 1) => shakenBy({ type: 'expression', expression, dt: 0.01, duration });
const processed = (step: object) => shakenBy({ type: 'samples', dt: 0.01, values: [0, 1, 0], processing: [step] });
const withValues = (values: string) => JSON.stringify(processed({ type: 'pad' })).replace('[0,1,0]', `[${values}]`);
const sweep = (count: number) => ({
  id: 'sweep',
  type: 'sweep',
  analysis: 'free',
  parameters: [{ path: ['model', 'storeys', 0, 'mass'], values: { from: 1, to: 2, count } }],
});
const square = {
  id: 'r',
  outline: [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ],
  size: 1e-6,
  material: 'm',
  thickness: 1,
};

function paddedSignals() {
  const [signal] = processed({ type: 'pad', after: 49_000 }).signals;
  const signals = Array.from({ length: 500 }, (_, k) => ({ ...signal, id: `${k}` }));
  const excitations = signals.map(({ id }) => ({ type: 'ground', direction: 'x', signal: id }));
  return analysed({ ...FREE_VIBRATION, excitations }, { signals });
}

function tooFineIda() {
  const project = formula('t');
  const ida = { id: 'ida', type: 'ida', analysis: 'shaken', suite: 's', measure: 'pga', step: 1e-9, most: 1 };
  return { ...project, suites: [{ id: 's', signals: ['pulse'] }], analyses: [...project.analyses, ida] };
}

function longMatch() {
  const processing = [{ type: 'match', target: 'code', periods: [0.1, 1] }];
  const signal = { type: 'expression', expression: 'sin(t)', dt: 0.01, duration: 2001, processing };
  return { ...shakenBy(signal), spectra: [{ id: 'code', type: 'asce-7', SDS: 1, SD1: 0.6, TL: 6 }] };
}

describe('past a limit', () => {
  it.each<[string, () => string | object, RegExp]>([
    ['nesting', () => withValues('['.repeat(1e7)), /nest more than 64/],
    ['brackets', () => withValues('{},'.repeat(1e7) + 0), /4,000,000 pairs/],
    ['values', () => withValues('0,'.repeat(2e7) + 0), /20,000,000 values/],
    ['faults', () => withValues('"",'.repeat(2e6) + 0), /item 1 of "values" must be a number/],
    ['storeys', () => oscillator({ model: building(100_001) }), /limit is 100,000 storeys/],
    [
      'rows',
      () => oscillator({ model: { kind: 'matrices', mass: Array(2001).fill([]), stiffness: [] } }),
      /2,000 rows/,
    ],
    [
      'nodes',
      () => oscillator({ model: { kind: 'plane', nodes: Array(500_001).fill({ id: '', x: 0, y: 0 }), elements: [] } }),
      /limit is 500,000 nodes/,
    ],
    ['modes', () => analysed({ type: 'modal', modes: HUGE }, { model: building(3000) }), /limit is 2,000 modes/],
    [
      'mode shapes',
      () => analysed({ type: 'modal', modes: 2000 }, { model: building(62_500) }),
      /limit is 1,600 modes/,
    ],
    [
      'frequencies',
      () =>
        analysed({
          type: 'frequency-response',
          frequencies: Array(100_001).fill(1),
          excitations: [{ type: 'ground', direction: 'x' }],
        }),
      /at most 100000/,
    ],
    ['samples in all', paddedSignals, /100,000,000 samples in all/],
    ['steps', () => analysed({ ...FREE_VIBRATION, duration: HUGE }), /20,000,000 steps/],
    ['automatic steps', () => analysed({ ...FREE_VIBRATION, dt: 'auto', duration: HUGE }), /20,000,000 steps/],
    [
      'pushover steps',
      () => analysed({ type: 'pushover', pattern: 'uniform', direction: 'x', node: '1', target: 1, steps: HUGE }),
      /100,?000/,
    ],
    ['samples', () => formula('t', HUGE), /5,000,000 samples/],
    ['a formula', () => formula('t+'.repeat(2000) + 't'), /4,?000/],
    ['brackets in a formula', () => formula('('.repeat(1900) + 't' + ')'.repeat(1900)), /formula/],
    ['padding', () => processed({ type: 'pad', after: HUGE }), /5,000,000 samples/],
    ['resampling', () => processed({ type: 'resample', dt: 1 / HUGE }), /5,000,000 samples/],
    ['intensities', tooFineIda, /from 1 to 500 steps/],
    ['samples to match', longMatch, /200,000 samples/],
    ['a synthetic motion', () => shakenBy({ type: 'synthetic', seed: 1, pga: 1, dt: 0.01, duration: 3601 }), /3,?600/],
    ['every mode', () => analysed(FREE_VIBRATION, { model: building(1001) }), /takes 1000 at most/],
    ['runs', () => oscillator({ analyses: [FREE_VIBRATION, sweep(HUGE)] }), /limit is 100,000 runs/],
  ])('refuses %s', (_name, content, message) => expectRefusal(runOf(content()), message));

  it('refuses a mesh that is too fine', () => {
    const folder = tempFolder();
    const model = { kind: 'plane', materials: [{ id: 'm', E: 1 }], regions: [square], nodes: [], elements: [] };
    writeFileSync(join(folder, 'a.duhamel'), JSON.stringify(oscillator({ model })));
    expectRefusal(inSmallHeap(folder, 'mesh', 'a.duhamel', '-o', 'b.duhamel'), /most is 100,?000/);
  });

  it('refuses a project or a record by its size on disk', () => {
    const folder = tempFolder();
    writeFileSync(join(folder, 'huge'), '');
    truncateSync(join(folder, 'huge'), 900e6);
    expectRefusal(inSmallHeap(folder, 'run', 'huge'), /larger than the 256 MB/);
    expectRefusal(runOf(shakenOscillator('huge'), folder), /larger than 100 MB/);
  });
});

describe("someone else's project", () => {
  it.skipIf(process.platform === 'win32')('can be no pipe, and can name none', () => {
    const folder = tempFolder();
    spawnSync('mkfifo', [join(folder, 'pipe')]);
    expectRefusal(inSmallHeap(folder, 'run', 'pipe'), /a device/);
    expectRefusal(runOf(shakenOscillator('pipe'), folder), /a device/);
  });

  it.skipIf(process.platform === 'win32')('can name no network share', () => {
    expectRefusal(runOf(shakenOscillator('\\\\server\\share\\a.txt')), /network share/);
  });

  it.each([
    't.constructor("process.exit(7)")()',
    'import({}, {override: true})',
    'evaluate("1")',
    'f(x) = f(x)',
    '__proto__',
    'ones(1e9)',
  ])('runs no code from the formula %s', (expression) =>
    expectRefusal(runOf(formula(expression)), /^Signal "pulse": the (formula|function)/),
  );

  it('takes "__proto__" for a name like any other, and for no key', () => {
    const folder = tempFolder();
    for (const id of ['__proto__', 'constructor']) {
      const project = JSON.stringify(formula('1')).replace(/"(pulse|u|shaken)"/g, `"${id}"`);
      writeFileSync(join(folder, 'a.duhamel'), project);
      const { status, stdout } = inSmallHeap(folder, 'run', 'a.duhamel', '--json');
      expect(status).toBe(0);
      expect(JSON.parse(stdout).analyses[0].id).toBe(id);
      expect(stdout.split(`"${id}"`).length).toBeGreaterThan(2);
    }
    expect(readdirSync(folder)).toEqual(['a.duhamel']);
    expectRefusal(runOf(JSON.stringify(oscillator()).replace('{', '{"__proto__":{"a":1},')), /unknown key "__proto__"/);
  });

  it('cannot steer the terminal', () => {
    const name = 'a\x1b]0;b\x07\x9b2J\r';
    const project = analysed({ ...FREE_VIBRATION, id: name }, { title: name });
    project.outputs[0].id = name;
    for (const { stdout, stderr } of [runOf(project), runOf({ ...project, [name]: 1 })]) {
      expect(stdout + stderr).toContain('a\\u001b]0;b\\u0007\\u009b2J');
      expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    }
  });
});
