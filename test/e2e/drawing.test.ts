import { expect, test } from 'vitest';
import { chooseInPage, describeInBrowser } from './support/app';
import { openBoard, tool } from './support/board';
import { enter } from './support/viewing';
import { button, cell, chooseFromMenu, field, readProject, rowsOf, soon, treeItem } from './support/window';

const openTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const firstPeriod = async (page) => (await rowsOf(page, 'Periods'))[0]?.[1];
const size = (page, text) =>
  page.getByRole('region', { name: 'Plane model' }).getByText(text, { exact: true }).waitFor();

async function runAnalysis(page, id) {
  await treeItem(page, 'Analyses', id).click();
  await button(page, 'Run').click();
}

async function reactionsOf(page, id) {
  await runAnalysis(page, id);
  await openTab(page, 'Tables');
  await page.getByRole('radio', { name: 'Reactions', exact: true }).check({ force: true });
  await page.getByRole('table', { name: 'Reactions' }).waitFor();
  return () => rowsOf(page, 'Reactions');
}

describeInBrowser('the drawing board', () => {
  // The period and reactions are from OpenSees, with elasticBeamColumn and consistent mass. The peak is from SciPy's
  // lsim, on all six modes of the same frame at 5% damping, under the same samples of ground acceleration.
  test('leads from an empty sheet to a portal frame under an earthquake', async () => {
    const { page, click } = await openBoard();
    await page.getByText('Nothing is drawn yet').waitFor();
    await button(page, 'Draw beams').click();
    await click([0, 0], [0, 4], [6, 4], [6, 0]);
    await button(page, /^Next, add supports/).click();
    await click([0, 0], [6, 0]);
    await button(page, /^Next, add the masses/).click();
    await click([0, 4], [6, 4]);
    await soon(() => firstPeriod(page)).toBe('0.2683');
    await tool(page, 'Load');
    await click([0, 4], [2, 4]);
    await button(page, 'Ready: run “history”').click();
    await soon(async () => (await rowsOf(page, 'Peaks'))[0]?.[0]).toBe('ux at 2');
    // The automatic step settles peaks to 1%.
    expect(Math.abs(Number((await rowsOf(page, 'Peaks'))[0][2]) / 0.016248 - 1)).toBeLessThan(0.01);

    await soon(await reactionsOf(page, 'loads')).toEqual([
      ['1', '3.307', '27.34', '1.153'],
      ['4', '-13.31', '32.66', '22.9'],
    ]);
  });

  test('draws a wall with an opening, whose support and load survive a new corner and a finer mesh', async () => {
    const { page, click, drag } = await openBoard();
    await button(page, 'Draw a wall').click();
    await click([0, 0], [6, 0], [6, 8], [0, 7], [0, 0]);
    await tool(page, 'Hole');
    await drag([2, 3], [4, 5]);
    await tool(page, 'Support');
    await click([3, 0]);
    await tool(page, 'Load');
    await click([0, 4]);
    await page.getByLabel('Include self-weight').check();
    await tool(page, 'Select');
    await drag([0, 7], [0, 8]);
    await click([1, 1]);
    await enter(page, 'Mesh size', '150 mm');
    // 2.4 t/m³ × 0.25 m × (48 − 4) m²
    await page.getByText('26.4 t').waitFor();
    // OpenSees gives 0.02866 s with 17,600 quads. Triangles of this size are a little stiff.
    await soon(async () => Math.abs(Number(await firstPeriod(page)) / 0.02866 - 1)).toBeLessThan(0.01);

    await reactionsOf(page, 'loads');
    // 100 kPa × 0.25 m × 8 m, and the weight.
    await soon(() => page.locator('main').innerText()).toMatch(/Sum\s+-200\s+258\.9\s/);
  });

  test('superposes modes for a wall, and undoes a remeshing with all that it changed', async () => {
    const { page, folder, click, drag } = await openBoard();
    async function savedAs(name) {
      await chooseFromMenu(page, 'File', 'Save As…');
      await chooseInPage(page, name);
      await soon(() => readProject(folder, name)).toBeDefined();
      return readProject(folder, name);
    }
    const undo = async (steps) => {
      for (let step = 0; step < steps; step++) await button(page, /^Undo/).click();
    };
    const blank = await savedAs('blank.duhamel');
    await tool(page, 'Region');
    await drag([0, 0], [6, 8]);
    await tool(page, 'Support');
    await click([3, 0]);
    await tool(page, 'Load');
    await click([0, 4]);
    const wall = await savedAs('wall.duhamel');
    expect(wall.analyses[0].modes).toBe(40);
    await button(page, 'Run').click();
    await page.getByRole('table', { name: 'Peaks' }).waitFor();

    await treeItem(page, 'Structure', 'Model').click();
    await tool(page, 'Select');
    await page.keyboard.type('1, 1\n');
    await enter(page, 'Mesh size', '2');
    await tool(page, 'Delete');
    const swept = await savedAs('swept.duhamel');
    expect([swept.model.nodes, swept.loadCases[0].loads]).toEqual([[], []]);
    await undo(2);
    expect(await savedAs('undone.duhamel')).toEqual(wall);
    await undo(3);
    expect(await savedAs('start.duhamel')).toEqual(blank);
  });

  test('builds and edits a frame by keyboard alone, one step of undo at a time', async () => {
    const { page } = await openBoard();
    const { keyboard } = page;
    async function fillForm(key, ...values) {
      await keyboard.press(key);
      for (const [k, value] of values.entries()) {
        if (k > 0) await keyboard.press('Tab');
        await keyboard.type(value);
      }
      await keyboard.press('Enter');
      await button(page, 'Apply').waitFor({ state: 'hidden' });
    }
    await keyboard.type('b0, 0\n@0, 3\n');
    for (let step = 0; step < 8; step++) await keyboard.press('ArrowRight');
    await keyboard.press('Enter');
    await keyboard.type('4 kN, 2\n');
    await page.getByText('is not in units of length').waitFor();
    await keyboard.press('Escape');
    await keyboard.type('s0, 0\n');
    await size(page, '2 elements');

    await keyboard.press('ControlOrMeta+A');
    await fillForm('i');
    await size(page, '4 elements');
    await fillForm('d', '3');
    await size(page, '8 elements');
    await keyboard.press('ControlOrMeta+Z');
    await size(page, '4 elements');
    await keyboard.press('ControlOrMeta+A');
    await fillForm('a', '0', '3', '1');
    await size(page, '8 elements');
    await keyboard.type('4, 6\n');
    await fillForm('g', '0', '150 cm');
    await soon(() => field(page, 'y').inputValue()).toBe('7.5');
    await keyboard.press('Delete');
    await size(page, '6 elements');
    await openTab(page, 'Nodes');
    await soon(async () => (await rowsOf(page)).map((row) => row.slice(1, 4).join(' '))).toEqual([
      '0 0 x+y+rz',
      '0 3 free',
      '4 3 free',
      '8 0 x+y+rz',
      '8 3 free',
      '0 6 free',
      '8 6 free',
    ]);
  });

  test('edits many members at once, and shares the selection with the tables', async () => {
    const { page, click, drag } = await openBoard();
    await tool(page, 'Beam');
    await click([0, 0], [0, 4], [6, 4], [6, 0]);
    await tool(page, 'Select');
    await drag([1, 1], [-1, 2]);
    await page.keyboard.down('Shift');
    await click([6, 2]);
    await page.keyboard.up('Shift');
    await page.getByRole('region', { name: '2 members' }).getByLabel('Releases').selectOption('both');
    await button(page, 'Show the tables').click();
    await soon(async () => (await rowsOf(page)).map((row) => row[6])).toEqual(['both', 'none', 'both']);
    expect(await page.locator('.marked [role=rowheader]').allInnerTexts()).toEqual(['1', '3']);
    await cell(page, 2, 1).click();
    await page.getByRole('region', { name: 'Member 2' }).waitFor();
    await tool(page, 'Delete');
    await soon(async () => (await rowsOf(page)).map(([id]) => id)).toEqual(['1', '3']);
  });

  test('says what share of a brace an inclined link stands for', async () => {
    const { page, click } = await openBoard();
    await tool(page, 'Link');
    await click([0, 0], [4, 3]);
    await page.getByText(/acts in x alone, not along its line.*0\.64 times/).waitFor();
  });
});
