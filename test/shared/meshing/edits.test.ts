import { checkProject } from '@main/engine/checks/project';
import * as meshing from '@shared/meshing';
import { convertUnits } from '@shared/project/convert-units';
import { freeze, produce } from 'immer';
import { expect, test } from 'vitest';
import { motionOf, run } from '../../support/engine';
import { member } from '../../support/planes';
import { box, measure, meshed, region } from '../../support/regions';

const edge = (k) => ({ region: 'R1', edge: k });
const corner = (k) => ({ region: 'R1', corner: k });
const edited = (project, recipe): any => produce(project, (draft) => void recipe(draft));
const nodeOf = ({ model }, id) => model.nodes.find((node) => node.id === id);
const problemsIn = (project) => checkProject(project).map(({ message }) => message);

/** 4 by 6 with a window, on a held base, under 10 kN/m² on its left edge and 7 kN at its top right corner. */
const wall = edited(freeze(meshed(region(box(0, 0, 4, 6), 0.5, { holes: [box(1, 2, 2, 1)] })), true), (draft) => {
  meshing.setEdgeSupport(draft, edge(0), ['x', 'y']);
  meshing.setEdgeLoad(draft, edge(3), 'wind', { direction: 'x', value: 10 });
  meshing.setCornerLoad(draft, corner(2), 'wind', 'x', 7);
  const top = meshing.cornerNode(draft, corner(2));
  top.mass = { x: 3 };
  draft.outputs = [motionOf('top', top.id)];
});
const TOP = wall.outputs[0].node;

function expectSound(project, loadedLength) {
  const { reaction } = run(project, { type: 'static', cases: [{ case: 'wind' }] }).data.fields;
  expect(reaction.x.reduce((sum, force) => sum + (force || 0), 0)).toBeCloseTo(-(10 * 0.2 * loadedLength + 7), 7);
}
const held = ({ model }) => model.nodes.filter((node) => node.fix);

test.each([0.2, 1])('supports, loads, masses and outputs survive a change of size to %d', (size) => {
  const project = edited(wall, (draft) => meshing.changeRegion(draft, 'R1', { size }));
  expectSound(project, 6);
  expect(nodeOf(project, TOP)).toMatchObject({ x: 4, y: 6, mass: { x: 3 } });
  expect(held(project)).toEqual(project.model.nodes.filter(({ y }) => y === 0));
  expect(held(project)).toHaveLength(4 / size + 1);
});

test('they follow corners that move, whether by an edit or in the file', () => {
  const moved = edited(wall, (draft) => {
    meshing.moveCorner(draft, corner(3), [0, 8]);
    meshing.moveCorner(draft, corner(2), [5, 7]);
    meshing.moveCorner(draft, corner(1), [4, -1]);
  });
  const typed = edited(wall, (draft) => {
    draft.model.regions[0].outline = moved.model.regions[0].outline;
    meshing.remesh(draft);
  });
  for (const project of [moved, typed]) {
    expectSound(project, 8);
    expect(nodeOf(project, TOP)).toMatchObject({ x: 5, y: 7 });
    expect(held(project)).toEqual(project.model.nodes.filter(({ x, y }) => Math.abs(y + x / 4) < 1e-9));
  }
});

test('they survive a corner being inserted and removed', () => {
  const bent = edited(wall, (draft) => {
    meshing.insertCorner(draft, edge(3), [-4, 3]);
    meshing.insertCorner(draft, edge(0), [2, -1]);
  });
  expectSound(bent, 10);
  expect(bent.model.regions[0].supports.map((support) => support.edge)).toEqual([0, 1]);
  const straight = edited(bent, (draft) => [5, 1].forEach((k) => meshing.removeCorner(draft, corner(k))));
  expectSound(straight, 6);
  expect(straight.model.regions[0]).toEqual(wall.model.regions[0]);
});

test('freeing an edge leaves the support of a corner', () => {
  const project = edited(wall, (draft) => {
    meshing.setCornerSupport(draft, corner(3), ['x']);
    meshing.setEdgeSupport(draft, edge(0), []);
  });
  expect(held(project)).toMatchObject([{ x: 0, y: 6, fix: ['x'] }]);
});

