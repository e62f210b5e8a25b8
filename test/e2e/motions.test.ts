import { expect, it } from 'vitest';
import { chooseInPage, describeInBrowser, openApp } from './support/app';
import { FREE_VIBRATION, oscillator, PULSE_RECORD } from './support/oscillator';
import { enter, legend } from './support/viewing';
import { button, readProject, soon, treeItem } from './support/window';

const AT2 = `PEER NGA STRONG MOTION DATABASE RECORD
Synthetic, 1/1/2000, Test bench, 90
ACCELERATION TIME SERIES IN UNITS OF G
NPTS=    5, DT=   .0200 SEC
  .0000000E+00  .1234567E+00  -.3000000E+00  .7654321E-01  .0000000E+00
`;

const open = (files = {}, changes = {}) =>
  openApp({
    files: { 'a.duhamel': oscillator({ analyses: [{ ...FREE_VIBRATION, initial: [] }], ...changes }), ...files },
    project: 'a.duhamel',
  });

async function chooseRecord(page, name) {
  await treeItem(page, 'Structure', 'Model').waitFor();
  await page.keyboard.press('Control+i');
  await chooseInPage(page, name);
}

async function drop(page, name, text) {
  await treeItem(page, 'Structure', 'Model').waitFor();
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

async function saved(page, folder) {
  const read = () => readProject(folder, 'a.duhamel');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.keyboard.press('Control+s');
  await soon(read).toHaveProperty('signals');
  return read();
}

describeInBrowser('motions', () => {
  it('previews a record, embeds it as it was written and shakes the model with it', async () => {
    const { page, folder } = await open({ 'bench.AT2': AT2 });
    await chooseRecord(page, 'bench.AT2');
    expect(await legend(page, 'Trace')).toContain('peak -0.3 g at 0.04 s');
    expect(await page.getByRole('group', { name: 'Detected' }).innerText()).toContain('5 at 0.02 s');
    await page.getByRole('figure', { name: 'Pseudo-acceleration spectrum' }).waitFor();
    await button(page, 'Import').click();

    const { signals, analyses } = await saved(page, folder);
    const values = [0, 0.1234567, -0.3, 0.07654321, 0];
    expect(signals).toMatchObject([
      { id: 'bench', type: 'samples', unit: 'g', dt: 0.02, source: { file: 'bench.AT2' }, values },
    ]);
    expect(analyses[0].excitations).toEqual([{ type: 'ground', signal: 'bench', direction: 'x' }]);
    expect(await page.getByRole('group', { name: 'Measures' }).innerText()).toMatch(/PGA\s+0.3 g/);
  });

  it('asks for what a file does not state, and links it with the answers', async () => {
    const { page, folder } = await open({ 'bare.txt': '0\n50\n-25\n0\n' });
    await chooseRecord(page, 'bare.txt');
    await page.getByText('does not state its unit or its time step').waitFor();
    expect(await button(page, 'Import').isDisabled()).toBe(true);
    await page.getByRole('dialog').getByLabel('Unit').selectOption('cm/s2');
    await enter(page, 'Time step', '10 ms');
    expect(await legend(page, 'Trace')).toContain('peak 0.05099 g at 0.01 s');
    await page.getByLabel('Link to the file').check();
    await button(page, 'Import').click();
    expect((await saved(page, folder)).signals).toEqual([
      { id: 'bare', type: 'file', path: 'bare.txt', unit: 'cm/s2', dt: 0.01 },
    ]);
  });

  it('takes a dropped record, and refuses a broken one by its line', async () => {
    const { page } = await open();
    await drop(page, 'broken.AT2', AT2.replace('-.3000000E+00', 'oops'));
    expect(await page.getByRole('dialog').getByRole('alert').innerText()).toMatch(/line 5/i);
    await button(page, 'Cancel').click();
    await drop(page, 'pulse.txt', PULSE_RECORD);
    await page.getByRole('dialog').getByLabel('Unit').selectOption('m/s2');
    await button(page, 'Import').click();
    // The area under the triangle.
    await soon(() => page.getByRole('group', { name: 'Measures' }).innerText()).toMatch(/PGV\s+0.01 m\/s/);
  });

  it('shows pasted samples as a force, and as an acceleration only once they have such a unit', async () => {
    const { page } = await open(
      {},
      {
        signals: [{ id: 'load', type: 'samples', dt: 1, values: [0, 1] }],
        analyses: [{ ...FREE_VIBRATION, excitations: [{ type: 'force', signal: 'load', node: '1', dof: 'x' }] }],
      },
    );
    await treeItem(page, 'Motions', 'load').click();
    await button(page, 'Edit or paste…').click();
    await page.getByRole('textbox', { name: 'Samples' }).fill('0\t0,5\n20\t0,5\n40\t0,5');
    await button(page, 'Apply').click();
    await soon(() => legend(page, 'Trace')).toContain('peak 0.5 kN at 0 s');
    expect(await page.getByRole('group', { name: 'Measures' }).count()).toBe(0);

    // A sudden, lasting acceleration drives an undamped oscillator to twice its size.
    await page.getByLabel('Unit', { exact: true }).selectOption('g');
    await page.getByRole('tab', { name: 'Spectra' }).click();
    await enter(page, 'Damping ratios', '0');
    await soon(() => legend(page, 'Pseudo-acceleration spectrum')).toMatch(/^ζ = 0% peak 1(\.00\d)? g/);
  });
});
