import { expect, it } from 'vitest';
import { projectOf } from '../support/engine';
import { beamLine, FIXED } from '../support/planes';
import { box, emptyPlane, region } from '../support/regions';
import { describeInBrowser, openApp } from './support/app';
import { enter } from './support/viewing';
import { button, cell, field, readProject, rowsOf, soon, typeInCell } from './support/window';

const open = (project) => openApp({ files: { 'a.duhamel': project }, project: 'a.duhamel' });
const cantilever = (more = {}) => projectOf({ model: beamLine(3, 2, [FIXED, []], more) });

describeInBrowser('sections and materials', () => {
  it('makes a section from a shape, which stays editable until a value is typed over it', async () => {
    const { page, folder } = await open(cantilever());
    const stored = async () => {
      await page.keyboard.press('ControlOrMeta+S');
      return readProject(folder, 'a.duhamel').model.sections[1];
    };
    await page.getByRole('tab', { name: 'Sections' }).click();
    await button(page, 'From a shape…').click();
    await page.getByRole('radio', { name: 'Box' }).check({ force: true });
    await field(page, 'Wall thickness').fill('0.1');
    await button(page, 'Add').click();
    await page.getByText('It must be less than half the width').waitFor();
    await field(page, 'Wall thickness').fill('50 mm');
    await button(page, 'Add').click();
    await soon(() => rowsOf(page)).toContainEqual(['section', '0.03', '0.000125', '0.02']);

    await cell(page, 2, 1).click();
    await button(page, 'Edit shape…').click();
    await field(page, 'Depth').fill('0.4');
    await button(page, 'Apply').click();
    await soon(stored).toMatchObject({ A: 0.05, shape: { type: 'box', depth: 0.4, width: 0.2, wall: 0.05 } });
    await typeInCell(page, 2, 2, '0.06');
    await soon(stored).toEqual({ id: 'section', A: 0.06, I: expect.closeTo(0.0101 / 12, 12), shearArea: 0.04 });
  });

  it('adds a common material in the project’s units', async () => {
    const { page } = await open({ ...cantilever(), units: { force: 'N', length: 'mm' } });
    await page.getByRole('tab', { name: 'Materials' }).click();
    await button(page, 'Common materials…').click();
    await page.getByRole('row', { name: /C30\/37/ }).press('Enter');
    await button(page, 'Add Concrete C30/37').click();
    await soon(async () => (await rowsOf(page))[1]?.slice(0, 4)).toEqual(['C30/37', '33000', '0.2', '2.5e-9']);
  });
});

describeInBrowser('the problems panel', () => {
  it('lists every problem, and goes to each from the keyboard', async () => {
    const project = {
      ...cantilever({ sections: [{ id: 'bar', A: -1, I: 1 }] }),
      analyses: [{ id: 'modes', type: 'modal', modes: 0 }],
    };
    const { page } = await open(project);
    const panel = page.getByRole('region', { name: 'Problems' });
    await button(page, '2 problems').click();
    await soon(() => panel.getByRole('listitem').allInnerTexts()).toEqual([
      expect.stringContaining('Section "bar": the area A is -1'),
      expect.stringContaining('Analysis "modes"'),
    ]);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await soon(() => page.locator(':focus').getAttribute('data-path')).toBe('analyses/0/modes');
    await enter(page, (await page.locator(':focus').getAttribute('aria-label'))!, '2');
    await button(page, '1 problem').waitFor();

    await page.keyboard.press('ControlOrMeta+Shift+M');
    await soon(() => panel.locator(':focus').count()).toBe(1);
    await page.keyboard.press('Enter');
    await page.getByRole('grid', { name: 'Sections' }).waitFor();
    await page.keyboard.type('0.01\n');
    await panel.getByText('Nothing is wrong').waitFor();
    await page.keyboard.press('ControlOrMeta+Shift+M');
    await soon(() => panel.evaluate((it) => it === document.activeElement)).toBe(true);
    await page.keyboard.press('Escape');
    await panel.waitFor({ state: 'detached' });
  });

  it('meshes a region that has no mesh', async () => {
    const { page } = await open(
      emptyPlane({ regions: [region(box(0, 0, 4, 3), 1, { id: 'wall', supports: [{ edge: 0, fix: ['x', 'y'] }] })] }),
    );
    await button(page, '1 problem').click();
    await button(page, 'Mesh now').click();
    await page.getByText('No problems').waitFor();
  });
});
