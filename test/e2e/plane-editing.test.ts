import { expect, test } from 'vitest';
import { describeInBrowser, openApp } from './support/app';
import { openProject } from './support/projects';
import { button, cell, CLIPBOARD, field, paste, rowsOf, soon, treeItem, typeInCell } from './support/window';

const member = { type: 'beam', material: 'steel', section: 'bar' };
const bent = {
  format: 'duhamel',
  version: 1,
  units: { force: 'kN', length: 'm' },
  model: {
    kind: 'plane',
    materials: [{ id: 'steel', E: 2e8, density: 7.85 }],
    sections: [{ id: 'bar', A: 0.01, I: 1e-4 }],
    nodes: [
      { id: 'a', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'b', x: 0, y: 3 },
      { id: 'c', x: 0, y: 6 },
    ],
    elements: [
      { id: 'brace', type: 'link', nodes: ['a', 'c'], dof: 'x', law: { type: 'elastic', k: 10 } },
      { id: 'lower', nodes: ['a', 'b'], ...member },
      { id: 'upper', nodes: ['b', 'c'], ...member },
    ],
  },
  loadCases: [{ id: 'wind', loads: [{ type: 'nodal', node: 'c', dof: 'x', value: 5 }] }],
  outputs: [{ id: 'tip', node: 'c', dof: 'x', quantity: 'displacement' }],
  analyses: [{ id: 'push', type: 'static', cases: [{ case: 'wind' }] }],
};

const openTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
async function pasteInto(page, tab, text) {
  await openTab(page, tab);
  await page.getByRole('grid', { name: tab }).focus();
  await paste(page, text);
  await page.getByText(/^Pasted/).waitFor();
}

describeInBrowser('the plane model editor', () => {
  test('builds a cantilever from pasted tables, and shows its period', async () => {
    const { page } = await openApp(CLIPBOARD);
    await page.getByRole('button', { name: /^Empty drawing/ }).click();
    await button(page, 'Create').click();
    await pasteInto(page, 'Materials', 'Id\tE (GPa)\tDensity\nS355\t200\t0');
    await pasteInto(page, 'Sections', 'Id\tA\tI\nbar\t0.01\t0.0001');
    await pasteInto(page, 'Nodes', 'Node\tx\ty (mm)\tSupport\tMass x\nfoot\t0\t0\tfixed\t\ntop\t0\t4000\t\t10');
    await pasteInto(page, 'Members', 'post\tbeam\tfoot\ttop\tS355\tbar');
    // T = 2π√(mL³/3EI)
    await soon(async () => (await rowsOf(page, 'Periods'))[0]?.[1]).toBe('0.6489');
  });

  test('carries references along with a new id, refuses one in use, and undoes', async () => {
    const { page, save } = await openProject(bent);
    await typeInCell(page, 3, 1, 'b');
    await soon(() => cell(page, 3, 1).getAttribute('title')).toMatch(/in use/);
    await typeInCell(page, 3, 1, 'top');
    await openTab(page, 'Sections');
    await typeInCell(page, 1, 1, 'tube');
    await treeItem(page, 'Structure', 'Load cases').click();
    await field(page, 'Name').fill('gale');
    await page.keyboard.press('Enter');
    const saved = await save();
    expect(saved.model.elements[2]).toMatchObject({ nodes: ['b', 'top'], section: 'tube' });
    expect(saved.loadCases).toMatchObject([{ id: 'gale', loads: [{ node: 'top' }] }]);
    expect([saved.outputs[0].node, saved.analyses[0].cases]).toEqual(['top', [{ case: 'gale' }]]);

    await page.getByRole('grid').focus();
    for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+Z');
    expect(await save()).toEqual(bent);
  });

  test('goes to the row of a problem, and of a click in the drawing', async () => {
    const { page } = await openProject(bent);
    await openTab(page, 'Members');
    await typeInCell(page, 2, 4, 'nowhere');
    await openTab(page, 'Materials');
    await page.getByTitle('Go to it').click();
    await soon(() => cell(page, 2, 4).getAttribute('aria-selected')).toBe('true');
    expect(await cell(page, 2, 4).getAttribute('title')).toMatch(/Element "upper".*no node "nowhere"/);
    await page.keyboard.type('c\n');
    await page.getByText('No problems').waitFor();

    // Node b is at the middle of the model.
    await page.getByRole('application', { name: 'Drawing board' }).click();
    await page.getByRole('grid', { name: 'Nodes' }).waitFor();
    await soon(() => cell(page, 2, 1).getAttribute('aria-selected')).toBe('true');
  });

  test('reads each link and load in the unit of its own row', async () => {
    const { page, save } = await openProject(bent);
    await pasteInto(page, 'Links', 'brace\ta\tc\tx\t2 kN/mm\nturn\ta\tb\trz\t3 MN*m');
    await treeItem(page, 'Structure', 'Load cases').click();
    await cell(page, 1, 1).click();
    await paste(page, 'nodal\tc\trz\t500 N*m\ndistributed\tupper\ttransverse\t2 N/mm\t4\nbody\t\tpressure\t1');
    await soon(async () => (await rowsOf(page)).map((row) => row[3])).toEqual(['0.5 kN·m', '2 kN/m', '1 kN/m³']);
    expect(await cell(page, 3, 3).getAttribute('title')).toMatch(/Use one of: x, y\./);
    const { model, loadCases } = await save();
    expect(model.elements.map(({ law }) => law?.k)).toEqual([2000, undefined, undefined, 3000]);
    expect(loadCases[0].loads[1]).toEqual({
      type: 'distributed',
      element: 'upper',
      direction: 'transverse',
      value: 2,
      endValue: 4,
    });
  });

  test('generates a project that runs, and replaces its model in one step', async () => {
    const { page } = await openApp();
    await page.getByRole('button', { name: /^Truss/ }).click();
    await button(page, 'Create').click();
    await button(page, 'Generate…').click();
    await page.getByRole('radio', { name: 'Meshed rectangle' }).check();
    await button(page, 'Add opening').click();
    await field(page, 'Width of opening 1').fill('60');
    await button(page, 'Generate').click();
    await page.getByText('Opening 1 does not lie inside').waitFor();
    await field(page, 'Width of opening 1').fill('3');
    await page.keyboard.press('Enter');
    await page.getByRole('complementary').getByText('414 elements').waitFor();
    await page.keyboard.press('ControlOrMeta+Z');
    await page.getByRole('complementary').getByText('29 elements').waitFor();

    await page.keyboard.press('ControlOrMeta+Shift+Enter');
    const results = page.getByRole('tree', { name: 'Results' });
    await soon(() => results.innerText()).toMatch(/^history\s+modes\s+gravity\s*$/);
  });
});