const braced = edited(wall, (draft) => {
  draft.model.nodes.push({ id: 'in', x: 3.3, y: 4.4 }, { id: 'foot', x: 9, y: 0, fix: ['x', 'y'] });
  draft.model.elements.push(member('strut', 'in', 'foot', { type: 'truss' }));
  meshing.remesh(draft);
});

test('a member stays attached, and its node cannot be left outside', () => {
  const project = edited(braced, (draft) => meshing.changeRegion(draft, 'R1', { size: 0.9 }));
  expect(project.model.elements.filter(({ nodes }) => nodes.includes('in')).length).toBeGreaterThan(3);
  expectSound(project, 6);
  const cut = (draft) => meshing.changeRegion(draft, 'R1', { holes: [box(1, 2, 2, 1), box(3, 4, 0.6, 0.8)] });
  expect(() => edited(project, cut)).toThrow(/Node "in" would be left outside/);
});

test('the far end of a link stays out of the mesh', () => {
  const project = edited(wall, (draft) => {
    draft.model.nodes.unshift({ id: 'ground', x: 4, y: 6, fix: ['x', 'y'] });
    draft.model.elements.push({
      id: 'k',
      type: 'link',
      nodes: ['ground', TOP],
      dof: 'x',
      law: { type: 'elastic', k: 1 },
    });
    meshing.moveCorner(draft, corner(2), [5, 6]);
  });
  expect(project.model.elements.filter(({ nodes }) => nodes.includes('ground'))).toHaveLength(1);
});

test('an output of a triangle stays at its place', () => {
  const centreOf = (project) => {
    const { nodes } = project.model.elements.find(({ id }) => id === project.outputs[0].element);
    return ['x', 'y'].map((axis) => nodes.reduce((sum, id) => sum + nodeOf(project, id)[axis] / 3, 0));
  };
  const before = edited(wall, (draft) => (draft.outputs = [{ id: 's', element: 'R1:90', quantity: 'von-mises' }]));
  const [from, to] = [before, edited(before, (draft) => meshing.changeRegion(draft, 'R1', { size: 0.1 }))].map(
    centreOf,
  );
  expect(Math.hypot(to[0] - from[0], to[1] - from[1])).toBeLessThan(0.1);
});

test('removing a region leaves the members and the neighbours whole', () => {
  const project = edited(braced, (draft) => {
    meshing.addRegion(draft, region(box(4, 0, 2, 2), 1));
    meshing.removeRegion(draft, 'R1');
    meshing.remesh(draft);
  });
  expect(measure(project).area).toBeCloseTo(4, 9);
  expect(project.model.nodes.filter(({ x }) => x === 4)).toHaveLength(3);
  expect(held(project).map(({ id }) => id)).toEqual(['foot']);
  expect([project.loadCases[0].loads, project.outputs, problemsIn(project)]).toEqual([[], [], []]);
});

test('a region converts with the units, and is still meshed', () => {
  const project: any = convertUnits(wall, { force: 'kip', length: 'ft' });
  expect(project.model.regions[0]).toMatchObject({
    size: expect.closeTo(0.5 / 0.3048, 9),
    thickness: expect.closeTo(0.2 / 0.3048, 9),
  });
  expect(problemsIn(project)).toEqual([]);
  expect(measure(edited(project, meshing.remesh)).area).toBeCloseTo(22 / 0.3048 ** 2, 6);
});

test.each<[(model) => unknown, RegExp]>([
  [({ regions }) => (regions[0].size = 0.3), /changed since it was meshed/],
  [({ regions }) => (regions[0].thickness = 0.3), /another material, thickness or state/],
  [({ elements }) => elements.pop(), /no longer fill it/],
  [({ nodes }) => delete nodes.find((node) => node.fix).fix, /lacks the support of its edge/],
])('a mesh that is not its region’s does not run until it is made again: case %#', (spoil, message) => {
  const spoilt = edited(wall, (draft) => spoil(draft.model));
  expect(problemsIn(spoilt)).toEqual([expect.stringMatching(message)]);
  expect(problemsIn(edited(spoilt, meshing.remesh))).toEqual([]);
});
