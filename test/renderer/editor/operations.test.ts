import { checkProject } from '@main/engine/checks/project';
import { copyItems, inRow, mirrored } from '@renderer/editor/operations/copy';
import { drawLink, drawMember, nodeAt } from '@renderer/editor/operations/draw';
import { moveItems } from '@renderer/editor/operations/move';
import { placeLoads, placeOnEnds, placeOnNodes } from '@renderer/editor/operations/place';
import { rectangle } from '@renderer/editor/operations/points';
import { drawHole, drawRegion, joinToMeshes, supportEdges } from '@renderer/editor/operations/regions';
import { removeItems } from '@renderer/editor/operations/remove';
import { NOTHING, Sketch } from '@renderer/editor/operations/sketch';
import { divideBeams } from '@renderer/editor/operations/split';
import { waterOn } from '@renderer/editor/operations/water';
import { regionEdges } from '@renderer/editor/regions';
import { freeze } from 'immer';
import { describe, expect, test } from 'vitest';
import { projectOf, run } from '../../support/engine';

const BEAM = { type: 'beam', material: 'steel', section: 'bar' } as const;
const FIXED = ['x', 'y', 'rz'];
const HINGE = { type: 'bilinear', k: 1e6, fy: 100 };
const at = (x, y) => ({ x, y });
const items = (chosen) => ({ ...NOTHING, ...chosen });

/** Frozen, so that an operation that writes into its input throws. EI = 2·10⁴ and EA = 2·10⁶. */
function sketchOf(nodes = [], elements = [], more = {}): any {
  const properties = { materials: [{ id: 'steel', E: 2e8 }], sections: [{ id: 'bar', A: 0.01, I: 1e-4 }] };
  return new Sketch(freeze(projectOf({ model: { kind: 'plane', ...properties, nodes, elements }, ...more }), true));
}

function portal(more = {}) {
  const nodes = [
    { id: 'a', x: 0, y: 0, fix: FIXED },
    { id: 'b', x: 0, y: 4, mass: { x: 5 } },
    { id: 'c', x: 6, y: 4, mass: { x: 7 } },
    { id: 'd', x: 6, y: 0, fix: FIXED },
  ];
  const elements = ['ab', 'bc', 'cd'].map((id) => ({ id, nodes: [...id], ...BEAM }));
  return sketchOf(nodes, elements, more);
}

const nodeOn = (sketch, x, y) => sketch.model.nodes.find((node) => node.x === x && node.y === y);
const ends = (sketch) => sketch.model.elements.map(({ nodes }) => nodes.join('-'));
const caseOf = (...loads) => ({ loadCases: [{ id: 'case', loads }] });

function solved(sketch, probes) {
  const outputs = probes.map((probe, k) => ({ id: String(k), ...probe }));
  const result = run({ ...sketch.project, outputs }, { type: 'static', cases: [{ case: 'case' }] });
  return outputs.map(({ id }) => result.outputs[id].value);
}

describe('drawing', () => {
  test('members share the nodes they meet at, and split what they end on or pass over', () => {
    const sketch = portal();
    drawMember(sketch, at(3, 0), at(3, 4), BEAM);
    expect(ends(sketch)).toEqual(['a-b', 'b-2', '2-c', 'c-d', '1-2']);
    expect(drawMember(sketch, at(0, 0), at(6, 1e-9), BEAM)).toHaveLength(2);
    expect(ends(sketch).slice(5)).toEqual(['a-1', '1-d']);
  });

  test('a member is never doubled, and braces that cross are not joined', () => {
    const sketch = portal();
    drawMember(sketch, at(9, 4), at(0, 4), BEAM);
    drawMember(sketch, at(0, 0), at(6, 4), { ...BEAM, type: 'truss' });
    drawMember(sketch, at(6, 0), at(0, 4), { ...BEAM, type: 'truss' });
    expect(ends(sketch)).toEqual(['a-b', 'b-c', 'c-d', '1-c', 'a-c', 'd-b']);
  });

  test('a link from a node to itself goes to the ground', () => {
    const sketch = portal();
    drawLink(sketch, at(0, 4), at(0, 4), { dof: 'x', law: { type: 'elastic', k: 5 } });
    expect(sketch.model.nodes.at(-1)).toEqual({ id: '1', x: 0, y: 4, fix: FIXED });
    expect(checkProject(sketch.project)).toEqual([]);
  });

  test('the pieces of a yielding truss are as stiff and as strong as the whole', () => {
    const law = { type: 'bilinear', k: 300, fy: 9 };
    const nodes = [
      { id: 'a', ...at(0, 0) },
      { id: 'b', ...at(4, 0) },
    ];
    const sketch = sketchOf(nodes, [{ id: 't', nodes: ['a', 'b'], ...BEAM, type: 'truss', law }]);
    nodeAt(sketch, at(1, 0));
    expect(sketch.model.elements.map((each) => each.law)).toEqual([1200, 400].map((k) => ({ ...law, k })));
  });
});

