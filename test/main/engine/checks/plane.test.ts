import { expect, test } from 'vitest';
import { checkProject } from '@main/engine/checks/project';
import { attempt, motionOf, projectOf } from '../../../support/engine';
import { PINNED, STEEL, beamLine, forceIn, frame, mappedMesh, member, wall } from '../../../support/planes';

const withLoad = (load) => (project) => (project.loadCases = [{ id: 'case', loads: [load] }]);

test.each([
  [({ model }) => model.elements.push(member('b', '0,1', 'n77')), /^Element "b": there is no node "n77"/],
  [
    ({ model }) => (model.elements[0].material = 'stele'),
    /^Element "1": there is no material "stele". Choose from "steel"/,
  ],
  [({ model }) => model.elements.push(member('b', '0,1', '0,1')), /^Element "b": it has zero length/],
  [({ model }) => Object.assign(model.nodes[5], { x: 2, y: 12 }), /^Element "2": it is concave at node "1,2"/],
  [({ model }) => Object.assign(model.nodes[5], { x: 5, y: 15 }), /^Element "2": it is degenerate.*"1,2"/],
  [({ model }) => (model.elements[0].nodes = ['0,0', '1,0', '0,1', '1,1']), /^Element "1": it is twisted/],
  [({ model }) => model.nodes.push({ id: 'stray', x: 1, y: 1 }), /^Node "stray": nothing is attached/],
  [({ model }) => (model.materials = [{ ...STEEL, density: 0 }]), /^Analysis "modes": the model has no mass/],
  [({ model }) => (model.materials = [{ ...STEEL, nu: 0.7 }]), /^Material "steel": Poisson's ratio nu is 0.7/],
  [({ model }) => (model.nodes[5].mass = { rz: 1 }), /^Node "1,2": it has mass in rz/],
  [
    ({ model }) =>
      (model.ties = [
        ['0,1', '1,1'],
        ['1,1', '1,2'],
        ['1,2', '0,1'],
      ].map((nodes) => ({ nodes, dofs: ['x'] }))),
    /^Tie 3: it closes a cycle in x: "1,2" → "0,1" → "1,1" → "1,2"/,
  ],
  [({ model }) => (model.levels = [0, 13]), /level 2, y = 13, has no node on it/],
  [(project) => (project.outputs = [forceIn(1, 'moment-i')]), /is a quad, which has no "moment-i"/],
  [(project) => (project.outputs = [motionOf('R', '0,1', 'reaction')]), /has no support in x/],
  [(project) => (project.outputs = [motionOf('turn', '0,1', 'displacement', 'rz')]), /has no rz/],
  [
    withLoad({ type: 'traction', nodes: ['0,1', '1,1'], direction: 'x', value: 1 }),
    /^Load case "case", load 1: .* lies inside the mesh/,
  ],
  [withLoad({ type: 'traction', nodes: ['0,0', '0,2'], direction: 'x', value: 1 }), /is not an edge/],
  [withLoad({ type: 'distributed', element: '1', direction: 'x', value: 1 }), /only a beam/],
])('bad model %# is explained by item', (spoil, message) => {
  const project: any = { model: wall(1, 2), analyses: [{ id: 'modes', type: 'modal', modes: 1 }] };
  spoil(project);
  expect(checkProject(projectOf(project)).map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
});

test('one slip in a large mesh gives a short list', () => {
  const problems = checkProject(projectOf({ model: wall(20, 20, { materials: [] }) }));
  expect(problems).toHaveLength(51);
  expect(problems[50].message).toMatch(/^350 more problems/);
});

const swaying = frame(1, 1, [6, 3]);
swaying.elements = swaying.elements.map((element) => ({ ...element, releases: ['i', 'j'] }));

test.each([
  ['a pinned portal', swaying, /node "1\.[01]" in x/],
  ['a beam on one pin', beamLine(6, 30, [PINNED, []]), /node "\d+" in (y|rz)/],
  [
    'a large mesh on one pin',
    mappedMesh('quad', 70, 70, (x, y) => ({ x, y, fix: x + y === 0 ? PINNED : [] })),
    /node ".*" in [xy]/,
  ],
])('%s is a mechanism, named by node and dof', (_, model, place) => {
  const { error } = attempt(
    { model },
    { type: 'static', loads: [{ node: model.nodes.at(-1).id, dof: 'y', value: 1 }] },
  );
  expect(error).toMatch(/mechanism/);
  expect(error).toMatch(place);
});
