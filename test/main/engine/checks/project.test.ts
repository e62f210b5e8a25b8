import { expect, test } from 'vitest';
import { checkProject } from '@main/engine/checks/project';
import { building, ground, history, motionOf, projectOf, shaking, storey } from '../../../support/engine';

const sound = { model: building(storey(1, 100), storey(1, 100)), signals: [shaking()] };
const analysis = (more) => ({
  analyses: [{ id: 'run', ...history('average-acceleration', 0.01, { excitations: [ground()] }), ...more }],
});
const matrices = (more) => ({
  model: {
    kind: 'matrices',
    mass: [
      [1, 0],
      [0, 1],
    ],
    stiffness: [
      [2, -1],
      [-1, 1],
    ],
    ...more,
  },
});

test.each([
  [{ model: building() }, 'model.storeys', /no storeys/],
  [
    { model: building(storey(1, 9), storey(-1, 9)) },
    'model.storeys.1.mass',
    /^Storey 2: the mass is -1, but it must be greater than zero/,
  ],
  [{ model: building(storey(1, -9)) }, 'model.storeys.0.law.k', /stiffness k is -9/],
  [
    matrices({
      stiffness: [
        [2, -1],
        [-1.5, 1],
      ],
    }),
    'model.stiffness.1.0',
    /not symmetric: row 2, column 1 is -1.5/,
  ],
  [
    matrices({
      stiffness: [
        [1, -2],
        [-2, 1],
      ],
    }),
    'model.stiffness',
    /unstable/,
  ],
  [matrices({ stiffness: [[1]] }), 'model.stiffness', /1 row, but the mass matrix has 2/],
  [
    matrices({
      mass: [
        [1, 1],
        [1, 1],
      ],
    }),
    'model.mass',
    /not positive definite/,
  ],
  [matrices({ mass: [[1, 0], [0]] }), 'model.mass.1', /row 2 has 1 entry/],
  [
    matrices({
      mass: [
        [0, 0],
        [0, 0],
      ],
    }),
    'model.mass',
    /no mass/,
  ],
  [matrices({ influence: [1] }), 'model.influence', /each of the 2 rows/],
  [{ damping: { type: 'modal' } }, 'damping.ratio', /either "ratio" or "ratios"/],
  [
    { damping: { type: 'rayleigh', modes: [1, 3], ratios: [0.05, 0.05] } },
    'damping.modes.1',
    /mode 3, but the model has 2 modes/,
  ],
  [{ damping: { type: 'rayleigh', modes: [1, 2], mass: 1 } }, 'damping', /or else the coefficients/],
  [
    { outputs: [motionOf('roof', 3)] },
    'outputs.0.node',
    /^Output "roof": there is no node "3". The floors are "1" to "2"/,
  ],
  [{ outputs: [motionOf('u', 1), motionOf('u', 2)] }, 'outputs.1.id', /used twice/],
  [analysis({ dt: 0 }), 'analyses.0.dt', /^Analysis "run": the time step/],
  [analysis({ excitations: [ground('quak')] }), 'analyses.0.excitations.0.signal', /no signal "quak".*"quake"/],
  [analysis({ excitations: [ground('quake', { direction: 'y' })] }), 'analyses.0.excitations.0.direction', /Use "x"/],
  [analysis({ excitations: [] }), 'analyses.0.excitations', /nothing sets the model in motion/],
  [
    analysis({ excitations: [], initial: [{ node: '1', dof: 'x', velocity: 1 }] }),
    'analyses.0.duration',
    /needs a duration/,
  ],
  [analysis({ method: { name: 'hht', alpha: 0.9 } }), 'analyses.0.method.alpha', /OpenSees/],
  [analysis({ method: { name: 'newmark', beta: 0.25, gamma: 0.4 } }), 'analyses.0.method.gamma', /no step is stable/],
])('case %# names the field and the cause', (change, path, message) => {
  const problems = checkProject(projectOf({ ...sound, ...change }));
  expect(problems.map((problem) => [problem.path.join('.'), problem.message])).toEqual([
    [path, expect.stringMatching(message)],
  ]);
});

test('a fault in one analysis does not block another', () => {
  const project = projectOf({
    ...sound,
    analyses: [...analysis({ dt: -1 }).analyses, { id: 'modes', type: 'modal', modes: 2 }],
  });
  expect(checkProject(project)).toHaveLength(1);
  expect(checkProject(project, [project.analyses[1]])).toEqual([]);
});
