import { addRegion, cornerNode, meshSummary, remesh, setCornerSupport, setEdgeLoad } from '@shared/meshing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../support/engine';
import { box, emptyPlane, measure, meshed, region } from '../../support/regions';
import { STEEL } from '../../support/planes';

const next = (ring, k) => ring[(k + 1) % ring.length];
const areaOf = (ring) =>
  Math.abs(ring.reduce((sum, [x, y], k) => sum + x * next(ring, k)[1] - y * next(ring, k)[0], 0)) / 2;
const lengthOf = (ring) =>
  ring.reduce((sum, [x, y], k) => sum + Math.hypot(next(ring, k)[0] - x, next(ring, k)[1] - y), 0);
const sharpest = (ring) =>
  Math.min(
    ...ring.map((a, k) => {
      const [b, c] = [next(ring, k), next(ring, k + 1)];
      const turn = Math.atan2(a[1] - b[1], a[0] - b[0]) - Math.atan2(c[1] - b[1], c[0] - b[0]);
      return (Math.acos(Math.cos(turn)) * 180) / Math.PI;
    }),
  );

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
/** Star-shaped about the origin, so never self-crossing. */
const star = (least, most) =>
  fc
    .array(fc.tuple(between(least, most), between(0, 0.9)), { minLength: 6, maxLength: 14 })
    .map((rays) =>
      rays.map(([radius, shift], k) =>
        [Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * (k + shift)) / rays.length)),
      ),
    );

test('any outline with a hole is filled by conforming triangles of good shape and of the size asked for', () => {
  fc.assert(
    fc.property(star(3, 9), star(0.4, 1.5), between(0.4, 2), fc.boolean(), (outline, hole, size, isReversed) => {
      const mesh = measure(meshed(region(isReversed ? outline.toReversed() : outline, size, { holes: [hole] })));
      expect(mesh.area).toBeCloseTo(areaOf(outline) - areaOf(hole), 8);
      expect(mesh.boundary).toBeCloseTo(lengthOf(outline) + lengthOf(hole), 8);
      expect(mesh.isOriented).toBe(true);
      expect(mesh.longest).toBeLessThanOrEqual(1.5 * size + 1e-9);
      const corner = Math.min(sharpest(outline), sharpest(hole));
      expect(mesh.leastAngle).toBeGreaterThan(corner >= 35 ? 25 : corner / 2);
    }),
    { seed: 6, numRuns: 200 },
  );
});

test('neighbours of any sizes share their edge, even where a corner of one lies on an edge of the other', () => {
  fc.assert(
    fc.property(between(0.2, 2), between(0.2, 2), between(0.1, 3.9), between(0, 3), (left, right, rise, angle) => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const turned = (ring) => ring.map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]);
      const mesh = measure(meshed(region(turned(box(0, 0, 3, 4)), left), region(turned(box(3, rise, 2, 5)), right)));
      expect(mesh.area).toBeCloseTo(22, 8);
      expect(mesh.boundary).toBeCloseTo(28 - 2 * (4 - rise), 8);
      expect(mesh.leastAngle).toBeGreaterThan(25);
    }),
    { seed: 7, numRuns: 60 },
  );
});

test('a region can fill the hole of another', () => {
  const hole = box(1, 1, 1, 1);
  const mesh = measure(meshed(region(box(0, 0, 4, 3), 0.7, { holes: [hole] }), region(hole, 0.1)));
  expect([mesh.area, mesh.boundary]).toEqual([expect.closeTo(12, 9), expect.closeTo(14, 9)]);
});

test('the mean side is the size, and meshing again changes nothing', () => {
  const project = meshed(region(box(0, 0, 10, 6), 0.25));
  expect(Math.abs(measure(project).meanSide / 0.25 - 1)).toBeLessThan(0.05);
  expect(meshSummary(project.model, 'R1').leastAngle).toBeCloseTo(measure(project).leastAngle, 6);
  const before = structuredClone(project);
  remesh(project);
  expect(project).toEqual(before);
});

test('the side of a neighbouring quad gets no hanging node', () => {
  const nodes = box(-1, 0, 1, 1).map(([x, y], k) => ({ id: 'abcd'[k], x, y }));
  const project = emptyPlane({
    nodes,
    elements: [{ id: 'q', type: 'quad', nodes: [...'abcd'], material: 'steel', thickness: 1 }],
  });
  addRegion(project, region(box(0, 0, 2, 1), 0.3));
  expect(measure(project)).toMatchObject({ area: expect.closeTo(3, 9), boundary: expect.closeTo(8, 9) });
});

test('two regions pass the patch test under an even pressure', () => {
  const project = meshed(
    region(
      [
        [0, 0],
        [4, 0],
        [3, 3],
        [-1, 2],
      ],
      0.5,
    ),
    region(
      [
        [4, 0],
        [6, 2],
        [3, 3],
      ],
      0.3,
    ),
  );
  for (const [id, edges] of Object.entries({ R1: [0, 2, 3], R2: [0, 1] }))
    for (const edge of edges) setEdgeLoad(project, { region: id, edge }, 'p', { direction: 'pressure', value: 900 });
  setCornerSupport(project, { region: 'R1', corner: 0 }, ['x', 'y']);
  setCornerSupport(project, { region: 'R1', corner: 1 }, ['y']);
  project.model.regions[0].size = 0.37;
  remesh(project);
  const { x, y } = run(project, { type: 'static', cases: [{ case: 'p' }] }).data.fields.displacement;
  const strain = (-900 * (1 - STEEL.nu)) / STEEL.E;
  project.model.nodes.forEach((node, k) => {
    expect([x[k] / strain, y[k] / strain]).toEqual([expect.closeTo(node.x, 8), expect.closeTo(node.y, 8)]);
  });
  expect(cornerNode(project, { region: 'R2', corner: 0 }).fix).toEqual(['y']);
});

describe('refuses', () => {
  const square = box(0, 0, 4, 4);
  test.each([
    [
      [
        region(
          [
            [0, 0],
            [4, 4],
            [4, 0],
            [0, 4],
          ],
          1,
        ),
      ],
      /outline crosses or touches itself/,
    ],
    [
      [
        region(
          [
            [0, 0],
            [4, 0],
          ],
          1,
        ),
      ],
      /has 2 corners/,
    ],
    [
      [
        region(
          [
            [0, 0],
            [4, 0],
            [2, 0],
          ],
          1,
        ),
      ],
      /doubles back/,
    ],
    [[region([...square, [0, 0]], 1)], /corner \(0, 0\) twice/],
    [[region(square, 1, { holes: [box(5, 5, 1, 1)] })], /hole 1 lies outside/],
    [[region(square, 1, { holes: [box(1, 0, 1, 2)] })], /hole 1 touches or crosses the outline.*notch/],
    [[region(square, 1, { holes: [box(1, 1, 2, 2), box(1.5, 1.5, 1, 1)] })], /hole 2 touches or overlaps hole 1/],
    [[region(square, 0)], /must be greater than zero/],
    [[region(square, 0.001)], /about 3.7e\+7 triangles.*size of 0.022 or more/],
    [[region(square, 1, { supports: [{ edge: 4, fix: ['x'] }] })], /edge that it does not have/],
    [[region(square, 1), region(box(3, 3, 4, 4), 1)], /"R2": it overlaps region "R1"/],
    [[region(square, 1), region(box(1, 1, 1, 1), 1)], /"R2": it overlaps region "R1"/],
    [[region(square, 1), region(box(2, 0, 4, 4), 1)], /"R2": it overlaps region "R1"/],
  ])('case %#', (regions, message) => expect(() => meshed(...regions)).toThrow(message));
});