describe('dividing', () => {
  test('a propped cantilever under a triangular load keeps its reactions: 2wL/5, wL/10 and wL²/15', () => {
    const nodes = [
      { id: 'a', x: 0, y: 0, fix: FIXED },
      { id: 'b', x: 5, y: 0, fix: FIXED },
    ];
    const load = { type: 'distributed', element: 'ab', direction: 'y', value: -12, endValue: 0 };
    const sketch = sketchOf(nodes, [{ id: 'ab', nodes: ['a', 'b'], ...BEAM, releases: ['j'] }], caseOf(load));
    divideBeams(sketch, ['ab'], 3);
    expect(sketch.model.elements.map(({ releases }) => releases)).toEqual([undefined, undefined, ['j']]);
    const reactions = ['a y', 'b y', 'a rz'].map((each) => each.split(' '));
    const values = solved(
      sketch,
      reactions.map(([node, dof]) => ({ node, dof, quantity: 'reaction' })),
    );
    expect(values).toEqual([24, 6, 20].map((value) => expect.closeTo(value, 8)));
  });

  test('hinges and outputs stay at their ends', () => {
    const outputs = ['moment-i', 'hinge-rotation-j'].map((quantity) => ({ id: quantity, element: 'bc', quantity }));
    const sketch = portal({ outputs });
    sketch.mapElements((each) => (each.id === 'bc' ? { ...each, hinges: { i: HINGE, j: HINGE } } : each));
    const pieces = divideBeams(sketch, ['bc'], 3);
    expect(sketch.model.elements.slice(1, 4).map(({ hinges }) => hinges)).toEqual([
      { i: HINGE },
      undefined,
      { j: HINGE },
    ]);
    expect(sketch.project.outputs.map(({ element }) => element)).toEqual([pieces[0], pieces[2]]);
    expect(checkProject(sketch.project)).toEqual([]);
  });
});

describe('copying', () => {
  test('an array of bays shares its columns, and a storey leaves its supports behind', () => {
    const sketch = portal(caseOf({ type: 'distributed', element: 'bc', direction: 'y', value: -3 }));
    copyItems(sketch, items({ elements: ['ab', 'bc', 'cd'] }), inRow(at(6, 0), 2));
    expect([sketch.model.nodes.length, sketch.model.elements.length]).toEqual([8, 7]);
    copyItems(sketch, items({ elements: sketch.model.elements.map(({ id }) => id) }), inRow(at(0, 4), 1));
    expect(sketch.model.nodes.filter(({ fix }) => fix).map(({ y }) => y)).toEqual([0, 0, 0, 0]);
    expect([0, 6, 12, 18].map((x) => nodeOn(sketch, x, 8).mass.x)).toEqual([5, 7, 7, 7]);
    expect(solved(sketch, [{ quantity: 'base-shear', direction: 'y' }]).map(Math.abs)).toEqual([
      expect.closeTo(3 * 18 * 2, 8),
    ]);
  });

  test.each(['x', 'y'] as const)('a mirror image in %s responds as the mirror image', (flips) => {
    const nodes = [
      { id: 'a', x: 1, y: 1, fix: FIXED },
      { id: 'b', x: 2, y: 4 },
      { id: 'c', x: 6, y: 5, fix: FIXED },
    ];
    const elements = [
      { id: 'ab', nodes: ['a', 'b'], ...BEAM, hinges: { i: HINGE } },
      { id: 'bc', nodes: ['b', 'c'], ...BEAM, releases: ['j'] },
      { id: 'spring', type: 'link', nodes: ['a', 'b'], dof: flips, law: { type: 'elastic', k: 900 } },
    ];
    const spread = ['x', 'y', 'axial', 'transverse'].map((direction, k) => ({
      type: 'distributed',
      element: 'bc',
      direction,
      value: k + 1,
      endValue: 7 - 3 * k,
    }));
    const nodal = FIXED.map((dof, k) => ({ type: 'nodal', node: 'b', dof, value: 5 + k }));
    const sketch = sketchOf(nodes, elements, caseOf(...spread, ...nodal));
    const made = copyItems(sketch, items({ elements: ['ab', 'bc', 'spring'] }), [mirrored(flips, 0)]);
    const image = flips === 'x' ? nodeOn(sketch, -2, 4) : nodeOn(sketch, 2, -4);
    const probes = (node, element) => [
      ...FIXED.map((dof) => ({ node, dof, quantity: 'displacement' })),
      { element, quantity: 'deformation' },
    ];
    const [own, other] = [solved(sketch, probes('b', 'spring')), solved(sketch, probes(image.id, made.elements[2]))];
    const signs = flips === 'x' ? [-1, 1, -1, 1] : [1, -1, -1, 1];
    expect(other.map((value, k) => value / own[k])).toEqual(signs.map((sign) => expect.closeTo(sign, 8)));
  });

  test('a member on the mirror is not doubled, and nor is its load', () => {
    const sketch = portal(caseOf({ type: 'distributed', element: 'cd', direction: 'y', value: -3 }));
    copyItems(sketch, items({ elements: ['ab', 'bc', 'cd'] }), [mirrored('x', 6)]);
    expect([sketch.model.elements.length, sketch.project.loadCases[0].loads.length]).toEqual([5, 1]);
  });
});

