import { describe, expect, test } from 'vitest';
import { integratorFor } from '@main/engine/integrators/methods';
import { SymmetricMatrix } from '@main/engine/linalg/sparse';
import { System } from '@main/engine/system/system';
import { METHODS, building, gap, history, motionOf, oscillator, run, sampled, storey } from '../support/engine';

const OMEGA = 2 * Math.PI;

/** ü + 2ζωu̇ + ω²u = p0 + slope·t, in closed form for any ζ. */
function exact(zeta, u0, v0, p0, slope) {
  const offset = p0 / OMEGA ** 2 - (2 * zeta * slope) / OMEGA ** 3;
  const [a, rate] = [u0 - offset, v0 - slope / OMEGA ** 2];
  const root = OMEGA * Math.sqrt(Math.abs(1 - zeta ** 2));
  const [even, odd] = zeta < 1 ? [Math.cos, Math.sin] : [Math.cosh, Math.sinh];
  return (t) =>
    offset +
    (slope * t) / OMEGA ** 2 +
    Math.exp(-zeta * OMEGA * t) *
      (a * even(root * t) + (rate + zeta * OMEGA * a) * (zeta === 1 ? t : odd(root * t) / root));
}

function errorOf(method, dt, zeta = 0.05) {
  const result = run(
    {
      model: oscillator(1, { damper: { c: 2 * zeta * OMEGA } }),
      signals: [sampled('ramp', 2, 2, (t) => 3 + 5 * t)],
      outputs: [motionOf('u', 1)],
    },
    history(method, dt, {
      excitations: [{ type: 'force', signal: 'ramp', node: '1', dof: 'x' }],
      initial: [{ node: '1', dof: 'x', displacement: 0.3, velocity: -1 }],
    }),
  );
  const solution = exact(zeta, 0.3, -1, 3, 5);
  const u = result.values('u');
  return gap(
    u,
    u.map((_, step) => solution(step * dt)),
  );
}

describe('order of convergence', () => {
  test.each([
    [{ name: 'central-difference' }, 2],
    [{ name: 'average-acceleration' }, 2],
    [{ name: 'linear-acceleration' }, 2],
    [{ name: 'newmark', beta: 0, gamma: 0.5 }, 2],
    [{ name: 'newmark', beta: 0.3025, gamma: 0.6 }, 1],
    [{ name: 'wilson', theta: 1.4 }, 2],
    [{ name: 'hht', alpha: -0.3 }, 2],
    [{ name: 'generalised-alpha', rhoInfinity: 0 }, 2],
    [{ name: 'generalised-alpha', rhoInfinity: 0.8 }, 2],
  ])('%o has order %i', (method: any, order) => {
    expect(Math.log2(errorOf(method, 0.002) / errorOf(method, 0.001))).toBeCloseTo(order, 1);
    expect(integratorFor(method).order).toBe(order);
  });

  test.each([0, 0.05, 1, 2.5])('the piecewise-exact method has no error at any step, with ζ = %d', (zeta) => {
    for (const dt of [2, 0.25, 0.001]) expect(errorOf('piecewise-exact', dt, zeta)).toBeLessThan(1e-11);
  });
});

/** The growth of a free, undamped oscillation per step, once the other roots have died out. */
function spectralRadius(method, omegaDt) {
  const one = SymmetricMatrix.diagonal(Float64Array.of(1));
  const stepper = integratorFor(method).stepper(new System(one, one, { mass: 0, stiffness: 0 }, String), omegaDt, []);
  const motion = { u: Float64Array.of(1), v: Float64Array.of(0.3), a: Float64Array.of(-1) };
  const none = { factors: new Float64Array(0), force: new Float64Array(1) };
  const steps = 20_000;
  let logGrowth = 0;
  for (let step = -steps; step < steps; step++) {
    stepper.advance(motion, none, none);
    const size = Math.hypot(motion.u[0], motion.v[0], motion.a[0]);
    for (const part of Object.values(motion)) part[0] /= size;
    if (step >= 0) logGrowth += Math.log(size);
  }
  return Math.exp(logGrowth / steps);
}

