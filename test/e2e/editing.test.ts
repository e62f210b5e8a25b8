import { expect, test } from 'vitest';
import { describeInBrowser, openApp } from './support/app';
import { openProject, twoStoreys } from './support/projects';
import { button, cell, chooseFromMenu, field, rowsOf, soon, storeyRows, treeItem, typeInCell } from './support/window';

describeInBrowser('editing a project', () => {
  test('a new oscillator has the period that was asked for, and is ready to run', async () => {
    const { page } = await openApp();
    await page.getByRole('button', { name: /^Oscillator One/ }).click();
    await field(page, 'Period').fill('-1');
    await button(page, 'Create').click();
    await page.getByText('This must be more than zero.').waitFor();
    await field(page, 'Period').fill('750 ms');
    await button(page, 'Create').click();
    await soon(() => rowsOf(page, 'Periods')).toEqual([['1', '0.75', '100.0', '100.0']]);
    await button(page, 'Run').click();
    await soon(async () => (await rowsOf(page, 'Peaks')).map(([name]) => name)).toEqual(['roof', 'base-shear']);
  });

  test('bad text stays in its field, and Save takes a half-typed one', async () => {
    const { page, save } = await openProject();
    await treeItem(page, 'Analyses', 'shake').click();
    await field(page, 'Duration').fill('3 kg');
    await treeItem(page, 'Structure', 'Model').click();
    await page.getByRole('button', { name: /"3 kg" is not in units of time/ }).click();
    expect(await field(page, 'Duration').inputValue()).toBe('3 kg');
    await soon(() => page.locator(':focus').getAttribute('aria-label')).toBe('Duration');
    await page.keyboard.press('Escape');
    await page.getByText('No problems').waitFor();

    await field(page, 'Step Δt').fill('-1');
    await page.keyboard.press('Enter');
    await page
      .getByRole('region', { name: 'Integration' })
      .getByRole('alert')
      .getByText(/time step/)
      .waitFor();
    await field(page, 'Step Δt').fill('5 ms');
    expect((await save()).analyses[0].dt).toBe(0.005);
  });

  test('undo is the field’s own while typing, and the project’s afterwards', async () => {
    const { page } = await openProject();
    await typeInCell(page, 1, 1, '75');
    await treeItem(page, 'Structure', 'Project').click();
    await field(page, 'Title').press('End');
    await page.keyboard.type('!');
    await page.keyboard.press('ControlOrMeta+Z');
    expect(await field(page, 'Title').inputValue()).toBe('Two storeys');
    await treeItem(page, 'Structure', 'Model').click();
    expect(await cell(page, 1, 1).innerText()).toBe('75');
    await page.keyboard.press('ControlOrMeta+Z');
    await soon(() => cell(page, 1, 1).innerText()).toBe('60');
    await soon(() => page.title()).toBe('Two storeys – Duhamel');
    await page.keyboard.press('ControlOrMeta+Shift+Z');
    await soon(() => cell(page, 1, 1).innerText()).toBe('75');
  });

  test('an edit outdates a result until it is undone, and other units give the same periods', async () => {
    const { page } = await openProject();
    const result = treeItem(page, 'Results', 'shake');
    await button(page, 'Run').click();
    await page.getByRole('table', { name: 'Peaks' }).waitFor();
    await treeItem(page, 'Structure', 'Damping').click();
    await field(page, 'Ratio ζ').fill('2%');
    await page.keyboard.press('Enter');
    await soon(() => result.innerText()).toContain('outdated');
    await page.keyboard.press('ControlOrMeta+Z');
    await soon(() => result.innerText()).not.toContain('outdated');
    expect(await field(page, 'Ratio ζ').inputValue()).toBe('5');

    await treeItem(page, 'Structure', 'Project').click();
    await field(page, 'Length').selectOption('mm');
    await treeItem(page, 'Structure', 'Model').click();
    await soon(() => storeyRows(page)).toEqual(Array(2).fill(['0.06', '3000', '18.64', 'none']));
    await page.getByText('0.12 kN·s²/mm').waitFor();
    expect((await rowsOf(page, 'Periods')).map((row) => row[1])).toEqual(['0.5768', '0.2203']);
  });

  test('the tree renames a signal with its references, duplicates and deletes', async () => {
    const { page, save } = await openProject();
    await treeItem(page, 'Motions', 'pulse').click();
    await page.keyboard.press('F2');
    await page.keyboard.type('sine\n');
    await treeItem(page, 'Analyses', 'shake').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Duplicate' }).click();
    await treeItem(page, 'Analyses', 'shake 2').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Rename' }).click();
    await field(page, 'New name').fill('shake');
    await page.keyboard.press('Enter');
    await page.getByText('The name "shake" is in use').waitFor();
    await page.keyboard.press('Escape');
    await treeItem(page, 'Analyses', 'shake').click();
    await page.keyboard.press('Delete');
    expect((await save()).analyses).toMatchObject([{ id: 'shake 2', excitations: [{ signal: 'sine' }] }]);
  });

  test('asks before New or a dropped project replaces unsaved work', async () => {
    const { page } = await openProject();
    await typeInCell(page, 1, 1, '75');
    await chooseFromMenu(page, 'File', 'New…');
    await button(page, 'Create').click();
    await page.getByRole('dialog', { name: 'Save the changes' }).getByRole('button', { name: 'Cancel' }).click();
    await button(page, 'Cancel').click();
    expect(await cell(page, 1, 1).innerText()).toBe('75');

    const drop = async (text: string) => {
      const dataTransfer = await page.evaluateHandle((content) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], 'other.duhamel'));
        return transfer;
      }, text);
      await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
    };
    await drop('{ "format": ');
    await page.getByRole('alert').getByText('other.duhamel').waitFor();
    await drop(JSON.stringify({ ...twoStoreys, title: 'Other' }));
    await button(page, "Don't save").click();
    await soon(() => page.title()).toBe('Other – Duhamel');
  });
});