describe('moving and deleting', () => {
  test('a node dropped on another merges with it, and references follow', () => {
    const outputs = [{ id: 'sway', node: 'b', dof: 'x', quantity: 'displacement' }];
    const sketch = portal({ outputs, ...caseOf({ type: 'nodal', node: 'b', dof: 'x', value: 1 }) });
    expect(moveItems(sketch, items({ nodes: ['b'] }), at(6, 0)).nodes).toEqual(['c']);
    expect(ends(sketch)).toEqual(['a-c', 'c-d']);
    expect(nodeOn(sketch, 6, 4).mass).toEqual({ x: 12 });
    expect([sketch.project.outputs[0].node, sketch.project.loadCases[0].loads[0].node]).toEqual(['c', 'c']);
  });

  test('the two ends of a link, and members that were side by side, stay apart', () => {
    const sketch = portal();
    sketch.set('elements', [...sketch.model.elements, { id: 'twin', nodes: ['b', 'c'], ...BEAM }]);
    drawLink(sketch, at(0, 4), at(1, 5), { dof: 'x', law: { type: 'elastic', k: 5 } });
    moveItems(sketch, items({ nodes: ['b'] }), at(1, 1));
    expect([sketch.model.nodes.length, sketch.model.elements.length]).toEqual([5, 5]);
  });

  test('what an analysis still names is flagged, and its id is not used again', () => {
    const sketch = portal();
    drawMember(sketch, at(6, 4), at(8, 4), BEAM);
    const load = { node: '1', dof: 'y', value: 1 };
    const next: any = new Sketch({
      ...sketch.project,
      ...caseOf({ type: 'nodal', ...load }),
      outputs: [{ id: 'tip', node: '1', dof: 'y', quantity: 'displacement' }],
      analyses: [{ id: 'push', type: 'static', loads: [load] }],
    });
    removeItems(next, items({ elements: ['1'] }));
    expect([next.model.nodes.length, next.project.outputs, next.project.loadCases[0].loads]).toEqual([4, [], []]);
    const last: any = new Sketch(next.project);
    drawMember(last, at(0, 4), at(-2, 4), BEAM);
    expect(checkProject(last.project).map(({ message }) => message)).toEqual([
      expect.stringMatching(/push.*no node "1"/),
    ]);
  });
});

test('a symbol replaces its like, and placed twice is gone', () => {
  const sketch = portal();
  const load = { type: 'nodal', node: 'b', dof: 'x', value: 1 } as const;
  placeLoads(sketch, -1, [load]);
  placeLoads(sketch, 0, [{ ...load, value: 2 }]);
  expect(sketch.project.loadCases[0].loads).toEqual([{ ...load, value: 2 }]);
  placeLoads(sketch, 0, [{ ...load, value: 2 }]);
  placeOnNodes(sketch, ['a'], 'fix', ['x', 'y', 'rz']);
  expect([sketch.project.loadCases[0].loads, sketch.model.nodes[0]]).toEqual([[], { id: 'a', x: 0, y: 0 }]);
  placeOnEnds(sketch, [{ element: 'bc', end: 'j' }], { type: 'release' });
  placeOnEnds(sketch, [{ element: 'bc', end: 'j' }], { type: 'plastic', moment: 80 });
  // 100 × 6EI/L
  expect(sketch.model.elements[1]).toEqual({
    id: 'bc',
    nodes: ['b', 'c'],
    ...BEAM,
    hinges: { j: { type: 'bilinear', k: 2e6, fy: 80, hardening: 2e-4 } },
  });
});

