import { describe, expect, test } from 'vitest';
import { probeHistory } from '@main/engine/analyses/run';
import * as make from '../../../support/engine';
import {
  METHODS,
  attempt,
  building,
  gap,
  ground,
  history,
  motionOf,
  oscillator,
  run,
  sampled,
  storey,
} from '../../../support/engine';

const frame = {
  model: building(storey(50, 40_000), storey(40, 30_000, { damper: { c: 80 } }), storey(30, 20_000)),
  damping: { type: 'modal', ratio: 0.03 },
  signals: [make.shaking()],
  outputs: [motionOf('roof', 3), { id: 'shear', quantity: 'base-shear', direction: 'x' }],
};
const shaken = { excitations: [ground()] };
const push = (signal, node = '1') => ({ type: 'force', signal, node, dof: 'x' });

/** An undamped oscillator under a unit step force peaks at 2/k, here between the steps. */
const stepped = { model: oscillator(0.93), signals: [sampled('on', 0.8, 0.8, () => 1)], outputs: [motionOf('u', 1)] };
const STEP_PEAK = 2 / ((2 * Math.PI) / 0.93) ** 2;

describe('loads', () => {
  test('ground motions, forces and initial conditions superpose', () => {
    const parts = [
      shaken,
      { excitations: [{ ...push('quake', '2'), scale: 70 }] },
      { initial: [{ node: '1', dof: 'x', velocity: 0.1 }] },
    ];
    const roof = (more) => run(frame, history('wilson', 0.01, { duration: 7, ...more })).values('roof');
    const together = roof({
      excitations: parts.flatMap((part: any) => part.excitations ?? []),
      initial: parts[2].initial,
    });
    const [a, b, c] = parts.map(roof);
    expect(
      gap(
        together,
        a.map((value, i) => value + b[i] + c[i]),
      ),
    ).toBeLessThan(1e-12);
  });

  test('a signal is linear between its samples and zero after the last', () => {
    const project = {
      model: building(storey(1, 0)),
      signals: [{ id: 'f', type: 'samples', dt: 0.1, values: [2, 4, -1, 3] }],
      outputs: [motionOf('a', 1, 'acceleration')],
    };
    const result = run(project, history('piecewise-exact', 0.05, { excitations: [push('f')], duration: 0.38 }));
    expect(gap(result.values('a'), [2, 3, 4, 1.5, -1, 1, 3, 0, 0])).toBeLessThan(1e-12);
  });

  test('absolute acceleration balances the spring, and the storey profile holds the same peaks', () => {
    const outputs = [motionOf('a', 1, 'absolute-acceleration'), { id: 'f', element: '1', quantity: 'force' }];
    const result = run(
      { ...frame, damping: undefined, model: building(storey(2, 90)), outputs },
      history('average-acceleration', 0.01, shaken),
    );
    expect(
      gap(
        result.values('a'),
        result.values('f').map((force) => -force / 2),
      ),
    ).toBeLessThan(1e-12);
    expect(result.storeys.shear).toEqual([result.outputs.f.peak]);
    expect(result.storeys.driftRatio[0]).toBeCloseTo(result.outputs.f.peak / 90 / 3, 12);
  });

  test('a force on a dof without mass deflects it at once', () => {
    const model = {
      kind: 'matrices',
      mass: [
        [1, 0],
        [0, 0],
      ],
      stiffness: [
        [150, -50],
        [-50, 50],
      ],
    };
    for (const method of ['piecewise-exact', 'central-difference', 'average-acceleration']) {
      const u = run(
        { ...stepped, model, outputs: [motionOf('u', 2)] },
        history(method, 0.001, { excitations: [push('on', '2')] }),
      ).values('u');
      expect(
        gap(
          u,
          u.map((_, step) => 1 / 50 + (1 - Math.cos(step / 100)) / 100),
        ),
      ).toBeLessThan(1e-4);
    }
  });

  test('any history can be had after the run', () => {
    const analysis = { id: 'run', ...history({ name: 'hht', alpha: -0.1 }, 'auto', shaken) };
    const result = run(frame, analysis);
    const project = make.projectOf({ ...frame, analyses: [analysis] });
    const probe = (wanted) => probeHistory(project, project.analyses[0], make.signalsOf(project), result, wanted);
    expect(gap(probe({ element: '1', quantity: 'force' }).values, result.values('shear'))).toBeLessThan(1e-12);
    expect(() => probe({ element: '9', quantity: 'force' })).toThrow(/no element "9"/);
  });
});

