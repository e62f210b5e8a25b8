import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GRAVITY } from '@shared/units';
import { expect, it } from 'vitest';
import { duhamel, tempFolder } from '../e2e/support/built';
import { cantilever, LENGTH, MASS, STIFFNESS } from '../support/cantilever';

const [HINGE, MOMENT] = [1e6, 100];
const STRENGTH = MOMENT / LENGTH;
const SWAY_STIFFNESS = 1 / (1 / STIFFNESS + LENGTH ** 2 / HINGE);
const YIELD_SWAY = STRENGTH / SWAY_STIFFNESS;
const LEANING = (MASS * GRAVITY) / LENGTH;
const WEIGHED = {
  loadCases: [{ id: 'weight', loads: [{ type: 'self-weight', direction: 'y', factor: -1 }] }],
  gravity: { cases: [{ case: 'weight' }], pDelta: true },
};
const HISTORY = {
  id: 'history',
  type: 'time-history',
  method: { name: 'average-acceleration' },
  dt: 0.001,
  duration: 3,
};
const PUSHOVER = { id: 'push', type: 'pushover', pattern: 'uniform', direction: 'x', node: 'top', target: 0.3 };

/** An undamped cantilever with a plastic hinge at its foot. */
function pier(analysis: object, extra = {}, mass: object = { x: MASS, y: MASS }): object {
  const { model, outputs, ...rest } = cantilever({ damping: undefined, analyses: [analysis], ...extra });
  const hinges = { i: { type: 'bilinear', k: HINGE, fy: MOMENT } };
  return {
    ...rest,
    model: {
      ...model,
      nodes: [model.nodes[0], { ...model.nodes[1], mass }],
      elements: [{ ...model.elements[0], hinges }],
    },
    outputs: [...outputs, { id: 'moment', element: 'column', quantity: 'moment-i' }],
  };
}

function run(project: object, ...flags: string[]): string {
  const file = join(tempFolder(), 'project.duhamel');
  writeFileSync(file, JSON.stringify(project));
  const { status, stdout } = duhamel('run', file, ...flags);
  expect(status).toBe(0);
  return stdout;
}
const resultOf = (project: object) => JSON.parse(run(project, '--json')).analyses[0];
const startingWith = (condition: object) => ({ ...HISTORY, initial: [{ node: 'top', dof: 'x', ...condition }] });

it('gives the peak at which a hinge has absorbed the energy of a blow', () => {
  const project = pier(startingWith({ velocity: 1 }));
  expect(resultOf(project).outputs.sway.peak).toBeCloseTo(MASS / 2 / STRENGTH + YIELD_SWAY / 2, 4);
  expect(run(project)).toMatch(/^1 of 1 nonlinear law yielded/m);
});

it.each([undefined, { type: 'rayleigh', mass: 0, stiffness: 1e-5 }])(
  'keeps a hinge at its strength when released from beyond yield, with damping %j',
  (damping) => {
    const { outputs, warnings } = resultOf(pier(startingWith({ displacement: 0.1 }), { damping }));
    expect(outputs.moment.peak).toBeCloseTo(MOMENT, 3);
    expect(warnings).toEqual([]);
  },
);

it('finds the peak of a pushover between coarse steps, and follows its falling branch', () => {
  const project = pier({ ...PUSHOVER, steps: 4 }, WEIGHED);
  const { peakBaseShear, baseShears } = resultOf(project);
  expect(peakBaseShear).toBeCloseTo(STRENGTH - LEANING * YIELD_SWAY, 1);
  expect(baseShears[4]).toBeCloseTo(STRENGTH - LEANING * 0.3, 6);
  expect(run(project)).toMatch(/^Peak base shear: 24\.3\d* kN$/m);
});

it('reports the collapse of a pier, which has no storeys', () => {
  const { collapse, outputs, warnings } = resultOf(pier(startingWith({ velocity: 3 }), WEIGHED));
  expect(collapse.driftLimit).toBe(0.1);
  expect(outputs.sway.peak).toBeCloseTo(0.1 * LENGTH, 2);
  expect(warnings[0]).toMatch(/^Collapse: the sway of the top/);
});

it('warns that a mass in x alone has no weight', () => {
  expect(resultOf(pier(PUSHOVER, WEIGHED, { x: MASS })).warnings).toEqual([
    expect.stringMatching(/"top" has mass in x but none in y/),
  ]);
  expect(resultOf(pier(PUSHOVER, WEIGHED)).warnings).toEqual([]);
});

it('softens the weakest storey alone, and takes no reversed force for strength', () => {
  const storeys = [300, 260, 200].map((fy) => ({
    mass: 50,
    height: 3,
    law: { type: 'bilinear', k: 4e4, fy, hardening: -0.1 },
  }));
  const analyses = [{ ...PUSHOVER, pattern: 'triangular', node: '3', target: 0.2, steps: 4 }];
  const { peakBaseShear, nonlinear, warnings } = resultOf(
    cantilever({ model: { kind: 'shear-building', storeys }, analyses, loadCases: undefined, outputs: undefined }),
  );
  expect(peakBaseShear / 300).toBeCloseTo(1, 2);
  expect(nonlinear.springs[0].element).toBe('1');
  expect(nonlinear.springs[1].yieldsAt).toBeNull();
  expect(warnings.join()).toMatch(/No lateral strength is left.*storey 1 has no strength left at a ductility of 11,/);
});
