// A benchmark has a `title`, a `source`, a `project` with one analysis, and `rows(result)`: [name, reference, value].
import { building, history, motion, project, samples, storey } from './parts.mjs';

const range = (count) => [...Array(count).keys()];
const steel = [{ id: 'm', E: 2e11, nu: 0.3, density: 8000 }];
const SI = { force: 'N', length: 'm' };
const PINNED = ['x', 'y'];
const beam = (id, nodes) => ({ id, type: 'beam', nodes, material: 'm', section: 's' });
const modes = (count) => [{ id: 'run', type: 'modal', modes: count }];

const halfSine = (peak, method, fields) =>
  project('Half-sine pulse', {
    signals: [samples('pulse', 0.1, 0.6, (t) => peak * Math.sin((Math.PI * t) / 0.6))],
    outputs: [motion('1')],
    analyses: [
      history('run', method, 0.1, {
        duration: 1,
        excitations: [{ type: 'force', signal: 'pulse', node: '1', dof: 'x' }],
      }),
    ],
    ...fields,
  });
const atSteps = (unit, published) => (result) =>
  published.map((value, k) => [
    `u at ${(k + 1) / 10} s (${unit})`,
    value,
    Object.values(result.outputs)[0].values[k + 1],
  ]);

function regularFrame(bays, storeys) {
  const places = range(storeys + 1).flatMap((floor) => range(bays + 1).map((line) => [floor, line]));
  return {
    nodes: places.map(([f, c]) => ({ id: `${f}.${c}`, x: 20 * c, y: 10 * f, fix: f === 0 ? [...PINNED, 'rz'] : [] })),
    elements: places.flatMap(([f, c]) => [
      ...(f > 0 ? [beam(`c${f}.${c}`, [`${f - 1}.${c}`, `${f}.${c}`])] : []),
      ...(f > 0 && c > 0 ? [beam(`g${f}.${c}`, [`${f}.${c - 1}`, `${f}.${c}`])] : []),
    ]),
  };
}

function doubleCross(pieces) {
  const places = range(8).flatMap((arm) => range(pieces).map((k) => [arm, k + 1]));
  const node = ([arm, k]) => {
    const [radius, angle] = [(5 * k) / pieces, (arm * Math.PI) / 4];
    const fix = k === pieces ? PINNED : [];
    return { id: `${arm}.${k}`, x: radius * Math.cos(angle), y: radius * Math.sin(angle), fix };
  };
  return {
    nodes: [{ id: 'hub', x: 0, y: 0 }, ...places.map(node)],
    elements: places.map(([arm, k]) => beam(`${arm}.${k}`, [k === 1 ? 'hub' : `${arm}.${k - 1}`, `${arm}.${k}`])),
  };
}

function taperedMembrane(columns, rows) {
  const places = range(columns + 1).flatMap((i) => range(rows + 1).map((j) => [i, j]));
  const node = ([i, j]) => {
    const [s, t] = [i / columns, j / rows];
    return { id: `${i},${j}`, x: 10 * s, y: (t - 0.5) * (5 - 4 * s), fix: i === 0 ? PINNED : [] };
  };
  const quad = ([i, j]) => {
    const nodes = [`${i - 1},${j - 1}`, `${i},${j - 1}`, `${i},${j}`, `${i - 1},${j}`];
    return { id: `${i},${j}`, type: 'quad', nodes, material: 'm', thickness: 0.05 };
  };
  return { nodes: places.map(node), elements: places.filter(([i, j]) => i > 0 && j > 0).map(quad) };
}

export const PUBLISHED = [
  {
    title: 'An oscillator under a half-sine pulse',
    source: 'Chopra, *Dynamics of Structures*, Table E5.1a, printed to four decimals. Piecewise exact, Δt = 0.1 s.',
    project: halfSine(50, 'piecewise-exact', {
      units: { force: 'kN', length: 'cm' },
      model: building(storey(0.45594, 18)),
      damping: { type: 'modal', ratio: 0.05 },
    }),
    rows: atSteps('cm', [0.0882, 0.6317, 1.7599, 3.1497, 4.1377, 4.0222, 2.5102, 0.1609, -2.1049, -3.4534]),
  },
  {
    title: 'An elastoplastic oscillator under a half-sine pulse',
    source: 'Chopra, Example 5.5, printed to four decimals. Average acceleration with Newton iteration, Δt = 0.1 s.',
    project: halfSine(10, 'average-acceleration', {
      units: { force: 'kip', length: 'in' },
      model: building({ mass: 0.2533, height: 144, law: { type: 'bilinear', k: 10, fy: 7.5 } }),
      damping: { type: 'rayleigh', mass: 2 * 0.05 * Math.sqrt(10 / 0.2533), stiffness: 0 },
    }),
    rows: atSteps('in', [0.0437, 0.2326, 0.6121, 1.1143, 1.6214, 1.9891, 2.0951, 1.924, 1.5602]),
  },
  {
    title: 'A frame of ten bays and nine storeys',
    source: 'Bathe and Wilson (1972). One beam a member, with lumped mass.',
    project: project('Frame', {
      units: { force: 'kip', length: 'ft' },
      model: {
        kind: 'plane',
        massMatrix: 'lumped',
        materials: [{ id: 'm', E: 432_000, density: 1 }],
        sections: [{ id: 's', A: 3, I: 1 }],
        ...regularFrame(10, 9),
      },
      analyses: modes(3),
    }),
    rows: ({ frequencies }) =>
      [0.589541, 5.52695, 16.5878].map((value, k) => [
        `ω² of mode ${k + 1}`,
        value,
        (2 * Math.PI * frequencies[k]) ** 2,
      ]),
  },
  {
    title: 'A pin-ended double cross',
    source:
      'NAFEMS FV2, with eight beams an arm. The reference is for arms that do not stretch. These do, which lowers two ' +
      'modes of each group of seven.',
    project: project('FV2', {
      units: SI,
      model: {
        kind: 'plane',
        materials: steel,
        sections: [{ id: 's', A: 0.125 ** 2, I: 0.125 ** 4 / 12 }],
        ...doubleCross(8),
      },
      analyses: modes(16),
    }),
    rows: ({ frequencies }) =>
      Object.entries({ 1: 11.336, 2: 17.709, 8: 17.709, 9: 45.345, 10: 57.39, 16: 57.39 }).map(([mode, value]) => [
        `Mode ${mode} (Hz)`,
        value,
        frequencies[mode - 1],
      ]),
  },
  {
    title: 'A cantilevered tapered membrane',
    source: 'NAFEMS FV32, with 64 × 32 quads and consistent mass.',
    project: project('FV32', {
      units: SI,
      model: { kind: 'plane', materials: steel, ...taperedMembrane(64, 32) },
      analyses: modes(6),
    }),
    rows: ({ frequencies }) =>
      [44.623, 130.03, 162.7, 246.05, 379.9, 391.44].map((value, k) => [`Mode ${k + 1} (Hz)`, value, frequencies[k]]),
  },
];
