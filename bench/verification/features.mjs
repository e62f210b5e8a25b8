// Small projects that between them use all that the OpenSees export translates.
import { building, ground, history, motion, project, quantities, samples, storey } from './parts.mjs';

const burst = (t) => Math.sin((Math.PI * t) / 4) ** 2 * (4 * Math.sin(6.5 * t) + 2 * Math.sin(20.5 * t));
const signals = [samples('quake', 0.02, 4, burst), samples('push', 0.05, 1, (t) => Math.cos(5 * t))];
const shake = (id, name = 'average-acceleration', more = {}) =>
  history(id, name, 0.005, { excitations: [ground('quake')], ...more });
const baseShear = { id: 'base shear', quantity: 'base-shear', direction: 'x' };
const rayleigh = { type: 'rayleigh', modes: [1, 2], ratios: [0.03, 0.05] };
const table = { type: 'table', periods: [0, 0.2, 0.6, 3], values: [0.3, 0.7, 0.7, 0.1], unit: 'g' };
const spectrum = (combination, given, modes = 3) => ({
  id: combination,
  type: 'response-spectrum',
  modes,
  direction: 'x',
  combination,
  spectrum: given,
});
const sweep = (id, excitations, modes) => ({
  id,
  type: 'frequency-response',
  frequencies: [0.5, 2, 7],
  excitations,
  modes,
});
const pushover = (pattern, node, target) => ({ id: pattern, type: 'pushover', pattern, direction: 'x', node, target });
const modal = (modes) => ({ id: 'modes', type: 'modal', modes });

const METHODS = [
  { name: 'piecewise-exact' },
  { name: 'central-difference' },
  { name: 'average-acceleration' },
  { name: 'linear-acceleration' },
  { name: 'newmark', beta: 0.3025, gamma: 0.6 },
  { name: 'wilson' },
  { name: 'hht', alpha: -0.1 },
  { name: 'generalised-alpha', rhoInfinity: 0.6 },
];
const storeyOutputs = [
  ...['displacement', 'velocity', 'absolute-acceleration'].map((quantity) => motion('3', quantity)),
  ...quantities('1', 'deformation', 'force', 'damper-force'),
  { id: 'storey shear', storey: '2', quantity: 'storey-shear' },
  baseShear,
];
const restless = {
  dt: 0.03,
  excitations: [ground('quake'), { type: 'force', signal: 'push', node: '2', dof: 'x', scale: 80 }],
  initial: [{ node: '3', dof: 'x', displacement: 0.01, velocity: -0.1 }],
};

const methods = project('Every method, from a moving start', {
  model: building(storey(30, 2e4, { damper: { c: 150 } }), storey(30, 1.6e4), storey(20, 1e4)),
  damping: { type: 'modal', ratios: [0.02, 0.05] },
  gravity: { pDelta: true },
  signals,
  spectra: [{ id: 'code', type: 'eurocode-8', shape: 1, ground: 'A', ag: 0.25 }],
  outputs: storeyOutputs,
  analyses: [
    ...METHODS.map((method) => shake(method.name, method.name, { ...restless, method })),
    shake('two modes', 'average-acceleration', { ...restless, modes: 2 }),
    spectrum('cqc', { type: 'signal', signal: 'quake' }),
    spectrum('srss', { type: 'design', spectrum: 'code' }),
    spectrum('abs', table),
    sweep('sweep', [{ type: 'ground', direction: 'x' }]),
    sweep('modal sweep', [{ type: 'force', node: '3', dof: 'x' }], 2),
  ],
});

const matrices = project('Full matrices', {
  model: {
    kind: 'matrices',
    // prettier-ignore
    ...{
      mass: [[4, 1, 0], [1, 5, -0.5], [0, -0.5, 2]],
      stiffness: [[900, -300, 50], [-300, 700, -200], [50, -200, 300]],
      damping: [[3, -1, 0], [-1, 2, 0], [0, 0, 0.5]],
    },
    influence: [1, 0.5, -0.2],
  },
  damping: rayleigh,
  signals,
  outputs: [motion('3'), motion('2', 'absolute-acceleration'), baseShear],
  analyses: [
    modal(3),
    shake('history', 'average-acceleration', restless),
    spectrum('cqc', table),
    sweep('sweep', [{ type: 'ground', direction: 'x' }]),
    { id: 'static', type: 'static', loads: [{ node: '2', dof: 'x', value: 10 }] },
  ],
});

