import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertUnits } from '@shared/project/convert-units';
import { FORCE_UNITS, LENGTH_UNITS, siFactor } from '@shared/units';
import { gap, ground, history, projectOf, run, shaking } from '../support/engine';
import { FIXED, forceIn, mappedMesh, member } from '../support/planes';

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);

/** A distorted wall with a braced frame on its side, and every kind of element and load that can turn with it. */
const projects = fc
  .record({
    type: fc.constantFrom('quad', 'triangle'),
    columns: fc.integer({ min: 1, max: 7 }),
    rows: fc.integer({ min: 2, max: 9 }),
    warp: between(-0.2, 0.2),
    span: between(2, 6),
    massMatrix: fc.constantFrom('consistent', 'lumped'),
    state: fc.constantFrom('plane-stress', 'plane-strain'),
    releases: fc.subarray(['i', 'j']),
  })
  .map(({ type, columns, rows, warp, span, massMatrix, state, releases }) => {
    const place = (s, t) => ({
      x: 2 * s + warp * Math.sin(3 * t),
      y: 6 * t * (1 + warp * s),
      fix: t === 0 ? FIXED : [],
    });
    const sections = [{ id: 'bar', A: 0.01, I: 2e-4, shearArea: 0.004 }];
    const model = mappedMesh(type, columns, rows, place, { massMatrix, state, thickness: 0.01, sections });
    model.nodes.push(
      { id: 'foot', x: 2 + span, y: 0, fix: FIXED },
      { id: 'head', x: 2 + span, y: 5, mass: { x: 4, y: 4, rz: 1 } },
    );
    model.elements.push(
      member('column', 'foot', 'head'),
      member('girder', `${columns},${rows}`, 'head', { releases }),
      member('brace', `${columns},1`, 'head', { type: 'truss' }),
      {
        id: 'spring',
        type: 'link',
        nodes: ['foot', 'head'],
        dof: 'rz',
        law: { type: 'elastic', k: 900 },
        damper: { c: 30 },
      },
    );
    const loads = [
      { type: 'distributed', element: 'girder', direction: 'transverse', value: -8, endValue: -3 },
      { type: 'traction', nodes: ['0,0', '0,1', '0,2'], direction: 'pressure', value: 900, endValue: 0 },
      { type: 'nodal', node: 'head', dof: 'rz', value: 12 },
    ];
    return projectOf({
      model,
      damping: { type: 'rayleigh', modes: [1, 3], ratios: [0.03, 0.03] },
      loadCases: [{ id: 'case', loads }],
      signals: [shaking('quake', 0.02, 1)],
      outputs: [
        forceIn('column', 'moment-i'),
        forceIn('girder', 'shear-j'),
        forceIn('brace', 'axial'),
        forceIn(1, 'von-mises'),
      ],
    });
  });

/** Periods, then static values and peaks in SI. The ground moves along the direction that x has been turned to. */
function responses(project, angle = 0) {
  const toSi = ['moment', 'force', 'force', 'stress'].map((dimension: any) => siFactor(dimension, project.units));
  const inSi = ({ outputs }, field) => project.outputs.map(({ id }, k) => outputs[id][field] * toSi[k]);
  const perMetre = 1 / siFactor('length', project.units);
  const excitations = [
    ground('quake', { scale: perMetre * Math.cos(angle) }),
    ground('quake', { direction: 'y', scale: perMetre * Math.sin(angle) }),
    { type: 'load-case', case: 'case', signal: 'quake', scale: 0.1 },
  ];
  return [
    ...run(project, { type: 'modal', modes: 4 }).periods,
    ...inSi(run(project, { type: 'static', cases: [{ case: 'case' }] }), 'value'),
    ...inSi(run(project, history({ name: 'hht', alpha: -0.1 }, 0.01, { excitations })), 'peak'),
  ];
}

function expectSame(actual, expected) {
  expect(
    gap(
      actual.map((value, k) => value / expected[k]),
      expected.map(() => 1),
    ),
  ).toBeLessThan(1e-7);
}

const options = { seed: 5, numRuns: 15 };

test('results do not change when nodes and elements are renumbered', () => {
  fc.assert(
    fc.property(projects, fc.gen(), (project, pick) => {
      const shuffled = (items) => pick(() => fc.shuffledSubarray(items, { minLength: items.length }));
      const turned = (element) =>
        'thickness' in element ? { ...element, nodes: element.nodes.toReversed() } : element;
      const model = {
        ...project.model,
        nodes: shuffled(project.model.nodes),
        elements: shuffled(project.model.elements).map(turned),
      };
      expectSame(responses({ ...project, model }), responses(project));
    }),
    options,
  );
});

test('results do not change when the model is turned and moved', () => {
  fc.assert(
    fc.property(projects, between(0, 2 * Math.PI), (project, angle) => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const nodes = project.model.nodes.map(({ x, y, ...rest }) => ({
        ...rest,
        x: 5000 + cos * x - sin * y,
        y: sin * x + cos * y - 300,
      }));
      expectSame(responses({ ...project, model: { ...project.model, nodes } }, angle), responses(project));
    }),
    options,
  );
});

test('results do not change with the units', () => {
  const units = fc.record({ force: fc.constantFrom(...FORCE_UNITS), length: fc.constantFrom(...LENGTH_UNITS) });
  fc.assert(
    fc.property(projects, units, (project, other) =>
      expectSame(responses(convertUnits(project, other)), responses(project)),
    ),
    options,
  );
});
