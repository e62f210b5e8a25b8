import { geometryOf } from '@shared/presentation/drawing/geometry';
import { itemAt } from '@renderer/drawing/hit-test';
import { outlinesOf } from '@shared/presentation/drawing/outlines';
import { automaticScale, displacedShape, memberLine } from '@shared/presentation/drawing/shape';
import { fitted, toModel, zoomed } from '@shared/presentation/drawing/view';
import { meshedRectangle } from '@shared/project/generators';
import { expect, test } from 'vitest';

const beam = (releases?): any => ({
  kind: 'plane',
  nodes: [
    { id: 'a', x: 0, y: 0 },
    { id: 'b', x: 4, y: 0 },
  ],
  elements: [
    { id: 'ab', type: 'beam', nodes: ['a', 'b'], releases },
    { id: 'lost', type: 'beam', nodes: ['a', 'missing'] },
  ],
});
const field = (y, rz) => ({ x: new Float64Array(2), y: Float64Array.from(y), rz: Float64Array.from(rz) });
function midspan(model, displacement) {
  const geometry = geometryOf(model);
  return memberLine(geometry, displacedShape(geometry, displacement, 1), 0, 2)[1].y;
}

test('a cantilever under a tip load is drawn at 5/16 of its tip deflection at midspan', () => {
  expect(midspan(beam(), field([0, 1], [0, 3 / 8]))).toBeCloseTo(5 / 16, 12);
  expect(midspan(beam(['j']), field([0, 1], [0, 99]))).toBeCloseTo(5 / 16, 12);
  expect(midspan(beam(['i', 'j']), field([0, 1], [NaN, NaN]))).toBeCloseTo(1 / 2, 12);
});

test('the automatic scale sees a beam that bows between still nodes', () => {
  // Equal and opposite end rotations θ lift midspan by θL/4.
  expect(automaticScale(beam(), field([0, 0], [0.01, -0.01]))).toBeCloseTo((0.08 * 4) / 0.01, 9);
  expect(automaticScale(beam(), field([0, 0], [0, 0]))).toBe(1);
});

test('zooming holds the point under the pointer', () => {
  const view = fitted({ left: 0, right: 4, bottom: 0, top: 0 }, { width: 500, height: 300 }, 50);
  expect(toModel(zoomed(view, 3, { x: 450, y: 150 }), { x: 450, y: 150 })).toEqual({ x: 4, y: 0 });
});

test('a mesh is outlined round its opening, where a click finds nothing', () => {
  const openings = [{ x: 1, y: 1, width: 1, height: 1 }];
  const sizes = { width: 3, height: 3, columns: 3, rows: 3, thickness: 1, openings };
  const geometry = geometryOf(meshedRectangle({ ...sizes, material: { id: 'm', E: 1 } }));
  expect(
    outlinesOf(geometry)
      .get('m')!
      .map((loop) => loop.length),
  ).toEqual([12, 4]);
  const at = (x, y) => itemAt(geometry, geometry, { zoom: 100, x: 0, y: 300 }, { x, y });
  expect(at(103, 298)).toEqual({ kind: 'node', id: '2', index: 1 });
  expect(at(250, 150)).toEqual({ kind: 'element', id: '5', index: 4 });
  expect(at(150, 150)).toBeUndefined();
});