const yielding = { k: 2e4, fy: 200, hardening: 0.05 };
const withLaw = (law, damper, analyses = []) =>
  project(`${law.type[0].toUpperCase()}${law.type.slice(1)} law${damper ? ', with a power-law damper' : ''}`, {
    model: building(storey(30, 0, { law, damper }), storey(30, 1.6e4), storey(20, 1e4)),
    damping: rayleigh,
    gravity: { pDelta: true },
    signals,
    outputs: storeyOutputs,
    analyses: [shake('history'), pushover('uniform', '3', 0.1), ...analyses],
  });

const laws = [
  withLaw({ type: 'bilinear', ...yielding }, undefined, [
    ...[METHODS[1], METHODS[6], METHODS[7]].map((method) => shake(method.name, method.name, { method })),
    shake('elastic', 'average-acceleration', { elastic: true }),
    shake('modified', 'average-acceleration', { iteration: { method: 'modified-newton' } }),
    shake('released', 'average-acceleration', { initial: [{ node: '1', dof: 'x', displacement: 0.03 }] }),
    pushover('first-mode', '3', -0.1),
  ]),
  withLaw({ type: 'menegotto-pinto', ...yielding }, { c: 100, exponent: 0.5 }),
  withLaw({ type: 'bouc-wen', ...yielding }),
  withLaw({ type: 'peak-oriented', ...yielding, degradation: 0.4 }),
  withLaw({ type: 'flag', ...yielding, dissipation: 0.6 }),
];

const FIXED = ['x', 'y', 'rz'];
const member = (id, nodes, more) => ({ id, type: 'beam', nodes, material: 'steel', section: 'bar', ...more });
const sway = [
  { id: 'drift', storey: '1', quantity: 'storey-drift' },
  { id: 'storey shear', storey: '1', quantity: 'storey-shear' },
  baseShear,
];
const weight = { type: 'self-weight', direction: 'y', factor: -1 };

function portal(title, { massMatrix, hinges, brace, links = [], damping = rayleigh }, outputs, analyses) {
  const mass = { x: 12, y: 12 };
  return project(title, {
    model: {
      kind: 'plane',
      massMatrix,
      materials: [
        { id: 'steel', E: 2e8, nu: 0.3, density: 7.85 },
        { id: 'timber', E: 1e7, density: 5, rayleigh: { mass: 0.5, stiffness: 0.004 } },
      ],
      sections: [
        { id: 'bar', A: 0.01, I: 1e-4 },
        { id: 'deep', A: 0.02, I: 3e-4, shearArea: 0.002 },
        { id: 'rod', A: 0.002 },
      ],
      nodes: [
        { id: 'a', x: 0, y: 0, fix: FIXED },
        { id: 'b', x: 6, y: 0, fix: FIXED },
        { id: 'c', x: 0, y: 4, mass },
        { id: 'd', x: 6, y: 4, mass },
        { id: 'e', x: 10, y: 0, fix: ['x', 'y'] },
        { id: 'f', x: 9, y: 4, mass },
      ],
      elements: [
        member('left', ['a', 'c'], { hinges }),
        member('right', ['b', 'd'], { section: 'deep', releases: ['i'] }),
        member('girder', ['c', 'd'], { hinges }),
        member('brace', ['a', 'd'], { type: 'truss', material: 'timber', section: 'rod', law: brace }),
        member('leaning', ['e', 'f'], { type: 'truss' }),
        {
          id: 'damper',
          type: 'link',
          nodes: ['b', 'c'],
          dof: 'x',
          law: { type: 'elastic', k: 500 },
          damper: { c: 20 },
        },
        ...links,
      ],
      ties: [{ nodes: ['d', 'f'], dofs: ['x'] }],
    },
    damping,
    loadCases: [
      { id: 'weight', loads: [weight, { type: 'distributed', element: 'girder', direction: 'y', value: -10 }] },
      { id: 'wind', loads: [{ type: 'distributed', element: 'left', direction: 'x', value: 2, endValue: 7 }] },
    ],
    gravity: { cases: [{ case: 'weight' }], pDelta: true },
    signals,
    outputs: [
      motion('c'),
      motion('a', 'reaction', 'rz'),
      motion('b', 'reaction'),
      ...quantities('left', 'axial', 'shear-i', 'moment-j'),
      ...quantities('brace', 'axial'),
      ...quantities('damper', 'force', 'damper-force'),
      ...sway,
      ...outputs,
    ],
    analyses: [
      modal(3),
      { id: 'static', type: 'static', cases: [{ case: 'weight', scale: 1.35 }, { case: 'wind' }] },
      shake('history'),
      ...analyses,
    ],
  });
}

