import { expect, test } from 'vitest';
import { chooseInPage, describeInBrowser, openApp } from './support/app';
import { button, cell, chooseFromMenu, readProject, rowsOf, soon, treeItem, typeInCell } from './support/window';

/** From SciPy, by bench/references/story.py, which describes the same building and record. */
const EXPECTED = {
  period: 0.69072879,
  roof: 0.09487354,
  drifts: [0.03587829, 0.02158147, 0.01927098, 0.01816503, 0.01255429],
};
/** What an automatic time step promises. */
const STEP_ERROR = 0.01;

function peerRecord() {
  const values = Array.from({ length: 800 }, (_, i) => {
    const wave = (frequency: number) => Math.sin(2 * Math.PI * frequency * 0.01 * i);
    return 0.25 * wave(1 / 16) ** 2 * (wave(1.1) + 0.5 * wave(3.7));
  });
  return [
    'PEER NGA STRONG MOTION DATABASE RECORD',
    'Synthetic, 1/1/2000, Two sines, 90',
    'ACCELERATION TIME SERIES IN UNITS OF G',
    'NPTS=    800, DT=   .0100 SEC,',
    values.map((value, i) => value.toExponential(7).toUpperCase().padStart(16) + (i % 5 === 4 ? '\n' : '')).join(''),
  ].join('\n');
}

const errorOf = (shown: string, expected: number) => Math.abs(Number(shown) / expected - 1);

describeInBrowser('the first story', () => {
  test('edit a building, shake it with a PEER record, read the results, save, and open again', async () => {
    const { page, folder } = await openApp({ files: { 'sines.AT2': peerRecord() } });
    const readRoof = async () => (await rowsOf(page, 'Peaks')).find(([name]) => name === 'roof');

    await page.getByRole('button', { name: /^Five-storey/ }).click();
    await typeInCell(page, 1, 3, '250 kN/mm');
    await typeInCell(page, 5, 1, '2000 kN');
    await page.getByText('2000 kN is a weight').waitFor();
    await soon(async () => (await rowsOf(page, 'Periods'))[0]?.[1]).toBe(EXPECTED.period.toPrecision(4));

    await chooseFromMenu(page, 'File', 'Import Record…');
    await chooseInPage(page, 'sines.AT2');
    await page.getByRole('dialog', { name: 'Import record' }).getByText('Two sines').first().waitFor();
    await button(page, 'Import').click();
    await page.getByText('Used in "earthquake"').waitFor();

    await button(page, 'Run').click();
    await soon(readRoof).toBeDefined();
    const roof = (await readRoof())!;
    const headings = await page.getByRole('table', { name: 'Peaks' }).getByRole('columnheader').allInnerTexts();
    const peak = roof[headings.findIndex((heading) => heading.startsWith('Peak'))];
    expect(errorOf(peak.split(' ')[0], EXPECTED.roof)).toBeLessThan(STEP_ERROR);
    await page.getByText(new RegExp(`peak -?${peak.split(' ')[0]} m`)).waitFor();

    await page.getByRole('tab', { name: 'Storeys' }).click();
    const table = page.getByRole('table', { name: 'Storey peaks' });
    await table.waitFor();
    const driftColumn = (await table.getByRole('columnheader').allInnerTexts()).findIndex((heading) =>
      /drift \(m\)/i.test(heading),
    );
    const storeys = await rowsOf(page, 'Storey peaks');
    expect(storeys).toHaveLength(5);
    for (const row of storeys) {
      expect(errorOf(row[driftColumn], EXPECTED.drifts[Number(row[0]) - 1])).toBeLessThan(STEP_ERROR);
    }

    await page.keyboard.press('ControlOrMeta+S');
    await chooseInPage(page, 'office');
    await soon(() => page.title()).toBe('Five-storey building – Duhamel');
    const saved = readProject(folder, 'office.duhamel');
    expect(saved.model.storeys[0].law.k).toBe(250000);
    expect(saved.signals[1]).toMatchObject({ id: 'sines', type: 'samples', dt: 0.01 });

    await page.reload();
    await page.getByRole('region', { name: 'Recent' }).getByText('office.duhamel').click();
    expect(await cell(page, 5, 1).innerText()).toBe('203.943');
    await treeItem(page, 'Motions', 'sines').waitFor();
    await button(page, 'Run').click();
    await page.getByRole('tab', { name: 'Histories' }).click();
    await soon(readRoof).toEqual(roof);
  });
});
