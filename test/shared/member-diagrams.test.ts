import { describe, expect, it } from 'vitest';
import { diagramValue, keyPoints, memberForces, membersOf, spanLoading } from '@shared/member-diagrams';
import { projectOf, run } from '../support/engine';

const [FIXED, PINNED] = [
  ['x', 'y', 'rz'],
  ['x', 'y'],
];
const L = 6;
const down = (value, endValue?) => ({ type: 'distributed', element: 'b', direction: 'y', value: -value, endValue });
const WEIGHT = { type: 'self-weight', direction: 'y', factor: -1 };
/** The member's own weight per length. */
const w = 8 * 0.01 * 9.80665;

/** The forces of one member, from the origin to `end`, after a static analysis. */
function solved(fixI, fixJ, loads, { end = [L, 0], element = {}, scale = 1, more = {} } = {}) {
  const fields = {
    model: {
      kind: 'plane',
      materials: [{ id: 'm', E: 2e8, density: 8 }],
      sections: [{ id: 's', A: 0.01, I: 1e-4 }],
      nodes: [
        { id: 'i', x: 0, y: 0, fix: fixI },
        { id: 'j', x: end[0], y: end[1], fix: fixJ },
      ],
      elements: [{ id: 'b', type: 'beam', nodes: ['i', 'j'], material: 'm', section: 's', ...element }],
    },
    loadCases: [{ id: 'case', loads }],
    ...more,
  };
  const analysis: any = { type: 'static', cases: [{ case: 'case', scale }] };
  const project = projectOf(fields);
  const { elements } = run(fields, analysis).data.fields;
  return memberForces(membersOf(project.model)[0], elements, spanLoading(project, analysis)());
}

function expectPoints(kind, forces, expected: [s: number, value: number][]) {
  const near = (value) => expect.closeTo(value, 8);
  expect(keyPoints(kind, forces)).toEqual(expected.map(([s, value]) => ({ s: near(s), value: near(value) })));
}

describe('member diagrams', () => {
  it('gives wL²/8 and ±wL/2 in a simple beam, with the scale of its case', () => {
    const forces = solved(PINNED, ['y'], [down(5)], { scale: 2 });
    expectPoints('moment', forces, [
      [0, 0],
      [0.5, 45],
      [1, 0],
    ]);
    expectPoints('shear', forces, [
      [0, 30],
      [1, -30],
    ]);
  });

  it('gives −wL²/12 and wL²/24 under self-weight between fixed ends', () => {
    const held = (-w * L ** 2) / 12;
    expectPoints('moment', solved(FIXED, ['y', 'rz'], [WEIGHT]), [
      [0, held],
      [0.5, -held / 2],
      [1, held],
    ]);
  });

  it('gives 9wL²/128 at 5L/8 in a beam with a released end', () => {
    const forces = solved(FIXED, ['y'], [down(10)], { element: { releases: ['j'] } });
    expectPoints('moment', forces, [
      [0, -45],
      [5 / 8, (9 * 360) / 128],
      [1, 0],
    ]);
  });

  it('gives wL²/9√3 at L/√3 under a triangular load', () => {
    const forces = solved(PINNED, ['y'], [down(0, -10)]);
    expectPoints('moment', forces, [
      [0, 0],
      [1 / Math.sqrt(3), 360 / 9 / Math.sqrt(3)],
      [1, 0],
    ]);
    expectPoints('shear', forces, [
      [0, 10],
      [1, -20],
    ]);
  });

  it('finds both extremes of a load that changes sign: ±wL²/36√3', () => {
    const forces = solved(PINNED, ['y'], [down(10, 10)]);
    const [offset, moment] = [0.5 / Math.sqrt(3), 10 / Math.sqrt(3)];
    expectPoints('moment', forces, [
      [0, 0],
      [0.5 - offset, moment],
      [0.5 + offset, -moment],
      [1, 0],
    ]);
    expectPoints('shear', forces, [
      [0, 10],
      [0.5, -5],
      [1, 10],
    ]);
  });

  it('splits the weight of a sloping cantilever into axial force and bending', () => {
    const forces = solved(FIXED, [], [WEIGHT], { end: [3, 4] });
    expectPoints('axial', forces, [
      [0, -4 * w],
      [1, 0],
    ]);
    expect(diagramValue('moment', forces, 0.5)).toBeCloseTo(-2.5 * w * 0.75, 8);
  });

  it('hangs a truss by its own weight, without bending', () => {
    const body = { type: 'body', direction: 'y', value: -100, material: 'm' };
    const forces = solved(PINNED, ['x'], [body], { end: [0, -L], element: { type: 'truss' } });
    expectPoints('axial', forces, [
      [0, L],
      [1, 0],
    ]);
    expect(diagramValue('moment', forces, 0.5)).toBeCloseTo(0, 12);
  });

  it('follows an axial load that grows along the member', () => {
    const load = { type: 'distributed', element: 'b', direction: 'axial', value: 0, endValue: 4 };
    // N(x) = p·(L² − x²)/2L
    expect(diagramValue('axial', solved(FIXED, [], [load]), 0.5)).toBeCloseTo(9, 8);
  });

  it('closes at the free end of a column with P-Δ', () => {
    const loads = [
      { type: 'nodal', node: 'j', dof: 'y', value: -100 },
      { type: 'nodal', node: 'j', dof: 'x', value: 1 },
    ];
    const more = { gravity: { cases: [{ case: 'case' }], pDelta: true } };
    const sway = 1 / ((3 * 2e4) / L ** 3 - 100 / L);
    expectPoints('moment', solved(FIXED, [], loads, { end: [0, L], more }), [
      [0, -(L + 100 * sway)],
      [1, 0],
    ]);
  });
});
