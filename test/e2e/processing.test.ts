import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GRAVITY } from '@shared/units';
import { expect, it } from 'vitest';
import { chooseInPage, describeInBrowser, openApp } from './support/app';
import { OMEGA, oscillator } from './support/oscillator';
import { enter, legend } from './support/viewing';
import { button, field, rowsOf, soon, treeItem } from './support/window';

const [DT, DURATION, DAMPING] = [0.005, 40, 0.05];

/** 0.2 g at 2 Hz and 0.1 g at 20 Hz, which swell so slowly that every response to them is a steady one. */
function twoWaves() {
  const values = Array.from({ length: DURATION / DT + 1 }, (_, i) => {
    const t = i * DT;
    return (
      Math.sin((Math.PI * t) / DURATION) ** 2 * (0.2 * Math.cos(4 * Math.PI * t) + 0.1 * Math.cos(40 * Math.PI * t))
    );
  });
  const header = `PEER NGA STRONG MOTION DATABASE RECORD\nWaves, 1/1/2000, Bench, 90\nACCELERATION TIME SERIES IN UNITS OF G`;
  return `${header}\nNPTS= ${values.length}, DT= ${DT} SEC\n${values.map((value) => value.toExponential(7)).join('\n')}\n`;
}

async function addStep(page, name) {
  await button(page, 'Add step').click();
  await page.getByRole('menuitem', { name }).click();
  await page.getByRole('group', { name }).waitFor();
}

const processedPeak = async (page, chart) => Number(/Processed peak (\S+)/.exec(await legend(page, chart))?.[1]);
const near = (value, share) => (found) => Math.abs(found / value - 1) < share;

describeInBrowser('processing', () => {
  it('imports, filters and scales a record, runs a building under it, and exports it', async () => {
    const project = oscillator({ analyses: [], damping: { type: 'modal', ratio: DAMPING } });
    const { page, folder } = await openApp({
      files: { 'a.duhamel': project, 'waves.AT2': twoWaves() },
      project: 'a.duhamel',
    });
    await treeItem(page, 'Structure', 'Model').waitFor();
    await page.keyboard.press('Control+i');
    await chooseInPage(page, 'waves.AT2');
    await page.getByRole('group', { name: 'Detected' }).waitFor();
    await button(page, 'Import').click();

    await addStep(page, 'Butterworth filter');
    await enter(page, 'Low-pass', '200');
    await soon(() => field(page, 'Low-pass').getAttribute('aria-invalid')).toBe('true');
    expect(await page.getByRole('group', { name: 'Step 1' }).innerText()).toContain('below 100 Hz');
    // A pass each way halves a wave at the corner, and leaves 10⁻⁸ of one at ten times the corner.
    await enter(page, 'Low-pass', '2');
    await soon(() => processedPeak(page, 'Trace')).toSatisfy(near(0.1, 0.002));
    await addStep(page, 'Scale');
    await enter(page, 'Factor', '4');
    await soon(() => processedPeak(page, 'Trace')).toSatisfy(near(0.4, 0.002));
    expect(await legend(page, 'Trace')).toContain('Original peak 0.3 g at 20 s');

    // Arias intensity is π/2g·∫a² dt, and sin⁴ has a mean of 3/8.
    await page.getByRole('tab', { name: 'Measures' }).click();
    const arias = (...peaks) => (Math.PI / 2) * GRAVITY * (3 / 16) * DURATION * Math.hypot(...peaks) ** 2;
    const [, before, after] = (await rowsOf(page, 'All measures')).find(([name]) => name.startsWith('Arias'))!;
    expect(Number(before)).toSatisfy(near(arias(0.2, 0.1), 0.001));
    expect(Number(after)).toSatisfy(near(arias(0.4), 0.003));

    await button(page, 'Export record').click();
    await page.getByRole('dialog').getByText('Single column').click();
    await page.getByRole('dialog').getByLabel('Unit').selectOption('cm/s2');
    expect(await page.getByRole('dialog').innerText()).toContain('8,001 samples in cm/s², 0.005 s apart');
    await button(page, 'Export…').click();
    await chooseInPage(page, 'out.txt');
    await page.getByText('Exported "out.txt"').waitFor();
    const column = readFileSync(join(folder, 'out.txt'), 'utf8').trim().split('\n').map(Number);
    expect(column).toHaveLength(8001);
    expect(column[4000]).toSatisfy(near(40 * GRAVITY, 0.002));

    await button(page, 'New time history').click();
    await button(page, 'Run').click();
    const forcing = 4 * Math.PI;
    const steady = (0.4 * GRAVITY) / Math.hypot(OMEGA ** 2 - forcing ** 2, 2 * DAMPING * OMEGA * forcing);
    await soon(async () => Math.abs(Number((await rowsOf(page, 'Peaks'))[0]?.[2]))).toSatisfy(near(steady, 0.01));
  });

  it('warns of drift and removes it, and applies steps in their order', async () => {
    const expression = 'sin(pi*t/10)^2*cos(2*pi*t) + 0.05';
    const signals = [{ id: 'offset', type: 'expression', expression, dt: 0.01, duration: 10, unit: 'm/s2' }];
    const { page } = await openApp({ files: { 'a.duhamel': oscillator({ signals }) }, project: 'a.duhamel' });
    await treeItem(page, 'Motions', 'offset').click();
    await button(page, 'Correct baseline').click();
    await button(page, 'Correct baseline').waitFor({ state: 'detached' });
    // The offset alone moves the ground by a·t²/2.
    await soon(() => legend(page, 'Displacement')).toContain('Original peak 2.5 m at 10 s');
    await soon(() => processedPeak(page, 'Trace')).toSatisfy(near(1 / GRAVITY, 0.002));

    await addStep(page, 'Scale');
    await field(page, 'Scaling').selectOption('pga');
    await soon(() => processedPeak(page, 'Trace')).toBe(0.3);
    await page.getByRole('group', { name: 'Step 2' }).getByLabel('Move up').click();
    await soon(() => processedPeak(page, 'Trace')).toSatisfy(near(0.3 / 1.05, 0.002));
    await page.getByRole('group', { name: 'Step 2' }).getByLabel('Remove step').click();
    await button(page, 'Correct baseline').waitFor();
  });
});
