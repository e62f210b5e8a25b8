import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { chooseInPage, describeInBrowser, openApp } from './support/app';
import { oscillator } from './support/oscillator';
import { enter } from './support/viewing';
import { button, soon, treeItem, typeInCell } from './support/window';

describeInBrowser('the report', () => {
  it('is previewed and exported as the project now stands, with the sections chosen', async () => {
    const model = { kind: 'shear-building', storeys: [{ mass: 2, height: 3, law: { type: 'elastic', k: 200 } }] };
    const project = oscillator({ model, analyses: [{ id: 'modes', type: 'modal', modes: 1 }] });
    const { page, folder } = await openApp({ files: { 'a.duhamel': project }, project: 'a.duhamel' });
    const preview = () => page.getByTitle('Preview of the report').getAttribute('srcdoc');
    await button(page, 'Run').click();
    await treeItem(page, 'Tools', 'Report').click();
    await soon(preview).toContain('0.6283 s');

    // Four times the mass doubles the period, and the result that is on show no longer holds.
    await treeItem(page, 'Structure', 'Model').click();
    await typeInCell(page, 1, 1, '8');
    await treeItem(page, 'Tools', 'Report').click();
    await enter(page, 'Author', 'A <b>');
    await page.getByRole('checkbox', { name: 'Model' }).uncheck();
    await soon(preview).not.toContain('Initial stiffness');
    for (const [label, name] of [
      ['HTML…', 'out.html'],
      ['Export PDF…', 'out.pdf'],
      ['OpenSees…', 'out.py'],
      ['VTK results…', 'out.vtu'],
      ['CSV files…', 'out.zip'],
    ]) {
      await button(page, label).click();
      await chooseInPage(page, name);
      await soon(() => existsSync(join(folder, name))).toBe(true);
    }
    await soon(preview).toContain('1.257 s');
    const html = readFileSync(join(folder, 'out.html'), 'utf8');
    expect(html).toContain('1.257 s');
    expect(html).toContain('A &lt;b&gt;');
    expect(html).not.toContain('0.6283');
    expect(readFileSync(join(folder, 'out.pdf'), 'latin1')).toMatch(/^%PDF/);
    expect(readFileSync(join(folder, 'out.py'), 'utf8')).toContain('model.storey("1", mass=8,');
    expect(readFileSync(join(folder, 'out.vtu'), 'utf8')).toContain('Name="modes: mode 1"');
    const tables = Object.values(unzipSync(readFileSync(join(folder, 'out.zip')))).map((bytes) => strFromU8(bytes));
    expect(tables.join()).toContain('1.256637');

    await button(page, 'VTK series…').click();
    await chooseInPage(page, 'out.pvd');
    await page.getByText('"out.pvd" was not written. A .pvd series needs a time history').waitFor();
  });
});
