import { checkProject } from '@main/engine/checks/project';
import { readNodeList } from '@renderer/model/loads/node-list';
import { recipeIn, usualPlaneRecipe } from '@renderer/model/plane/generators/recipe';
import { generate } from '@renderer/model/plane/generators/structures';
import { renameReferences, renamesBetween } from '@renderer/project/references';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { projectOf } from '../../support/engine';

const metric = usualPlaneRecipe({ force: 'kN', length: 'm' });
const items = (...ids) => ids.map((id) => ({ id }));

test.each(['frame', 'truss', 'mesh'] as const)('a usual %s is sound in any units', (generator) => {
  for (const units of [metric.units, { force: 'kip', length: 'in' }, { force: 'N', length: 'mm' }] as const) {
    expect(checkProject(projectOf({ units, ...generate(generator, usualPlaneRecipe(units)) }))).toEqual([]);
  }
});

test('a change of units converts what was typed, and rounds the rest', () => {
  const converted = recipeIn({ ...metric, bayWidth: 7.62 }, { force: 'kip', length: 'in' });
  expect(converted).toMatchObject({ bayWidth: 300, steelModulus: 29000, storeys: 4, topWidth: undefined });
});

test('renaming a node leaves the element of the same id alone', () => {
  const loads = [
    { type: 'traction', nodes: ['1', '2'], direction: 'x', value: 1 },
    { type: 'nodal', node: '1', dof: 'x', value: 1 },
  ];
  const outputs = [{ id: '1', element: '1', quantity: 'von-mises' }];
  const before = projectOf({ ...generate('mesh', metric), loadCases: [{ id: '1', loads }], outputs });
  const after: any = produce(before, (draft) => renameReferences(draft, 'node', new Map([['1', 'heel']])));
  expect(after.model.elements[0]).toMatchObject({ id: '1', nodes: ['heel', '2', '15', '14'] });
  expect(after.loadCases).toMatchObject([{ id: '1', loads: [{ nodes: ['heel', '2'] }, { node: 'heel' }] }]);
  expect(after.outputs).toBe(before.outputs);
  expect(after.model.elements[1]).toBe(before.model.elements[1]);
});

test('ids that only change places are not renamed', () => {
  expect([...renamesBetween(items('a', 'b', 'c'), items('b', 'a', 'd', 'e'))]).toEqual([['c', 'd']]);
});

test('a list of nodes may run along a line', () => {
  const { model } = generate('mesh', { ...metric, columns: 2, rows: 2, topWidth: 1 });
  expect(readNodeList('9 to 3, 3 to 1', model)).toEqual(['9', '6', '3', '2', '1']);
  expect(readNodeList('1 2  3', model)).toEqual(['1', '2', '3']);
  expect(readNodeList('1 to nowhere', model)).toEqual(['1 to nowhere']);
});
