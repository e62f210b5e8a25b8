import { geometryOf } from '@shared/presentation/drawing/geometry';
import { readPoint } from '@renderer/editor/coordinates';
import { itemsIn, meshSideAt } from '@renderer/editor/picking';
import { snapped } from '@renderer/editor/snapping';
import { meshedRectangle } from '@shared/project/generators';
import { expect, test } from 'vitest';

const rafter: any = {
  kind: 'plane',
  nodes: [
    { id: 'a', x: 0.1, y: 0 },
    { id: 'b', x: 8.1, y: 4 },
  ],
  elements: [{ id: 'ab', type: 'beam', nodes: ['a', 'b'], material: 'm', section: 's' }],
};
const read = (text) => readPoint(text, { x: 1, y: 2 }, { force: 'kN', length: 'm' });

test.each([
  ['6, 3.5', 6, 3.5],
  ['6,3.5', 6, 3.5],
  ['-6 3', -6, 3],
  ['1,5; 2,5', 1.5, 2.5],
  ['10 ft, 500 mm', 3.048, 0.5],
  ['@0, -3', 1, -1],
  ['@2<90', 1, 4],
  ['@ 2 m<180°', -1, 2],
])('%s is a point', async (text, x, y) => expect(await read(text)).toEqual({ x, y }));

test.each(['6', '1,5,2', '3 kN, 2', '@'])('%s is refused', async (text) => {
  expect(await read(text)).toEqual({ problem: expect.any(String) });
});

test('the cursor goes to a node, a midpoint, a member or the grid, in that order', () => {
  const snap = (x, y, more = {}) =>
    snapped(geometryOf(rafter), { x, y }, { zoom: 50, grid: 1, objects: true, ...more });
  expect(snap(0.02, 0)).toEqual({ x: 0.1, y: 0, kind: 'node', node: 'a' });
  expect(snap(4, 2)).toEqual({ x: 4.1, y: 2, kind: 'midpoint' });
  expect(snap(2.1, 1.1)).toEqual({ x: 2, y: 0.95, kind: 'member' });
  expect(snap(2.1, 2.9)).toEqual({ x: 2, y: 3, kind: 'grid' });
  expect(snap(0.02, 0, { objects: false })).toEqual({ x: 0, y: 0, kind: 'grid' });
  expect(snap(6.9, 3.3, { squareTo: { x: 6.5, y: -2 } })).toEqual({ x: 6.5, y: 3.2, kind: 'member' });
});

test('a box takes what is inside it, or also what crosses it', () => {
  const box = { left: 3, right: 5, bottom: 1, top: 3 };
  expect(itemsIn(geometryOf(rafter), box).elements).toEqual([]);
  expect(itemsIn(geometryOf(rafter), box, true).elements).toEqual(['ab']);
  expect(itemsIn(geometryOf(rafter), { ...box, bottom: 2.6 }, true).elements).toEqual([]);
});

test('a click on the edge of a mesh finds its whole straight side', () => {
  const model = meshedRectangle({
    width: 2,
    height: 3,
    columns: 2,
    rows: 3,
    thickness: 1,
    material: { id: 'm', E: 1 },
  });
  const side = meshSideAt(geometryOf(model), { x: 0.05, y: 1.5 }, 0.1)!.map((node) => model.nodes[node]);
  expect(side.map(({ x, y }) => [x, y])).toEqual([3, 2, 1, 0].map((y) => [0, y]));
});
