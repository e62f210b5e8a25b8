import { expect, test } from 'vitest';
import { describeInBrowser } from './support/app';
import { openProject, storey, twoStoreys } from './support/projects';
import { button, cell, paste, rowsOf, soon, storeyRows, treeItem, typeInCell } from './support/window';

describeInBrowser('the grid', () => {
  test('takes a spreadsheet with its header, keeps a bad cell, and undoes the paste in one step', async () => {
    const { page, save } = await openProject();
    await cell(page, 1, 1).click();
    await paste(page, 'Storey\tk (kN/mm)\tWeight (kN)\r\n3\t10,5\t490,3325\r\n2\tstiff\t980,665\r\n1\t30\t980,665\r\n');
    await soon(() => storeyRows(page)).toEqual([
      ['100', '3', '30000', 'none'],
      ['100', '3', 'stiff', 'none'],
      ['50', '3', '10500', 'none'],
    ]);
    await page.getByText('1 cell could not be read').waitFor();

    await button(page, 'Run').click();
    await page.getByText('This run failed').waitFor();
    await page.getByTitle('Go to it').click();
    await soon(() => cell(page, 2, 3).getAttribute('aria-selected')).toBe('true');
    await page.keyboard.type('20000\n');
    await page.getByText('No problems').waitFor();
    const saved = await save();
    expect(saved.model.storeys).toEqual([storey(100, 3, 30000), storey(100, 3, 20000), storey(50, 3, 10500)]);
    expect(saved.outputs[0].node).toBe('3');

    await page.keyboard.press('ControlOrMeta+Z');
    await page.keyboard.press('ControlOrMeta+Z');
    await soon(() => storeyRows(page)).toEqual(Array(2).fill(['60', '3', '18640', 'none']));
  });

  test('is worked from the keyboard: type, fill, select, copy, and choose', async () => {
    const { page, save } = await openProject();
    await page.getByRole('grid').focus();
    for (const text of ['2*40', '12 ft']) {
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Home');
    await page.keyboard.press('Shift+ArrowRight');
    await page.keyboard.press('ControlOrMeta+D');
    await soon(() => storeyRows(page)).toEqual(Array(2).fill(['80', '3.6576', '18640', 'none']));
    await page.keyboard.press('ControlOrMeta+C');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^80\t3.6576\r?\n80\t3.6576$/);

    await typeInCell(page, 2, 1, 'heavy');
    await soon(() => cell(page, 2, 1).getAttribute('aria-invalid')).toBe('true');
    await page.keyboard.press('ControlOrMeta+Z');
    await soon(() => cell(page, 2, 1).innerText()).toBe('80');

    await typeInCell(page, 2, 1, '-5');
    await soon(() => cell(page, 2, 1).getAttribute('title')).toMatch(/Storey 2.*mass/);

    await treeItem(page, 'Structure', 'Outputs').click();
    await cell(page, 1, 2).dblclick();
    await page.getByRole('combobox', { name: 'Quantity' }).selectOption('Deformation');
    await soon(() => rowsOf(page)).toEqual([['roof', 'Deformation', '2', '']]);
    expect((await save()).outputs).toEqual([{ id: 'roof', element: '2', quantity: 'deformation' }]);
  });

  test('keeps matrices symmetric and of one size', async () => {
    const model = { kind: 'matrices', mass: [[1]], stiffness: [[1]] };
    const { page, save } = await openProject({ ...twoStoreys, model });
    await cell(page, 1, 1).click();
    await paste(page, '[60 0; 0 60]');
    await cell(page, 2, 2).waitFor();
    await page.getByRole('tab', { name: 'Stiffness' }).click();
    await cell(page, 1, 1).click();
    await paste(page, '37280\t\n-1\t18640');
    await soon(() => cell(page, 1, 2).innerText()).toBe('-1');
    await typeInCell(page, 1, 2, '-18640');
    await soon(async () => (await rowsOf(page, 'Periods')).map((row) => row[1])).toEqual(['0.5768', '0.2203']);
    expect((await save()).model.stiffness).toEqual([
      [37280, -18640],
      [-18640, 18640],
    ]);
  });

  test('holds 20,000 rows, and puts only those in view into the page', async () => {
    const { page } = await openProject();
    await cell(page, 1, 1).click();
    await paste(page, Array.from({ length: 20_000 }, (_, i) => `${i + 1}\t3\t5000`).join('\n'));
    await page.getByText('Pasted 20,000 rows').waitFor();
    await page.keyboard.press('ControlOrMeta+ArrowDown');
    expect(await cell(page, 20_000, 1).innerText()).toBe('20000');
    expect((await rowsOf(page)).length).toBeLessThan(60);
  });
});