describe('step advice', () => {
  const twoStoreys = {
    ...frame,
    damping: undefined,
    model: building(storey(60, 18_640), storey(60, 18_640)),
    outputs: [],
  };

  test('an unstable step is refused with the limit, and a stable one just below it runs', () => {
    const refused = attempt(twoStoreys, history('central-difference', 0.08, shaken));
    expect(refused.error).toMatch(
      /^Analysis "run": central difference is unstable at Δt = 0.08 s.*0.22 s.*below 0.0701 s/,
    );
    expect(refused.problems[0].path).toEqual(['analyses', 0, 'dt']);
    expect(run(twoStoreys, history('central-difference', 0.0701, shaken)).step.stabilityLimit).toBeCloseTo(
      2 / Math.sqrt(((18_640 / 60) * (3 + Math.sqrt(5))) / 2),
      10,
    );
  });

  test('with fewer modes the limit is that of the modes kept', () => {
    expect(
      run(twoStoreys, history('central-difference', 0.08, { ...shaken, modes: 1 })).step.stabilityLimit,
    ).toBeCloseTo(2 / Math.sqrt(((18_640 / 60) * (3 - Math.sqrt(5))) / 2), 10);
  });

  test('a step is coarse past a tenth of the period, or a twentieth for central difference', () => {
    const warnings = (method, dt) =>
      run({ ...frame, model: oscillator(0.3), outputs: [] }, history(method, dt, shaken)).warnings.join();
    expect(warnings('average-acceleration', 0.02)).not.toMatch(/coarse/);
    expect(warnings('central-difference', 0.02)).toMatch(/coarse.*0.3 s.*0.015 s/);
    expect(warnings('average-acceleration', 0.04)).toMatch(/coarse.*skips some of the samples of signal "quake"/);
  });

  test('the period that matters is that of the mode which brings the mass to 90%', () => {
    const project = { ...frame, model: building(...Array.from({ length: 30 }, () => storey(1, 900))) };
    const { periods } = run(project, { type: 'modal', modes: 3 });
    // A long uniform chain has 8/π² of its mass in mode 1, and a ninth of that in mode 2.
    expect(run(project, history('average-acceleration', 0.02, shaken)).step.governingPeriod).toBeCloseTo(periods[1], 6);
  });

  test.each(METHODS)('"auto" with $name lands within its own estimate of the true peak', (method) => {
    const result = run(stepped, history(method, 'auto', { excitations: [push('on')] }));
    expect(result.step.estimatedError).toBeLessThanOrEqual(0.01);
    expect(Math.abs(result.outputs.u.peak / STEP_PEAK - 1)).toBeLessThanOrEqual(1.05 * result.step.estimatedError);
    expect(Number.isInteger(Number((0.8 / result.dt).toPrecision(10)))).toBe(true);
  });

  test('a fixed step gets an estimate on request, and keeps its own result', () => {
    const coarse = history({ name: 'newmark', beta: 0.5625, gamma: 1 }, 0.05, { excitations: [push('on')] });
    const plain = run(stepped, coarse);
    const estimated = run(stepped, { ...coarse, estimateError: true });
    const error = Math.abs(plain.outputs.u.peak / STEP_PEAK - 1);
    expect(plain.step.estimatedError).toBeNull();
    expect(estimated.values('u')).toEqual(plain.values('u'));
    expect(Math.abs(estimated.step.estimatedError - error)).toBeLessThan(0.01);
    expect(estimated.warnings.join()).toMatch(/"u" has an estimated error/);
  });

  test('an output that is zero by symmetry does not keep "auto" halving', () => {
    const model = {
      kind: 'matrices',
      mass: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      stiffness: [
        [70, -30, 0],
        [-30, 90, -30],
        [0, -30, 70],
      ],
      influence: [1, 0, -1],
    };
    const result = run(
      { ...frame, model, outputs: [motionOf('end', 1), motionOf('middle', 2)] },
      history('average-acceleration', 'auto', shaken),
    );
    expect(result.step.tried.length).toBeLessThan(5);
    expect(result.warnings).toEqual([]);
  });

  test('the advice never skips samples', () => {
    expect(run({ ...frame, model: oscillator(2), outputs: [] }, history('wilson', 0.01, shaken)).step.advisedStep).toBe(
      0.02,
    );
  });

  test('a step within the rules is doubted where light damping makes the period error matter', () => {
    const warnings = (ratio) =>
      run(
        { ...frame, model: oscillator(0.21), damping: { type: 'modal', ratio }, outputs: [] },
        history('average-acceleration', 0.02, shaken),
      ).warnings;
    // Average acceleration turns through 2·atan(ωΔt/2) in a step.
    expect(warnings(0.01)).toEqual([expect.stringMatching(/changes the period of 0.21 s by 2.9%/)]);
    expect(warnings(0.05)).toEqual([]);
    expect(warnings(5)).toEqual([expect.stringMatching(/500% of critical. If 5% was meant/)]);
  });

  test('a signal that ends abruptly is warned about, and "auto" finds its true impulse', () => {
    const project = { ...stepped, model: oscillator(1), signals: [sampled('on', 0.1, 0.1, () => 1)] };
    const pulse = (dt) => run(project, history('piecewise-exact', dt, { excitations: [push('on')], duration: 1 }));
    expect(pulse(0.02).warnings).toEqual([expect.stringMatching(/"on" drops to zero at once after 0.1 s/)]);
    expect(Math.abs(pulse('auto').outputs.u.peak / (Math.sin(0.1 * Math.PI) / (2 * Math.PI ** 2)) - 1)).toBeLessThan(
      0.01,
    );
  });

  test('too many steps are refused before memory is taken', () => {
    expect(attempt(frame, history('average-acceleration', 1e-9, shaken)).error).toMatch(/6,000,000,000 steps/);
  });

  test('modes that hold too little of the mass are warned about', () => {
    const result = run(
      { ...frame, model: building(storey(100, 1e6), storey(10, 1e3), storey(10, 1e3)) },
      history('piecewise-exact', 0.02, { ...shaken, modes: 1 }),
    );
    expect(result.superposition.massCaptured.x).toBeLessThan(0.2);
    expect(result.warnings.join()).toMatch(/1 superposed mode holds only .* of the mass in x/);
  });
});

