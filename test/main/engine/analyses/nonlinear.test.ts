import { afterEach, describe, expect, test, vi } from 'vitest';
import * as fused from '@main/engine/analyses/history/fused/march';
import { probeHistory } from '@main/engine/analyses/run';
import { checkProject } from '@main/engine/checks/project';
import { Newton } from '@main/engine/nonlinear/newton';
import {
  attempt,
  building,
  gap,
  ground,
  history,
  motionOf,
  projectOf,
  run,
  sampled,
  shaking,
  signalsOf,
  storey,
} from '../../../support/engine';
import { FIXED, SECTION, STEEL, beamLine, forceIn, member, plane, wall } from '../../../support/planes';

const bilinear = (k, fy, hardening = 0) => ({ type: 'bilinear', k, fy, hardening });
const plastic = (more = {}) => building({ mass: 2, height: 3, law: bilinear(800, 16), ...more });
const kicked = (velocity, duration) => ({ initial: [{ node: '1', dof: 'x', velocity }], duration });
const outputs = [motionOf('u', 1), forceIn(1, 'force')];
const shaken = { excitations: [ground('quake', { scale: 5 })] };
const signals = [shaking()];

afterEach(() => vi.restoreAllMocks());

describe('closed forms', () => {
  test.each(['average-acceleration', 'central-difference'])('a kicked elastoplastic oscillator, by %s', (method) => {
    // Of its kinetic energy of 1, fy²/2k = 0.16 is stored and the rest is plastic work.
    const result = run({ model: plastic(), outputs }, history(method, 1e-4, kicked(1, 2)));
    expect(result.outputs.u.peak).toBeCloseTo(0.02 + 0.84 / 16, 6);
    expect(result.energy.hysteretic).toBeCloseTo(0.84, 4);
    expect(result.storeys.residualDrift[0]).toBeCloseTo(0.84 / 16, 4);
    expect(result.nonlinear.springs[0]).toMatchObject({
      element: '1',
      ductility: expect.closeTo(3.625, 4),
      yieldsAt: expect.closeTo(Math.asin(0.4) / 20, 3),
    });
  });

  test.each([0.2, 0.5, 1.5])('a damper of exponent %d stops a free mass in m·v^(2−α)/c(2−α)', (exponent) => {
    const model = building(storey(2, 0, { damper: { c: 3, exponent } }));
    const result = run({ model, outputs }, history('average-acceleration', 0.001, kicked(2, 4)));
    const left = exponent < 1 ? 0 : (2 ** -0.5 + 0.75 * 4) ** -2;
    expect(result.outputs.u.final).toBeCloseTo(
      (2 * (2 ** (2 - exponent) - left ** (2 - exponent))) / (3 * (2 - exponent)),
      4,
    );
    expect(result.energy.dampers).toBeCloseTo(4 - left ** 2, 4);
  });

  test('a mass bounces off a gap with the force v·√(km), and "auto" resolves the contact', () => {
    const model = building({ mass: 2, height: 3, law: { type: 'gap', k: 2e4, gap: 0.05, side: 'positive' } });
    const result = run({ model, outputs }, history('central-difference', 'auto', kicked(1, 0.2)));
    expect(result.step.stabilityLimit).toBeCloseTo(0.02, 9);
    expect(result.outputs['force 1'].peak / 200).toBeCloseTo(1, 2);
    expect(result.outputs.u.final).toBeCloseTo(0.05 - (0.15 - Math.PI / 100), 3);
  });

  test('P-Δ lengthens the period, and too much weight buckles', () => {
    const weighed = (weight) => ({ model: building(storey(2, 800, { weight })), gravity: { pDelta: true } });
    expect(run(weighed(600), { type: 'modal', modes: 1 }).periods[0]).toBeCloseTo(2 * Math.PI * Math.sqrt(2 / 600), 12);
    expect(attempt(weighed(2500), { type: 'modal', modes: 1 }).error).toMatch(/buckles under its gravity load/);
  });

  test('a pushover follows the falling branch of the weak storey while the other unloads', () => {
    const model = building(
      { mass: 1, height: 4, weight: 100, law: bilinear(1000, 20) },
      { mass: 1, height: 4, weight: 100, law: bilinear(1000, 50) },
    );
    const pushed = { type: 'pushover', pattern: 'uniform', direction: 'x', node: '2', target: 0.5, steps: 50 };
    const { baseShears, displacements, collapse, nonlinear } = run({ model, gravity: { pDelta: true } }, pushed);
    const expected = displacements.map((roof) =>
      Math.min(roof / (1 / 950 + 1 / 1950), (20 - 50 * roof) / (1 - 50 / 1950)),
    );
    expect(gap(baseShears, expected)).toBeLessThan(1e-8);
    expect(collapse).toEqual({ storey: 1, driftLimit: 0.1, at: expect.closeTo(0.405, 1) });
    expect(nonlinear.springs.map(({ yieldsAt }) => yieldsAt)).toEqual([expect.closeTo(0.02 + 19 / 1950, 4), null]);
  });

  test('hinges cap the end moments of a fixed beam, and a mechanism is told from an answer', () => {
    const hinge = bilinear(1e9, 20);
    const loads = (value) => ['1', '2'].map((element) => ({ type: 'distributed', element, direction: 'y', value }));
    const beam = (value) => ({
      model: beamLine(6, 2, [FIXED, FIXED], {
        elements: [
          member(1, 0, 1, { hinges: { i: hinge, j: bilinear(1e9, 30) } }),
          member(2, 1, 2, { hinges: { j: hinge } }),
        ],
      }),
      loadCases: [{ id: 'w', loads: loads(value) }],
      outputs: [
        forceIn(1, 'hinge-moment-i'),
        forceIn(1, 'moment-j'),
        motionOf('R', 0, 'reaction', 'rz'),
        forceIn(1, 'hinge-rotation-i'),
      ],
    });
    const loaded = { type: 'static', cases: [{ case: 'w' }] };
    const values = Object.values(run(beam(-10), loaded).outputs).map(({ value }: any) => value);
    expect(values).toEqual([20, 25, 20, (90 - 60) / (STEEL.E * SECTION.I)].map((value) => expect.closeTo(value, 6)));
    // Plastic theory gives 8·(20 + 30)/6² = 11.11.
    expect(attempt(beam(-20), loaded).error).toMatch(/no equilibrium was found beyond 55.6% of the load/);
  });

  test('a truss yields at its own force', () => {
    const nodes = [
      { id: 'a', x: 0, y: 0, fix: FIXED },
      { id: 'b', x: 3, y: 4, fix: ['y'], mass: { x: 1 } },
    ];
    const model = plane({ nodes, elements: [member('t', 'a', 'b', { type: 'truss', law: bilinear(1000, 10, 0.1) })] });
    const pushed = { type: 'pushover', pattern: 'uniform', direction: 'x', node: 'b', target: 0.1, steps: 4 };
    const result = run({ model, outputs: [forceIn('t', 'axial'), motionOf('R', 'a', 'reaction', 'y')] }, pushed);
    expect([result.outputs['axial t'].final, result.outputs.R.final, result.peakBaseShear]).toEqual(
      [15, -12, 9].map((value) => expect.closeTo(value, 8)),
    );
  });
});