describe('stability', () => {
  test.each([
    [{ name: 'central-difference' }, 1 / Math.PI],
    [{ name: 'linear-acceleration' }, Math.sqrt(3) / Math.PI],
    [{ name: 'newmark', beta: 0.1, gamma: 0.7 }, 1 / Math.PI],
    [{ name: 'wilson', theta: 1 }, Math.sqrt(3) / Math.PI],
    [{ name: 'wilson', theta: 1.25 }, Math.sqrt(32) / OMEGA],
  ])('%o turns unstable at Δt/T = %d', (method: any, ratio) => {
    const limit = OMEGA * ratio;
    expect(spectralRadius(method, 0.995 * limit)).toBeLessThan(1.0005);
    expect(spectralRadius(method, 1.005 * limit)).toBeGreaterThan(1.002);
    expect(integratorFor(method).stabilityLimit).toBeCloseTo(limit, 10);
  });

  test.each([
    { name: 'piecewise-exact' },
    { name: 'average-acceleration' },
    { name: 'newmark', beta: 0.3025, gamma: 0.6 },
    { name: 'wilson', theta: 1.37 },
    { name: 'hht', alpha: -1 / 3 },
    { name: 'generalised-alpha', rhoInfinity: 0.5 },
  ])('%o is stable at any step', (method: any) => {
    for (const omegaDt of [0.1, 2, 10, 1000]) expect(spectralRadius(method, omegaDt)).toBeLessThan(1.0005);
    expect(integratorFor(method).stabilityLimit).toBe(Infinity);
  });

  test('high modes decay at the rate that the parameters promise', () => {
    expect(spectralRadius({ name: 'hht', alpha: -0.1 }, 1e5)).toBeCloseTo(0.9 / 1.1, 2);
    expect(spectralRadius({ name: 'generalised-alpha', rhoInfinity: 0.6 }, 1e5)).toBeCloseTo(0.6, 2);
  });
});

describe.each(METHODS)('$name', (method) => {
  const free = { duration: 1, initial: [{ node: '2', dof: 'x', displacement: 0.01, velocity: 0.2 }] };
  const outputs = [motionOf('u', 2), motionOf('a', 1, 'acceleration')];

  test('gives the same history directly and on all modes when a damper couples them', () => {
    const project = { model: building(storey(2, 300, { damper: { c: 9 } }), storey(1, 200), storey(1, 100)), outputs };
    const [direct, modal] = [{}, { modes: 3 }].map((more) => run(project, history(method, 0.01, { ...free, ...more })));
    expect(modal.superposition).toMatchObject({ modes: 3, coupled: true });
    for (const { id } of outputs) expect(gap(modal.values(id), direct.values(id))).toBeLessThan(1e-9);
  });

  test('treats a dof without mass as two springs in series', () => {
    const damping = { type: 'rayleigh', mass: 0.3, stiffness: 0.002 };
    const stiffness = [
      [900, -300],
      [-300, 300],
    ];
    const model = {
      kind: 'matrices',
      mass: [
        [0, 0],
        [0, 2],
      ],
      stiffness,
    };
    const series = run({ model, damping, outputs }, history(method, 0.01, free));
    const single = run(
      { model: building(storey(2, 200)), damping, outputs: [motionOf('u', 1), outputs[1]] },
      history(method, 0.01, { ...free, initial: [{ ...free.initial[0], node: '1' }] }),
    );
    expect(gap(series.values('u'), single.values('u'))).toBeLessThan(1e-9);
    expect(
      gap(
        series.values('a'),
        single.values('a').map((a) => a / 3),
      ),
    ).toBeLessThan(1e-8);
  });
});

test('the state-space exponential is what average acceleration converges to when damping couples the modes', () => {
  const project = {
    model: building(storey(200, 4000, { damper: { c: 600 } }), storey(150, 200_000)),
    signals: [sampled('ramp', 0.5, 2, (t) => Math.cos(3 * t))],
    outputs: [motionOf('u', 2)],
  };
  const excitations = [{ type: 'ground', signal: 'ramp', direction: 'x' }];
  const coarse = run(project, history('piecewise-exact', 0.5, { excitations }));
  const fine = run(project, history('average-acceleration', 1e-4, { excitations }));
  expect(
    gap(
      coarse.values('u'),
      fine.values('u').filter((_, step) => step % 5000 === 0),
    ),
  ).toBeLessThan(1e-7);
  expect(coarse.energy.imbalance).toBeLessThan(1e-8);
  expect(coarse.energy.damping / fine.energy.damping).toBeCloseTo(1, 6);
});
