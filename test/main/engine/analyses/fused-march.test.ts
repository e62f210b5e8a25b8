import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { marchFused } from '@main/engine/analyses/history/fused/march';
import { hingedFrame } from '../../../../bench/frame.mjs';
import { attempt, building, gap, ground, history, motionOf, sampled, shaking } from '../../../support/engine';
import { PINNED, plane } from '../../../support/planes';

vi.mock('@main/engine/analyses/history/fused/march', { spy: true });

const ROUNDING = 1e-7;
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
const bilinear = (k, fy, hardening) => ({ type: 'bilinear', k, fy, hardening });

/** Numbers agree to rounding beside the largest in their list, and all else exactly. */
function expectAlike(actual, expected, path = '') {
  if (typeof expected === 'number') {
    expect(Math.abs(actual - expected), path).toBeLessThanOrEqual(ROUNDING * (Math.abs(expected) + 0.01));
  } else if (typeof expected?.[0] === 'number' && expected.some(Boolean)) {
    expect(gap(actual, expected), path).toBeLessThan(ROUNDING);
  } else if (expected instanceof Map) {
    expectAlike(Object.fromEntries(actual), Object.fromEntries(expected), path);
  } else if (expected && typeof expected === 'object') {
    expect(Object.keys(actual), path).toEqual(Object.keys(expected));
    for (const key of Object.keys(expected)) expectAlike(actual[key], expected[key], `${path}.${key}`);
  } else expect(actual, path).toBe(expected);
}

function expectSameByBothPaths(fields, analysis) {
  const outcome = () => ({ ...attempt(fields, analysis), seconds: 0, values: null });
  const fused = vi.mocked(marchFused).mockClear();
  const fast = outcome();
  expect(fused).toHaveLastReturnedWith(true);
  fused.mockReturnValue(false);
  const general = outcome();
  fused.mockReset();
  expectAlike(fast, general);
  return fast;
}

const methods = fc.constantFrom<any>('average-acceleration', { name: 'newmark', beta: 0.3025, gamma: 0.6 });
const dampings = fc.constantFrom<any>(
  undefined,
  { type: 'rayleigh', mass: 0.4, stiffness: 0.002 },
  { type: 'modal', ratio: 0.04 },
);

describe('the fused march gives what the general path gives', () => {
  it('for shear buildings under two loads, from any start, up to collapse', () => {
    const storeys = fc.record({
      mass: between(1, 3),
      height: fc.constant(3),
      law: fc.oneof(
        fc.tuple(between(500, 2000), between(2, 10), between(-0.02, 0.2)).map((numbers) => bilinear(...numbers)),
        fc.constant({ type: 'elastic', k: 900 }),
      ),
    });
    const first = { mass: 2, height: 3, law: bilinear(1500, 6, 0.01) };
    const endings = new Set();
    const cases = fc.record({
      above: fc.array(storeys, { maxLength: 14 }),
      method: methods,
      damping: dampings,
      scale: between(0.1, 4),
      dt: fc.constantFrom(0.002, 0.013, 0.05),
      start: between(0, 0.01),
    });
    fc.assert(
      fc.property(cases, ({ above, method, damping, scale, dt, start }) => {
        const { collapse } = expectSameByBothPaths(
          {
            model: building(first, ...above),
            damping,
            signals: [shaking(), sampled('push', 0.1, 2, (t) => t)],
            outputs: [motionOf('u', 1), motionOf('a', 1, 'absolute-acceleration')],
          },
          history(method, dt, {
            duration: 7,
            collapseDrift: 0.03,
            initial: [{ node: '1', dof: 'x', displacement: start, velocity: 0.05 }],
            excitations: [ground('quake', { scale }), { type: 'force', signal: 'push', node: '1', dof: 'x' }],
          }),
        );
        endings.add(Boolean(collapse));
      }),
      { seed: 8, numRuns: 40 },
    );
    expect(endings.size).toBe(2);
  });

  it('for hinged frames with massless dofs, under gravity and P-Δ', () => {
    const cases = fc.record({
      storeys: fc.integer({ min: 1, max: 6 }),
      bays: fc.integer({ min: 1, max: 3 }),
      damping: dampings,
      pDelta: fc.boolean(),
      scale: between(1, 4),
    });
    const [column, girder] = [330, 200].map((fy) => ({ A: 0.015, I: 3e-4, hinge: bilinear(7e5, fy, 0.002) }));
    fc.assert(
      fc.property(cases, ({ storeys, bays, damping, pDelta, scale }) => {
        const model = hingedFrame({ storeys, bays, span: 6, height: 3.5, E: 2e8, mass: 25, column, girder });
        const loads = model.nodes
          .slice(bays + 1)
          .map(({ id }, k) => ({ type: 'nodal', node: id, dof: 'y', value: -250 - k }));
        const { status } = expectSameByBothPaths(
          {
            model,
            damping,
            loadCases: [{ id: 'dead', loads }],
            gravity: { cases: [{ case: 'dead' }], pDelta },
            signals: [shaking()],
            outputs: [motionOf('roof', `${storeys}.0`), { id: 'shear', quantity: 'base-shear', direction: 'x' }],
          },
          history('average-acceleration', 0.01, { excitations: [ground('quake', { scale })] }),
        );
        expect(status).toBe('ok');
      }),
      { seed: 8, numRuns: 10 },
    );
  });

  it('for sloping braces, whose deformation has four terms, with a consistent mass', () => {
    const nodes = [
      { id: 'a', x: 0, y: 0, fix: PINNED },
      { id: 'b', x: 4, y: 0, fix: PINNED },
      { id: 'c', x: 0, y: 3, mass: { x: 5, y: 5 } },
      { id: 'd', x: 4, y: 4, mass: { x: 5, y: 5 } },
    ];
    const bar = (id) => ({ id, type: 'truss', nodes: [...id], material: 'steel', section: 'bar' });
    const brace = (id) => ({ ...bar(id), law: bilinear(4000, 8, 0.05) });
    const { nonlinear } = expectSameByBothPaths(
      {
        model: plane({ massMatrix: 'consistent', nodes, elements: [bar('ac'), bar('bd'), brace('cd'), brace('ad')] }),
        signals: [shaking()],
        outputs: [motionOf('u', 'c')],
      },
      history('average-acceleration', 0.005, { excitations: [ground()] }),
    );
    expect(nonlinear.springs.map(({ ductility }) => ductility > 1)).toEqual([true, true]);
  });

  it('by leaving to it a run that fails', () => {
    const fused = vi.mocked(marchFused).mockClear();
    const { error } = attempt(
      {
        model: building({ mass: 1, height: 3, law: bilinear(100, 1, 0.1) }),
        signals: [shaking()],
        outputs: [motionOf('u', 1)],
      },
      history('average-acceleration', 0.01, { excitations: [ground('quake', { scale: 1e200 })] }),
    );
    expect(fused).toHaveLastReturnedWith(false);
    expect(error).toMatch(/did not converge after t = 0 s, even with the step cut/);
  });
});
