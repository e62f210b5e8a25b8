import { expect, it } from 'vitest';
import { describeInBrowser, openApp } from './support/app';
import { oscillator } from './support/oscillator';
import { button, soon, treeItem } from './support/window';

describeInBrowser('help', () => {
  it('opens at what is on show, follows links and searches, with no request beyond the program', async () => {
    const { page, server } = await openApp({ files: { 'a.duhamel': oscillator() }, project: 'a.duhamel' });
    const requested: string[] = [];
    page.on('request', (request) => requested.push(request.url()));
    const title = () => page.getByRole('article').getByRole('heading', { level: 1 }).innerText();
    await treeItem(page, 'Structure', 'Damping').click();
    await page.keyboard.press('F1');
    await soon(title).toBe('Analyses and methods');
    await page.getByRole('link', { name: 'Finite elements' }).first().click();
    await soon(title).toBe('Finite elements');
    await page.getByLabel('Search the manual').fill('slurm sbatch');
    await button(page, 'Studies').click();
    await soon(title).toBe('Studies');
    expect(requested.filter((url) => !url.startsWith(server.address) && !url.startsWith('data:'))).toEqual([]);
  });
});
