import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GRAVITY } from '@shared/units';
import { expect, it } from 'vitest';
import { chooseInPage, describeInBrowser, openApp } from './support/app';
import { root } from './support/built';
import { OMEGA, oscillator } from './support/oscillator';
import { enter, legend } from './support/viewing';
import { button, field, rowsOf, soon, treeItem } from './support/window';

const PERIOD = (2 * Math.PI) / OMEGA;
const EC8 = { id: 'EC8', type: 'eurocode-8', ag: 0.25, ground: 'B', shape: 1 };
const synthetic = (seed) => ({ id: `weak ${seed}`, type: 'synthetic', seed, pga: 0.15, duration: 15, dt: 0.01 });

const open = (project) => openApp({ files: { 'a.duhamel': project }, project: 'a.duhamel' });
const verdict = (page) => page.getByRole('status', { name: 'Compliance' }).innerText();

async function exportedRows(page, folder) {
  await button(page, 'Export spectrum').click();
  await button(page, 'Export…').click();
  await chooseInPage(page, 'out.csv');
  await page.getByText('Exported "out.csv"').waitFor();
  const lines = readFileSync(join(folder, 'out.csv'), 'utf8').trim().split('\r\n');
  return lines.slice(1).map((line) => line.split(',').map(Number));
}

describeInBrowser('design spectra and suites', () => {
  it('adds a Eurocode 8 design spectrum, and analyses a building under it', async () => {
    const { page } = await open(oscillator({ damping: { type: 'modal', ratio: 0.05 } }));
    await button(page, 'Add spectrum or suite').click();
    await page.getByRole('menuitem', { name: 'Eurocode 8 spectrum' }).click();
    await enter(page, 'ag', '0.2');
    await field(page, 'Ground').selectOption('C');
    // 2.5·ag·S, from TB on.
    await soon(() => legend(page, 'Design spectrum')).toContain('peak 0.575 g at 0.2 s');
    await page.getByRole('radiogroup', { name: 'Kind' }).getByText('Design').click();
    await enter(page, 'Behaviour q', '2');
    await enter(page, 'TC', '0.55');
    await enter(page, 'Name', 'site');
    await button(page, 'New analysis').click();
    await soon(() => legend(page, 'Design spectrum')).toContain('site peak 0.2875 g');

    await page.keyboard.press('Control+Enter');
    const displacement = ((0.575 / 2) * (0.55 / PERIOD) * GRAVITY) / OMEGA ** 2;
    await soon(async () => (await rowsOf(page, 'Peaks'))[0]).toContain(String(Number(displacement.toPrecision(4))));
  });

  it('scales a suite to comply in one step of undo, and flags a deleted member', async () => {
    const { page, folder } = await open(oscillator({ signals: [1, 2, 3].map(synthetic), spectra: [EC8] }));
    await treeItem(page, 'Spectra and suites', 'EC8').click();
    await page.getByText('At the model’s first period').waitFor();
    await button(page, 'New suite').click();
    await soon(() => verdict(page)).toMatch(/does not comply[^]*mean PGA is 0.15 g, short of ag·S = 0.3 g/);
    expect(await field(page, 'To period').inputValue()).toBe('1.26');
    await button(page, 'Scale to comply').click();
    await soon(() => verdict(page)).toContain('The suite complies');

    const rows = (await exportedRows(page, folder)).filter(
      ([period]) => period >= 0.2 * PERIOD && period <= 2 * PERIOD,
    );
    expect(rows.length).toBeGreaterThan(100);
    for (const [period, , first, second, third] of rows) {
      const target = 0.3 * Math.min(1 + (1.5 * period) / 0.15, 2.5, (2.5 * 0.5) / period);
      expect((first + second + third) / 3).toBeGreaterThanOrEqual(0.9 * target);
    }

    await page.keyboard.press('Control+z');
    await soon(async () => (await rowsOf(page, 'Factors')).map((row) => row[2])).toEqual(['1', '1', '1']);
    await treeItem(page, 'Motions', 'weak 2').press('Delete');
    await soon(() => treeItem(page, 'Spectra and suites', 'suite').getAttribute('title')).toContain('"weak 2"');
  });

  it('matches a record to within 10% of a target, and generates a suite from it', async () => {
    const spectra = [{ id: 'ASCE', type: 'asce-7', SDS: 1, SD1: 0.6, TL: 8 }];
    const { page, folder } = await open(oscillator({ signals: [synthetic(1)], spectra }));
    await treeItem(page, 'Motions', 'weak 1').click();
    await page.getByRole('tab', { name: 'Target' }).click();
    await page.getByText('Not within ±10% from 0.125 to 1.26 s').waitFor();
    await button(page, 'Match').click();
    await page.getByText(/^\s*Within ±10%/).waitFor();
    const rows = (await exportedRows(page, folder)).filter(([period]) => period >= 0.125 && period <= 1.26);
    expect(rows.length).toBeGreaterThan(100);
    for (const [period, psa] of rows) expect(Math.abs(psa / Math.min(1, 0.6 / period) - 1)).toBeLessThan(0.1);

    await treeItem(page, 'Spectra and suites', 'ASCE').click();
    await button(page, 'Generate motions…').click();
    await enter(page, 'Motions', '2');
    await button(page, 'Generate 2 motions').click();
    await soon(() => verdict(page)).toContain('The suite complies');
    expect((await rowsOf(page, 'Factors')).map(([id]) => id)).toEqual(['synthetic 2', 'synthetic 3']);
  });

  it('warns of a matched record whose PGA is far above the target’s', async () => {
    const spectra = [{ id: 'ASCE', type: 'asce-7', SDS: 1, SD1: 0.6, TL: 8 }];
    // A burst at 50 Hz, which lies outside the range that is matched.
    const values = Array.from({ length: 3001 }, (_, k) => {
      const [t, envelope] = [k * 0.005, Math.sin((Math.PI * k) / 3000) ** 2];
      return envelope * (Math.sin(2 * t * t) + 15 * Math.sin(100 * Math.PI * t));
    });
    const { page } = await open(
      oscillator({ signals: [{ id: 'shrill', type: 'samples', unit: 'm/s2', dt: 0.005, values }], spectra }),
    );
    await treeItem(page, 'Motions', 'shrill').click();
    await page.getByRole('tab', { name: 'Target' }).click();
    await button(page, 'Match').click();
    await page.getByText(/Its PGA is [\d.]+ times that of "ASCE"/).waitFor();
  });

  it('has an example whose suite complies', async () => {
    const { page } = await open(readFileSync(join(root, 'examples', 'scaled-suite.duhamel'), 'utf8'));
    await treeItem(page, 'Spectra and suites', 'suite').click();
    await soon(() => verdict(page)).toContain('The suite complies');
  });
});