describe('regions', () => {
  function wall() {
    const sketch = sketchOf();
    drawRegion(sketch, rectangle(at(0, 0), at(4, 6)), { material: 'steel', thickness: 0.2, size: 1 });
    drawHole(sketch, rectangle(at(1, 2), at(2, 4)));
    supportEdges(sketch, regionEdges(sketch.model).slice(0, 1), ['x', 'y']);
    return sketch;
  }

  /** As the editor does it. The checks hold a mesh to its region's area and supports. */
  function change(sketch, operation) {
    const before = sketch.model;
    const result = operation();
    joinToMeshes(sketch, before);
    expect(checkProject(sketch.project)).toEqual([]);
    return result;
  }

  const isMeshed = (sketch, x, y) =>
    sketch.model.elements.some(({ type, nodes }) => type === 'triangle' && nodes.includes(nodeOn(sketch, x, y).id));
  const holeCorners = (sketch) =>
    items({ nodes: sketch.model.regions[0].holes[0].map(([x, y]) => nodeOn(sketch, x, y).id) });

  test('a member drawn to a wall joins its mesh, and moves with it once', () => {
    const sketch = wall();
    const elements = change(sketch, () => drawMember(sketch, at(4, 3.3), at(7, 3.3), BEAM));
    expect(isMeshed(sketch, 4, 3.3)).toBe(true);
    change(sketch, () => moveItems(sketch, items({ elements, regions: ['R1'] }), at(1, 2)));
    expect([isMeshed(sketch, 5, 5.3), isMeshed(sketch, 8, 5.3)]).toEqual([true, false]);
    change(sketch, () => removeItems(sketch, items({ nodes: [nodeOn(sketch, 5, 5.3).id] })));
    expect(sketch.model.elements.every(({ type }) => type === 'triangle')).toBe(true);
  });

  // Water 4.3 deep pushes on a wall 0.2 thick with ½·γ·h²·t.
  test.each([true, false])('water presses on a face up to its level, in a region (%s) or a plain mesh', (isRegion) => {
    const sketch = wall();
    if (!isRegion) sketch.change({ model: { ...sketch.model, regions: undefined } });
    const face = sketch.model.nodes
      .filter(({ x }) => x === 0)
      .sort((a, b) => b.y - a.y)
      .map(({ id }) => id);
    const before = sketch.model;
    placeLoads(sketch, 0, waterOn(sketch, face, { level: 4.3, unitWeight: 10 }));
    joinToMeshes(sketch, before);
    const outputs = [{ id: 'V', quantity: 'base-shear', direction: 'x' }];
    const result = run({ ...sketch.project, outputs }, { type: 'static', cases: [{ case: 'loads' }] });
    expect(result.outputs.V.value).toBeCloseTo(0.5 * 10 * 4.3 ** 2 * 0.2, 8);
    expect(() => waterOn(sketch, face.slice(0, 1), { level: 0, unitWeight: 10 })).toThrow('above the water');
  });

  test('a hole is moved and deleted by its corners', () => {
    const sketch = wall();
    const moved = change(sketch, () => moveItems(sketch, holeCorners(sketch), at(1, 0)));
    expect(sketch.model.regions[0].holes[0][0]).toEqual([2, 2]);
    expect(moved.nodes.toSorted()).toEqual(holeCorners(sketch).nodes.toSorted());
    change(sketch, () => removeItems(sketch, moved));
    expect(sketch.model.regions[0].holes).toBeUndefined();
  });

  test('a copy on top is not held, and a mirror image beside it is', () => {
    const sketch = wall();
    change(sketch, () => copyItems(sketch, items({ regions: ['R1'] }), [...inRow(at(0, 6), 1), mirrored('x', 4)]));
    const held = sketch.model.nodes.filter(({ fix }) => fix);
    expect([new Set(held.map(({ y }) => y)), Math.max(...held.map(({ x }) => x))]).toEqual([new Set([0]), 8]);
  });
});
