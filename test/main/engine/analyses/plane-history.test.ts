import { expect, test, vi } from 'vitest';
import { historyFields } from '@main/engine/analyses/run';
import { TeamKernel } from '@main/engine/kernels/team';
import {
  attempt,
  gap,
  ground,
  history,
  motionOf,
  projectOf,
  run,
  sampled,
  shaking,
  signalsOf,
} from '../../../support/engine';
import { FIXED, STEEL, beamLine, forceIn, frame, wall } from '../../../support/planes';

const signals = [shaking('quake', 0.02, 1)];
const shaken = { excitations: [ground()] };
const modal = (modes) => ({ type: 'modal', modes });

test('Rayleigh coefficients of a material replace those of the project in its elements', () => {
  const materials = [{ ...STEEL, rayleigh: { mass: 0.7, stiffness: 0.002 } }];
  const damping = { type: 'rayleigh', mass: 9, stiffness: 9 };
  const result = run({ model: frame(1, 3, [6, 3], { materials }), damping }, modal(4));
  const omegas = result.frequencies.map((frequency) => 2 * Math.PI * frequency);
  expect(
    gap(
      result.dampingRatios,
      omegas.map((omega) => 0.35 / omega + 0.001 * omega),
    ),
  ).toBeLessThan(1e-9);
});

test.each([
  [undefined, 0.05],
  [false, 0],
])('a link with rayleigh: %s gives ζ = %d', (rayleigh, ratio) => {
  const model = {
    kind: 'plane',
    nodes: [
      { id: 'a', x: 0, y: 0, fix: FIXED },
      { id: 'b', x: 0, y: 0, fix: ['y'], mass: { x: 1 } },
    ],
    elements: [{ id: 'k', type: 'link', nodes: ['a', 'b'], dof: 'x', law: { type: 'elastic', k: 100 }, rayleigh }],
  };
  expect(run({ model, damping: { type: 'rayleigh', stiffness: 0.01 } }, modal(1)).dampingRatios[0]).toBeCloseTo(
    ratio,
    12,
  );
});

test('modal damping of a large model, never formed, gives the history of modal superposition', () => {
  const project = {
    model: wall(16, 30),
    damping: { type: 'modal', ratios: [0.02, 0.1, 0.05] },
    signals,
    outputs: [motionOf('u', '0,30')],
  };
  const direct = run(project, history('average-acceleration', 0.005, shaken));
  const superposed = run(project, history('average-acceleration', 0.005, { ...shaken, modes: 120 }));
  expect(gap(direct.values('u'), superposed.values('u'))).toBeLessThan(1e-5);
  expect(direct.energy.imbalance).toBeLessThan(1e-9);
  expect(direct.energy.damping / superposed.energy.damping).toBeCloseTo(1, 3);
  expect(direct.warnings[0]).toMatch(/modal damping is exact in the first 50 modes/);
});

test('central difference with lumped mass and diagonal damping factors nothing', () => {
  const project = {
    model: wall(30, 40, { massMatrix: 'lumped' }),
    damping: { type: 'rayleigh', mass: 3 },
    signals,
    outputs: [motionOf('u', '0,40')],
  };
  const settings = { ...shaken, duration: 0.04 };
  const tasks = vi.spyOn(TeamKernel.prototype, 'each');
  const hasFactored = () => tasks.mock.calls.some(([name]) => name === 'factor');
  const explicit = run(project, history('central-difference', 4e-5, settings));
  expect(hasFactored()).toBe(false);
  expect(
    gap(explicit.values('u'), run(project, history('average-acceleration', 4e-5, settings)).values('u')),
  ).toBeLessThan(1e-4);
  expect(hasFactored()).toBe(true);
});

test('central difference runs a frame whose rotations have no mass, or says what to use', () => {
  const lumped = (bays, storeys) => ({
    model: frame(bays, storeys, [6, 3], { massMatrix: 'lumped' }),
    signals,
    outputs: [forceIn('c1.0', 'moment-i')],
  });
  const [explicit, exact] = ['central-difference', 'piecewise-exact'].map((method) =>
    run(lumped(1, 2), history(method, 1e-4, shaken)),
  );
  expect(gap(explicit.values('moment-i c1.0'), exact.values('moment-i c1.0'))).toBeLessThan(1e-4);
  expect(attempt(lumped(25, 25), history('central-difference', 1e-4, shaken)).error).toMatch(
    /without mass.*average acceleration/,
  );
});

test('a load case that is driven slowly gives its static member forces and reactions', () => {
  const project = {
    model: beamLine(6, 2, [FIXED, FIXED]),
    loadCases: [
      { id: 'w', loads: ['1', '2'].map((element) => ({ type: 'distributed', element, direction: 'y', value: -10 })) },
    ],
    signals: [sampled('slow', 0.05, 20, (t) => Math.sin((Math.PI * t) / 40) ** 2)],
    outputs: [forceIn(1, 'moment-i'), motionOf('R', 2, 'reaction', 'y')],
  };
  const { outputs } = run(
    project,
    history('piecewise-exact', 0.05, { excitations: [{ type: 'load-case', case: 'w', signal: 'slow', scale: 2 }] }),
  );
  expect(gap([outputs['moment-i 1'].final, outputs.R.final], [60, 60])).toBeLessThan(1e-5);
});

test('the fields of a history agree with its outputs, at an instant and as envelopes', () => {
  const outputs = [forceIn(3, 'stress-max'), motionOf('R', '1,0', 'reaction', 'y')];
  const project = projectOf({
    model: wall(2, 4),
    signals,
    outputs,
    analyses: [{ id: 'run', ...history('wilson', 0.02, shaken) }],
  });
  const result = run(project, project.analyses[0]);
  const [stress, reaction] = outputs.map(({ id }) => result.values(id));
  const fields = (at) => historyFields(project, project.analyses[0], signalsOf(project), result, at);
  expect(fields(0.4).elements['stress-max']![2]).toBe(stress[20]);
  expect(fields('peak').elements['stress-max']![2]).toBe(result.outputs['stress-max 3'].peak);
  expect([fields('lowest').reaction.y![1], fields('highest').reaction.y![1]]).toEqual([
    Math.min(...reaction),
    Math.max(...reaction),
  ]);
});

test('tied nodes share one initial condition', () => {
  const model = frame(1, 1, [6, 3], { ties: [{ nodes: ['1.0', '1.1'], dofs: ['x'] }] });
  const released = (second) => {
    const initial = [0.1, second].map((displacement, line) => ({ node: `1.${line}`, dof: 'x', displacement }));
    return attempt(
      { model, outputs: [motionOf('u', '1.0')] },
      history('average-acceleration', 0.01, { initial, duration: 0.1 }),
    );
  };
  expect(released(0.1).values('u')[0]).toBe(0.1);
  expect(released(0.2).error).toMatch(/"1.1" is tied to one that has another initial displacement/);
});