describe('energy', () => {
  test.each(['piecewise-exact', 'average-acceleration'])('%s balances to rounding error', (method) => {
    for (const damping of [frame.damping, { type: 'rayleigh', mass: 0.4, stiffness: 0.003 }]) {
      expect(run({ ...frame, damping }, history(method, 0.02, shaken)).energy.imbalance).toBeLessThan(1e-8);
    }
  });

  test('damping takes all the energy of a free vibration', () => {
    const initial = [{ node: '1', dof: 'x', displacement: 0.1, velocity: 2 }];
    const project = { model: building(storey(3, 400, { damper: { c: 20 } })) };
    const { energy, data } = run(project, history('piecewise-exact', 0.1, { duration: 10, initial }));
    expect(energy.damping).toBeCloseTo((400 * 0.1 ** 2 + 3 * 2 ** 2) / 2, 7);
    expect([data.energy.strain[0], data.energy.kinetic[0]]).toEqual([expect.closeTo(2, 12), expect.closeTo(6, 12)]);
  });

  test('numerical damping shows as an imbalance', () => {
    const initial = [{ node: '1', dof: 'x', displacement: 1 }];
    const result = run(
      { model: oscillator(1) },
      history({ name: 'newmark', beta: 0.3025, gamma: 0.6 }, 0.01, { duration: 5, initial }),
    );
    // The scheme adds ζ ≈ (γ − ½)·ωΔt/2, and energy decays as exp(−2ζωt).
    expect(result.energy.imbalance).toBeCloseTo(1 - Math.exp(-0.1 * (2 * Math.PI) ** 2 * 0.01 * 5), 2);
    expect(result.warnings.join()).toMatch(/fail to balance/);
  });

  test('a response that overflows fails instead of showing NaN', () => {
    const result = attempt(
      frame,
      history('average-acceleration', 0.02, { excitations: [ground('quake', { scale: 1e300 })] }),
    );
    expect(result).toMatchObject({ status: 'failed', error: expect.stringMatching(/without bound/) });
  });
});
