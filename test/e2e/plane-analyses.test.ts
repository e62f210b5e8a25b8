import { GRAVITY } from '@shared/units';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { cantilever, EA, EI, LENGTH, MASS, OMEGA, OVERSHOOT, RESONANCE, STIFFNESS, WIND } from '../support/cantilever';
import { describeInBrowser } from './support/app';
import { openProject, twoStoreys } from './support/projects';
import { enter } from './support/viewing';
import { button, cell, field, paste, rowsOf, soon, treeItem, typeInCell } from './support/window';

/** Tables show four digits. */
const SHOWN = 6e-4;

async function add(page: Page, title: string) {
  await button(page, 'Add analysis').click();
  await page.getByRole('menuitem', { name: title, exact: true }).click();
}

const choose = (page: Page, name: string) => page.getByRole('radiogroup').getByText(name, { exact: true }).click();

async function expectRun(page: Page, table: string, column: RegExp, expected: number[], tolerance = SHOWN) {
  await button(page, 'Run').click();
  const headings = page.getByRole('table', { name: table }).getByRole('columnheader');
  await headings.first().waitFor();
  const at = (await headings.allInnerTexts()).findIndex((heading) => column.test(heading));
  const values = (await rowsOf(page, table)).map((row) => parseFloat(row[at].replace('−', '-')));
  expect(values).toHaveLength(expected.length);
  values.forEach((value, k) => expect(Math.abs(value / expected[k] - 1)).toBeLessThan(tolerance));
}

describeInBrowser('analyses of a plane model', () => {
  test('static: a scaled load case and a moment, read as a sway, a reaction and a member force', async () => {
    const { page } = await openProject(cantilever());
    await treeItem(page, 'Structure', 'Outputs').click();
    await button(page, 'Add output').click();
    await button(page, 'Add output').click();
    await cell(page, 2, 2).click();
    await paste(page, 'Reaction\nMoment at i');
    await soon(async () => (await rowsOf(page)).map((row) => row[2])).toEqual(['top', 'foot', 'column']);

    await add(page, 'Static');
    await enter(page, 'Scale', '2');
    await button(page, 'Nodal load').click();
    await enter(page, 'Node', 'tip');
    await page
      .getByRole('group', { name: 'load 1' })
      .getByText(/no node "tip"/)
      .waitFor();
    await enter(page, 'Node', 'top');
    await field(page, 'Direction').selectOption('rz');
    await enter(page, 'Moment', '-5000 N*m');
    const load = 2 * WIND * LENGTH;
    const sway = (load * LENGTH ** 3) / (8 * EI) + (5 * LENGTH ** 2) / (2 * EI);
    await expectRun(page, 'Outputs', /^Value/, [sway, -load, (load * LENGTH) / 2 + 5]);
  });

  test('response spectrum: a pasted table, which outlasts a look at a motion', async () => {
    const { page, save } = await openProject(cantilever());
    await add(page, 'Response spectrum');
    await cell(page, 1, 1).click();
    await paste(page, 'T (s)\tSa (g)\n0\t0,2\n1\t0,6\n2\t0,1');
    await button(page, /^Remove the 8 old points/).click();
    await choose(page, 'Motion');
    await choose(page, 'Table');
    await choose(page, 'SRSS');
    await enter(page, 'Scale', '1.5');
    await page.getByRole('figure', { name: 'Spectrum' }).waitFor();
    const acceleration = 1.5 * GRAVITY * (0.2 + (0.4 * 2 * Math.PI) / OMEGA);
    await expectRun(page, 'Combined peaks', /^(Peak|SRSS)/, [acceleration / OMEGA ** 2]);
    expect((await save()).analyses[0]).toMatchObject({
      combination: 'srss',
      spectrum: { periods: [0, 1, 2], values: [0.2, 0.6, 0.1], unit: 'g' },
    });
  });

  test('frequency response: a range under a force, then a list under the ground by modes', async () => {
    const { page } = await openProject(cantilever());
    await add(page, 'Frequency response');
    await enter(page, 'Amplitude', '2000 N');
    await expectRun(page, 'Peak amplitudes', /^(Peak|Amplitude)/, [(2 / STIFFNESS) * RESONANCE]);

    await treeItem(page, 'Analyses', 'sweep').click();
    await button(page, 'Remove excitation').click();
    await button(page, 'Ground motion').click();
    await enter(page, 'Amplitude', '0.1 g');
    await choose(page, 'Modal');
    await choose(page, 'List');
    await typeInCell(page, 1, 1, '0');
    await expectRun(page, 'Peak amplitudes', /^(Peak|Amplitude)/, [(0.1 * GRAVITY * MASS) / STIFFNESS]);
  });

  test('time history: self-weight applied at once', async () => {
    const { page } = await openProject(
      cantilever({
        loadCases: [{ id: 'weight', loads: [{ type: 'self-weight', direction: 'y', factor: -1 }] }],
        signals: [{ id: 'step', type: 'samples', dt: 0.1, values: [1, 1] }],
        outputs: [{ id: 'drop', node: 'top', dof: 'y', quantity: 'displacement' }],
      }),
    );
    await add(page, 'Time history');
    await button(page, 'Remove excitation').click();
    await button(page, 'Load case').click();
    await expectRun(page, 'Peaks', /^Peak/, [((MASS * GRAVITY * LENGTH) / EA) * OVERSHOOT], 0.01);
  });

  test('a first history brings a motion, and a rotation has its own unit', async () => {
    const { page, save } = await openProject(cantilever());
    await add(page, 'Time history');
    await field(page, 'Direction').selectOption('y');
    await button(page, 'Initial condition').click();
    await cell(page, 1, 2).click();
    await paste(page, 'rz');
    await page.getByRole('columnheader', { name: 'Rotation rad' }).waitFor();
    await typeInCell(page, 1, 5, '0.01');
    expect((await save()).analyses[0]).toMatchObject({
      excitations: [{ type: 'ground', signal: 'synthetic', direction: 'y' }],
      initial: [{ node: 'top', dof: 'rz', displacement: 0.01 }],
    });
  });

  test('a motion that replaces another keeps its scale', async () => {
    const [shake] = twoStoreys.analyses;
    const { page, save } = await openProject({
      ...twoStoreys,
      signals: [...twoStoreys.signals, { id: 'quake', type: 'synthetic', seed: 1, pga: 0.3, duration: 5, dt: 0.01 }],
      analyses: [{ ...shake, excitations: [{ ...shake.excitations[0], scale: 2 }] }],
    });
    await treeItem(page, 'Motions', 'quake').click();
    await page.getByTitle('In place of "pulse", keeping its scale of 2').click();
    expect((await save()).analyses[0].excitations).toEqual([
      { type: 'ground', signal: 'quake', direction: 'x', scale: 2 },
    ]);
  });
});
