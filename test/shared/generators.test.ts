import { checkProject } from '@main/engine/checks/project';
import { meshedRectangle, regularFrame, truss } from '@shared/project/generators';
import { levelsOf } from '@shared/project/levels';
import { packed, sentProjectSchema } from '@shared/project/packing';
import { expect, test } from 'vitest';
import { projectOf, run } from '../support/engine';

const material = { id: 'm', E: 2e8, nu: 0.2, density: 2 };
const section = { id: 's', A: 0.01, I: 1e-4 };
const wall = { width: 6, height: 9, columns: 5, rows: 7, thickness: 0.5, material };
const totalMass = (model) => run({ model }, { type: 'modal', modes: 1 }).totalMass.x;

test('a frame has its floors and their masses', () => {
  const sizes = { storeys: 2, bays: 27, storeyHeight: 3, firstStoreyHeight: 4, bayWidth: 5, floorMass: 54 };
  const model = regularFrame({ ...sizes, material: { id: 'm', E: 2e8 }, column: section, beam: section });
  expect(checkProject(projectOf({ model }))).toEqual([]);
  expect(levelsOf(model)).toEqual([0, 4, 7]);
  expect(model.nodes.at(-1)).toEqual({ id: 'AB2', x: 135, y: 7, mass: { x: 1, y: 1 } });
  expect(totalMass(model)).toBeCloseTo(108, 9);
});

// By the method of sections, a diagonal at 45° carries √2 times the shear of its panel: 5 under a central load of 10.
test.each([
  ['pratt', 4, 'U1-L2', 1],
  ['howe', 4, 'L1-U2', -1],
  ['warren', 2, 'U2-L2', 1],
] as const)('the diagonal of a %s truss carries the shear', (pattern, depth, element, sign) => {
  const model = truss({ pattern, panels: 4, span: 16, depth, material, chord: section, web: section });
  const outputs = [{ id: 'n', element, quantity: 'axial' }];
  const result = run({ model, outputs }, { type: 'static', loads: [{ node: 'L2', dof: 'y', value: -10 }] });
  expect(result.outputs.n.value).toBeCloseTo(sign * 5 * Math.SQRT2, 8);
  expect(model.elements.length).toBe(2 * model.nodes.length - 3);
});

test.each(['quad', 'triangle'] as const)('a mesh of %ss has the area of its outline, less its openings', (element) => {
  const openings = [
    { x: 1.1, y: 0, width: 1.5, height: 2.2 },
    { x: 2, y: 4, width: 3, height: 3 },
  ];
  expect(totalMass(meshedRectangle({ ...wall, element, openings }))).toBeCloseTo(54 - 3.3 - 9, 8);
  expect(totalMass(meshedRectangle({ ...wall, element, topWidth: 1, support: 'left' }))).toBeCloseTo(31.5, 8);
});

test('an opening must lie inside the rectangle, and leave some of it', () => {
  expect(() => meshedRectangle({ ...wall, openings: [{ x: 5, y: 1, width: 2, height: 1 }] })).toThrow(/Opening 1/);
  expect(() => meshedRectangle({ ...wall, openings: [{ x: 0, y: 0, width: 6, height: 9 }] })).toThrow(/nothing/);
});

test('a large model is packed for IPC, and arrives whole', () => {
  const project = projectOf({ model: meshedRectangle({ ...wall, columns: 50, rows: 50 }) });
  const sent: any = packed(project);
  expect(sent.model).toBeInstanceOf(Uint8Array);
  expect(sentProjectSchema.parse(sent)).toEqual(project);
  expect(sentProjectSchema.safeParse({ ...sent, model: sent.model.slice(1) }).success).toBe(false);
});