test('a large mesh on a link that never yields moves as it does on an elastic one, and yields under more', () => {
  const on = (law) => {
    const model = wall(50, 90, { massMatrix: 'lumped' });
    for (const node of model.nodes.slice(0, 51)) node.fix = ['y'];
    model.nodes.push({ id: 'ground', x: 0, y: 0, fix: FIXED });
    model.elements.push({ id: 'base', type: 'link', nodes: ['ground', '30,0'], dof: 'x', law });
    return run(
      { model, signals, outputs: [forceIn('base', 'force')] },
      history('average-acceleration', 0.02, { ...shaken, duration: 1.5 }),
    );
  };
  const elastic = on({ type: 'elastic', k: 1e6 });
  expect(gap(on(bilinear(1e6, 1e9)).values('force base'), elastic.values('force base'))).toBeLessThan(1e-8);
  const yielding = on(bilinear(1e6, 2000));
  expect(yielding.outputs['force base'].peak).toBeCloseTo(2000, 6);
  expect(yielding.energy.imbalance).toBeLessThan(1e-8);
});

test('a run that is kept elastic is that of the elastic model, and linear analyses say what they use', () => {
  const kept = run(
    { model: plastic(), signals, outputs },
    history('piecewise-exact', 0.02, { ...shaken, elastic: true }),
  );
  expect(kept.values('u')).toEqual(
    run({ model: building(storey(2, 800)), signals, outputs }, history('piecewise-exact', 0.02, shaken)).values('u'),
  );
  expect(run({ model: plastic() }, { type: 'modal', modes: 1 }).warnings[0]).toMatch(/nonlinear.*initial stiffness/);
});

