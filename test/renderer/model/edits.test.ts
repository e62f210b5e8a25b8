import { rayleighRatio } from '@shared/presentation/damping';
import { inForm } from '@renderer/model/damping/forms';
import { growTo, spliceDofs, writeSymmetric } from '@renderer/model/matrices/matrix-edits';
import { newProject, usualRecipe } from '@renderer/start/templates';
import { checkProject } from '@main/engine/checks/project';
import type { MatricesModel } from '@shared/project/model';
import { projectSchema } from '@shared/project/project';
import { expect, test } from 'vitest';

const rows = (text: string) => text.split(';').map((row) => row.trim().split(' ').map(Number));

test('an entry is mirrored, unless its mirror is given too', () => {
  const matrix = rows('1 9; 9 1');
  writeSymmetric(matrix, [
    { row: 1, column: 0, value: 5 },
    { row: 0, column: 1, value: undefined },
  ]);
  expect(matrix).toEqual(rows('1 5; 5 1'));
  writeSymmetric(matrix, [
    { row: 1, column: 0, value: 2 },
    { row: 0, column: 1, value: 3 },
  ]);
  expect(matrix).toEqual(rows('1 3; 2 1'));
});

test('the matrices and the influence vector change size together', () => {
  const model: MatricesModel = {
    kind: 'matrices',
    mass: rows('1 0; 0 2'),
    stiffness: rows('3 4; 4 5'),
    influence: [0, 2],
  };
  spliceDofs(model, 1, 0, 1);
  expect(model).toMatchObject({ stiffness: rows('3 0 4; 0 0 0; 4 0 5'), influence: [0, 1, 2] });
  spliceDofs(model, 0, 2, 0);
  growTo(model, 2);
  expect(model).toMatchObject({ mass: rows('2 0; 0 0'), stiffness: rows('5 0; 0 0'), influence: [2, 1] });
});

test('a modal ratio carries over to Rayleigh coefficients that give it at the first and third modes', () => {
  const damping: any = inForm('coefficients', { type: 'modal', ratio: 0.02 }, { periods: [1, 0.4, 0.25] });
  expect(rayleighRatio(damping, 1)).toBeCloseTo(0.02, 6);
  expect(rayleighRatio(damping, 4)).toBeCloseTo(0.02, 6);
});

test.each(['oscillator', 'building', 'matrices'] as const)('a new %s has no problems', (template) => {
  const project = newProject(usualRecipe(template, { force: 'kip', length: 'in' }));
  expect(checkProject(projectSchema.parse(project))).toEqual([]);
});
