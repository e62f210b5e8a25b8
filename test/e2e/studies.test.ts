import { expect, it } from 'vitest';
import { studied } from '../support/studies';
import { describeInBrowser, openApp } from './support/app';
import { enter, legend } from './support/viewing';
import { button, rowsOf, soon, treeItem } from './support/window';

async function withNew(title, project) {
  const { page } = await openApp({ files: { 'a.duhamel': project }, project: 'a.duhamel' });
  await button(page, 'Add analysis').click();
  await page.getByRole('menuitem', { name: title }).click();
  return { page, open: (name) => page.getByRole('tab', { name }).click() };
}

describeInBrowser('studies', () => {
  it('runs an incremental dynamic analysis to its fragility curve, and opens one of its runs', async () => {
    const { page, open } = await withNew('Incremental dynamic analysis', studied());
    await page.getByLabel('Intensity measure').selectOption('pga');
    await enter(page, 'Step', '0.01');
    await enter(page, 'Collapse to within', '0.2');
    await button(page, 'Run').click();
    await page.getByText('How far to trust this').waitFor();
    await open('Fragility');

    // A step of acceleration a takes it to u where a·u = fy·(u − uy/2): 0.204 g at 1%, 0.326 g at 2.5% and 0.387 g at 10%.
    const medians = (await rowsOf(page, 'Fragility')).map((row) => Number(row[2]));
    expect(medians).toEqual([0.204, 0.326, 0.387].map((value) => expect.closeTo(value, 2)));
    expect(await legend(page, 'Fragility curves')).toContain('Collapse');

    // The first run is at 0.01 g, and elastic: 2a/ω² = 0.4903 mm.
    await open('Runs');
    await button(page, 'Open this run').click();
    await soon(() => page.getByRole('main').innerText()).toContain('0.0004903');

    await treeItem(page, 'Results', 'IDA').click();
    await button(page, 'Run again').click();
    await page.getByText('Found finished').waitFor();
  });

  it("shows a suite's statistics", async () => {
    const { page, open } = await withNew('Record suite', studied(undefined, 100));
    await button(page, 'Run').click();
    await page.getByText('How far to trust this').waitFor();
    await open('Statistics');
    expect(await rowsOf(page, 'Statistics of the peaks')).toEqual([
      ['u', 'm', '0.01167', '0.0066', '0.01', '0.0168', '0.02'],
    ]);
  });

  it('shows a long sweep as it goes, and cancels it', async () => {
    const { page, open } = await withNew('Parameter sweep', studied(undefined, 100));
    await page.getByLabel('Vary', { exact: true }).selectOption({ label: 'storey 1 law k' });
    await enter(page, 'Number of values', '90000');
    await button(page, 'Run').click();
    await page.getByText(/Still running: \d+ of 90,000 runs, about .* left/).waitFor();
    await open('Runs');
    expect((await rowsOf(page, 'Runs'))[0].slice(0, 4)).toEqual(['200', 'Complete', '1', '0.01']);
    await button(page, 'Cancel').click();
    await page.getByText('Run it again to go on from there').waitFor();
  });
});