const gust = { excitations: [{ type: 'load-case', case: 'wind', signal: 'push' }] };
const hinge = { type: 'bilinear', k: 3e5, fy: 60, hardening: 0.002 };
const frames = [
  portal(
    'A frame with a release, a shear area, a tie and P-Δ',
    {},
    [],
    [spectrum('cqc', table), sweep('sweep', [{ type: 'load-case', case: 'wind' }])],
  ),
  portal(
    'The same with lumped mass and modal damping',
    { massMatrix: 'lumped', damping: { type: 'modal', ratio: 0.04 } },
    [],
    [shake('gust', 'average-acceleration', gust), shake('modal gust', 'piecewise-exact', { ...gust, modes: 2 })],
  ),
  portal(
    'The same with hinges, a yielding brace and a gap',
    {
      massMatrix: 'lumped',
      hinges: { i: hinge, j: hinge },
      brace: { type: 'bilinear', k: 3000, fy: 30, hardening: 0.02 },
      links: [
        {
          id: 'stop',
          type: 'link',
          nodes: ['e', 'f'],
          dof: 'x',
          law: { type: 'gap', k: 5e3, gap: 0.02, side: 'both' },
        },
      ],
    },
    [...quantities('girder', 'hinge-rotation-i', 'hinge-moment-j'), ...quantities('stop', 'force')],
    [pushover('triangular', 'f', 0.1)],
  ),
];

const solid = (id, type, nodes, state) => ({ id, type, nodes: [...nodes], material: 'soft', thickness: 0.3, state });
const solids = project('Quads, triangles and a beam', {
  model: {
    kind: 'plane',
    levels: [0, 6],
    materials: [
      { id: 'soft', E: 4e5, nu: 0.25, density: 2.4, rayleigh: { mass: 0.8, stiffness: 0.001 } },
      { id: 'steel', E: 2e8, density: 7.85 },
    ],
    sections: [{ id: 'bar', A: 0.01, I: 1e-4 }],
    nodes: [
      ...[0, 3].map((x, k) => ({ id: 'ab'[k], x, y: 0, fix: ['x', 'y'] })),
      ...[0.2, 2.5].map((x, k) => ({ id: 'cd'[k], x, y: 2.6 + k })),
      ...[0, 2].map((x, k) => ({ id: 'ef'[k], x, y: 6, mass: { x: 3 } })),
      { id: 'g', x: 6, y: 6, fix: ['y', 'rz'] },
    ],
    elements: [
      solid('quad', 'quad', 'acdb', 'plane-strain'),
      solid('lower', 'triangle', 'cdf'),
      solid('upper', 'triangle', 'cef'),
      member('beam', ['f', 'g']),
    ],
  },
  damping: { type: 'rayleigh', periods: [0.5, 0.1], ratios: [0.05, 0.05] },
  loadCases: [
    {
      id: 'all',
      loads: [
        weight,
        { type: 'body', direction: 'x', value: 3, material: 'soft' },
        { type: 'traction', nodes: ['a', 'c', 'e'], direction: 'pressure', value: 60, endValue: 0 },
        { type: 'nodal', node: 'a', dof: 'x', value: 5 },
      ],
    },
  ],
  signals,
  outputs: [
    motion('e'),
    motion('a', 'reaction'),
    ...quantities('quad', 'stress-xx', 'stress-xy', 'von-mises'),
    ...quantities('upper', 'stress-yy', 'stress-max', 'stress-min'),
    ...sway,
  ],
  analyses: [
    modal(4),
    { id: 'static', type: 'static', cases: [{ case: 'all' }] },
    shake('history'),
    spectrum('cqc', table),
  ],
});

export const FEATURES = [methods, matrices, ...laws, ...frames, solids];
