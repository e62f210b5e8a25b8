import { expect, test } from 'vitest';
import { describeInBrowser, openApp } from './support/app';
import { openProject, twoStoreys } from './support/projects';
import { button, cell, field, paste, rowsOf, soon, treeItem, typeInCell } from './support/window';

async function enter(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

async function selectAll(page) {
  await cell(page, 1, 1).click();
  await page.keyboard.press('ControlOrMeta+A');
}

const withStoreys = (...storeys) => ({ ...twoStoreys, model: { kind: 'shear-building', storeys } });
const lawsOf = ({ model }) => model.storeys.map(({ law }) => law);

describeInBrowser('editing a nonlinear model', () => {
  test('makes storeys yield in the law editor, each with its own stiffness', async () => {
    const storeys = [20000, 15000].map((k) => ({ mass: 60, height: 3, law: { type: 'elastic', k } }));
    const { page, save } = await openProject(withStoreys(...storeys));
    await selectAll(page);
    await button(page, 'Law…').click();
    await field(page, 'Law').selectOption('bouc-wen');
    await enter(page, 'Yield force', '0.2 MN');
    await enter(page, 'Hardening', '150');
    await page
      .getByRole('alert')
      .getByText(/^The hardening is 1.5, but/)
      .waitFor();
    await button(page, 'Apply').click();
    await enter(page, 'Hardening', '5');
    await enter(page, 'Exponent n', '3');
    await field(page, 'Law').selectOption('elastic');
    await field(page, 'Law').selectOption('bouc-wen');
    await enter(page, 'Damper c', '80');
    await enter(page, 'Damper exponent', '0.3');
    await page.getByRole('img', { name: 'Force against deformation' }).waitFor();
    await page.getByRole('img', { name: 'Force against velocity' }).waitFor();
    await button(page, 'Apply').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await field(page, 'Include P-Δ').check();
    await treeItem(page, 'Analyses', 'shake').click();
    await field(page, 'Iteration').selectOption('modified-newton');
    await enter(page, 'Collapse drift', '4');
    await field(page, 'Method').selectOption('wilson');
    await page
      .getByRole('region', { name: 'Integration' })
      .getByText(/holds for linear models only/)
      .waitFor();

    const saved = await save();
    const law = { type: 'bouc-wen', fy: 200, hardening: 0.05, exponent: 3 };
    expect(lawsOf(saved)).toEqual([20000, 15000].map((k) => ({ ...law, k })));
    expect(saved.model.storeys[1].damper).toEqual({ c: 80, exponent: 0.3 });
    expect(saved.gravity).toEqual({ pDelta: true });
    expect(saved.analyses[0]).toMatchObject({ iteration: { method: 'modified-newton' }, collapseDrift: 0.04 });
  });

  test('keeps the rest of a law through a paste, and the push on the roof', async () => {
    const law = { type: 'menegotto-pinto', k: 100, fy: 1, hardening: 0.02, r0: 15 };
    const push = { id: 'push', type: 'pushover', pattern: 'uniform', direction: 'x', node: '1', target: 0.1 };
    const { page, save } = await openProject({ ...withStoreys({ mass: 1, height: 3, law }), analyses: [push] });
    await cell(page, 1, 1).click();
    await paste(page, 'k\tLaw\tfy\n200\t\t2\n300\t\t3\n400\t\t');
    await page.getByText(/^Pasted 3 rows/).waitFor();
    await typeInCell(page, 1, 2, '12 ft 6 in');
    await soon(async () => (await rowsOf(page))[0][1]).toBe('3.81');
    const saved = await save();
    expect(lawsOf(saved)).toEqual([
      { ...law, k: 200, fy: 2 },
      { type: 'bilinear', k: 300, fy: 3 },
      { type: 'elastic', k: 400 },
    ]);
    expect(saved.analyses[0].node).toBe('3');
  });

  test('carries a whole law with a copied row', async () => {
    const first = { mass: 2, height: 3, law: { type: 'gap', k: 100, gap: 0.025, side: 'both' } };
    const second = { mass: 1, height: 4, law: { type: 'flag', k: 50, fy: 1, hardening: 0.1, dissipation: 0.8 } };
    const { page, save } = await openProject(withStoreys(first, second));
    await selectAll(page);
    await page.keyboard.press('ControlOrMeta+C');
    await button(page, 'Add storey').click();
    await page.keyboard.press('ControlOrMeta+V');
    await page.getByText(/^Pasted 2 rows/).waitFor();
    expect((await save()).model.storeys).toEqual([first, second, first, second]);
  });

  test('adds hinges, gravity and a pushover to a frame', async () => {
    const member = { type: 'beam', material: 'steel', section: 'bar' };
    const fix = ['x', 'y', 'rz'];
    const { page, save } = await openProject({
      ...twoStoreys,
      model: {
        kind: 'plane',
        materials: [{ id: 'steel', E: 2e8, density: 7.85 }],
        sections: [{ id: 'bar', A: 0.01, I: 1e-4 }],
        nodes: [
          { id: '1', x: 0, y: 4 },
          { id: '2', x: 6, y: 4 },
          { id: 'a', x: 0, y: 0, fix },
          { id: 'b', x: 6, y: 0, fix },
        ],
        elements: [
          { id: 'left', nodes: ['a', '1'], ...member },
          { id: 'girder', nodes: ['1', '2'], ...member, releases: ['j'] },
          { id: 'right', nodes: ['b', '2'], ...member },
        ],
      },
      loadCases: [{ id: 'dead', loads: [{ type: 'self-weight', direction: 'y', factor: -1 }] }],
      analyses: [],
    });
    await page.getByRole('tab', { name: 'Members', exact: true }).click();
    await selectAll(page);
    await page.getByRole('main').getByRole('button', { name: 'Hinges…' }).click();
    await field(page, 'Law').selectOption('bilinear');
    await enter(page, 'Yield moment', '120');
    await page.getByRole('img', { name: 'Moment against rotation' }).waitFor();
    await button(page, 'Apply').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });

    await page.getByRole('button', { name: /^Add.*analysis/i }).click();
    await page.getByRole('menuitem', { name: 'Pushover' }).click();
    await field(page, 'Hold “dead”').check();
    await field(page, 'Include P-Δ').check();
    await treeItem(page, 'Structure', 'Load cases').click();
    await enter(page, 'Name', 'weight');
    await treeItem(page, 'Structure', 'Model').click();
    await typeInCell(page, 1, 1, 'eaves');
    await page.getByText('No problems').waitFor();

    const saved = await save();
    // 100 × 6EI/L
    const [column, girder] = [3e6, 2e6].map((k) => ({ type: 'bilinear', k, fy: 120 }));
    const both = { i: column, j: column };
    expect(saved.model.elements.map(({ hinges }) => hinges)).toEqual([both, { i: girder }, both]);
    expect(saved.gravity).toEqual({ cases: [{ case: 'weight' }], pDelta: true });
    expect(saved.analyses).toMatchObject([{ type: 'pushover', node: 'eaves', target: 0.12 }]);
  });

  test('generates a frame with hinges', async () => {
    const { page } = await openApp();
    await page.getByRole('button', { name: /^Frame/ }).click();
    await field(page, 'Hinges').selectOption('beams');
    await button(page, 'Create').click();
    await page.getByRole('tab', { name: 'Members', exact: true }).click();
    await cell(page, 1, 1).click();
    await page.getByRole('main').getByRole('button', { name: 'Hinges…' }).click();
    await page.getByText('End i', { exact: true }).click();
    expect(await field(page, 'Yield moment').inputValue()).toBe('950');
    await page.getByText('End j', { exact: true }).click();
    expect(await field(page, 'Law').inputValue()).toBe('none');
  });
});