test('a held load adds its static response to a linear history', () => {
  const project = {
    model: building(storey(2, 800)),
    signals,
    outputs,
    loadCases: [{ id: 'wind', loads: [{ type: 'nodal', node: '1', dof: 'x', value: 8 }] }],
  };
  const [plain, held] = [undefined, { cases: [{ case: 'wind' }] }].map((gravity) =>
    run({ ...project, gravity }, history('wilson', 0.02, shaken)),
  );
  expect(
    gap(
      held.values('u'),
      plain.values('u').map((u) => u + 0.01),
    ),
  ).toBeLessThan(1e-12);
});

test.each([
  [history('piecewise-exact', 0.01, shaken), /piecewise exact method holds for linear models only, and storey 1/],
  [history('wilson', 0.01, shaken), /Wilson θ method holds for linear/],
  [history('average-acceleration', 0.01, { ...shaken, modes: 1 }), /modal superposition holds for linear/],
])('a linear-only method is refused with the reason', (analysis, reason) => {
  const problems = checkProject(projectOf({ model: plastic(), signals, analyses: [{ id: 'run', ...analysis }] }));
  expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(reason)]);
});

describe('stopping early', () => {
  const pushedOn = { model: plastic(), signals: [sampled('on', 5, 5, () => 20)], outputs };
  const pushing = { excitations: [{ type: 'force', signal: 'on', node: '1', dof: 'x' }] };

  test('a collapse that a finer step repeats draws no warning about its peaks', () => {
    const collapsing = { ...pushing, collapseDrift: 0.05, estimateError: true };
    const { warnings, step } = run({ ...pushedOn, outputs }, history('average-acceleration', 0.02, collapsing));
    expect(step.tried).toEqual([0.02, 0.01]);
    expect(step.estimatedError).toBeGreaterThan(0.01);
    expect(warnings[0]).toMatch(/^Collapse/);
    expect(warnings.join()).not.toMatch(/estimated error/);
  });

  test('collapse is a result, with its time and storey', () => {
    const result = run(pushedOn, history('average-acceleration', 0.001, { ...pushing, collapseDrift: 0.05 }));
    expect(result.collapse).toEqual({ storey: 1, driftLimit: 0.05, at: result.steps / 1000 });
    expect(
      result
        .values('u')
        .slice(-2)
        .map((u) => u > 0.15),
    ).toEqual([false, true]);
    expect(result.warnings[0]).toMatch(/^Collapse: storey 1 passed the drift limit of 5%/);
  });

  function failNewtonWhen(fails) {
    const { solve } = Newton.prototype;
    let calls = 0;
    // As the kernel does when its own iteration fails.
    vi.spyOn(fused, 'marchFused').mockReturnValue(false);
    vi.spyOn(Newton.prototype, 'solve').mockImplementation(function (this: Newton, x) {
      return solve.call(this, x) && !fails(++calls);
    });
  }

  test('a step that does not converge is done in halves', () => {
    const settings = { ...pushing, duration: 0.02 };
    const halved = run(pushedOn, history('average-acceleration', 0.01, settings));
    failNewtonWhen((call) => call === 1);
    const cut = run(pushedOn, history('average-acceleration', 0.02, settings));
    expect(cut.nonlinear.iterations.cutSteps).toBe(1);
    expect(cut.outputs.u.final).toBeCloseTo(halved.outputs.u.final, 14);
  });

  test('a run that still fails keeps its history, says when and where, and is never complete', () => {
    const analysis = { id: 'run', ...history('average-acceleration', 0.01, pushing) };
    failNewtonWhen((call) => call > 7);
    const result = attempt(pushedOn, analysis);
    expect(result).toMatchObject({ status: 'failed', partial: { steps: 7, collapse: undefined } });
    expect(result.outputs).toBeUndefined();
    expect(result.error).toMatch(/did not converge after t = 0.07 s.*storey 1.*not a collapse/);
    vi.restoreAllMocks();
    const project = projectOf({ ...pushedOn, analyses: [analysis] });
    const again = probeHistory(project, project.analyses[0], signalsOf(project), result.partial, outputs[0] as any);
    expect([...again.values]).toEqual(result.values('u'));
  });
});
