import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GRAVITY } from '@shared/units';
import { expect, it } from 'vitest';
import { duhamel, tempFolder } from '../e2e/support/built';
import { cantilever, EI, LENGTH, MASS, OMEGA, OVERSHOOT, RATIO, STIFFNESS, WIND } from '../support/cantilever';
import { wall } from '../support/planes';

const STATIC = { id: 'static', type: 'static', cases: [{ case: 'wind', scale: 2 }] };
const SPECTRUM = {
  id: 'spectrum',
  type: 'response-spectrum',
  modes: 2,
  direction: 'x',
  combination: 'cqc',
  spectrum: { type: 'table', periods: [0, 4], values: [0.5, 0.5], unit: 'g' },
};
const push = { type: 'force', node: 'top', dof: 'x', scale: 5 };
const SWEEP = { id: 'sweep', type: 'frequency-response', frequencies: [0, OMEGA / (2 * Math.PI)], excitations: [push] };
const HISTORY = {
  id: 'history',
  type: 'time-history',
  method: { name: 'piecewise-exact' },
  dt: 0.001,
  excitations: [{ ...push, signal: 'step' }],
};
const signals = [{ id: 'step', type: 'samples', dt: 1, values: [1, 1] }];

function run(project: object, ...flags: string[]) {
  const file = join(tempFolder(), 'project.duhamel');
  writeFileSync(file, JSON.stringify(project));
  return duhamel('run', file, ...flags);
}
const resultOf = (analysis: object, ...flags: string[]) =>
  JSON.parse(run(cantilever({ signals, analyses: [analysis] }), '--json', ...flags).stdout).analyses[0];
const near = (value: number, digits = 9) => expect.closeTo(value, digits);

it('gives static outputs, and every node and element only with --fields', () => {
  const load = 2 * WIND * LENGTH;
  const sway = near((load * LENGTH ** 3) / (8 * EI));
  const { outputs, nodes, elements } = resultOf(STATIC, '--fields');
  expect(outputs).toEqual({ sway: { value: sway, unit: 'm' } });
  expect(nodes.top).toEqual({ displacement: { x: sway, y: near(0), rz: near((-load * LENGTH ** 2) / (6 * EI)) } });
  expect(nodes.foot.reaction).toEqual({ x: near(-load), y: near(0), rz: near((load * LENGTH) / 2) });
  expect(elements.column).toEqual({
    axial: near(0),
    'shear-i': near(load),
    'moment-i': near((load * LENGTH) / 2),
    'shear-j': near(0),
    'moment-j': near(0),
  });
  expect(JSON.stringify(resultOf(STATIC))).not.toMatch(/"nodes"|"elements"/);
});

it('gives combined peaks with the share of each mode', () => {
  const force = 0.5 * GRAVITY * MASS;
  const { outputs, massCaptured, nodes } = resultOf(SPECTRUM, '--fields');
  expect(outputs.sway).toMatchObject({ peak: near(force / STIFFNESS), shares: [near(1), near(0)] });
  expect(massCaptured).toBeCloseTo(1, 9);
  expect(nodes.foot.reaction.rz).toBeCloseTo(force * LENGTH, 7);
});

it('gives amplitudes, and the lag in degrees', () => {
  const { amplitude, phase } = resultOf(SWEEP).outputs.sway;
  expect(amplitude).toEqual([near(5 / STIFFNESS), near(5 / STIFFNESS / (2 * RATIO))]);
  expect(phase).toEqual([near(0), near(90, 6)]);
});

it('gives the peaks of a history for every element with --fields', () => {
  expect(resultOf(HISTORY, '--fields').elements.column['moment-i']).toBeCloseTo(5 * LENGTH * OVERSHOOT, 3);
});

it('prints each of them as tables with units', () => {
  const { status, stdout, stderr } = run(
    cantilever({ signals, analyses: [STATIC, SPECTRUM, SWEEP, HISTORY] }),
    '--fields',
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  for (const part of [
    /^sway +m +0\.0096$/m,
    /^Reactions\nNode +x \(kN\) +y \(kN\) +rz \(kN·m\)\n(.*\n)?foot +-24 +0 +48$/m,
    /^Member forces, peak absolute values$/m,
    /PSA \(m\/s²\) +sway \(%\)/,
    /Frequency \(Hz\) +sway \(m\) +Lag \(°\)/,
  ]) {
    expect(stdout).toMatch(part);
  }
  expect(stdout).not.toMatch(/NaN|undefined|null/);
});

it('names a node of a mechanism', () => {
  const project = cantilever({ analyses: [STATIC] });
  project.model.nodes[0].fix = ['x', 'y'];
  const { status, stderr } = run(project);
  expect(status).toBe(1);
  expect(stderr).toMatch(/mechanism: node "(top|foot)" in (x|rz)/);
});

it('prints rounding noise as 0, even where every moment and rotation is noise', () => {
  const loads = [{ type: 'distributed', element: 'column', direction: 'axial', value: 7 }];
  const strut = cantilever({ analyses: [STATIC], loadCases: [{ id: 'wind', loads }] });
  strut.model.nodes[1].x = 1.7;
  const { stdout } = run(strut, '--fields');
  expect(stdout).toMatch(/^column +30\.42\d* +0 +0 +0 +0$/m);
  expect(stdout).not.toMatch(/e[-−]1\d|e[-−]2\d/);
});

it('gives a large mesh the same modes on one thread as on all', () => {
  const project = cantilever({ model: wall(60, 100), analyses: [{ id: 'modes', type: 'modal', modes: 5 }] });
  const [alone, helped] = [['--jobs', '1'], []].map((flags) => {
    const { seconds, ...result } = JSON.parse(
      run({ ...project, loadCases: [], outputs: [] }, '--json', ...flags).stdout,
    ).analyses[0];
    return result;
  });
  expect(alone.frequencies).toHaveLength(5);
  expect(helped).toEqual(alone);
});
