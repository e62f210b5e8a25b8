import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { chooseInPage, describeInBrowser, openApp } from './support/app';
import { oscillator } from './support/oscillator';

describeInBrowser('files in the web host', () => {
  it('browses, asks before replacing, and opens by a double click', async () => {
    const files = { 'a.duhamel': oscillator(), 'b.duhamel': oscillator({ title: 'Second' }), 'c.duhamel': 'precious' };
    const { page, folder } = await openApp({ files, project: 'a.duhamel' });
    mkdirSync(join(folder, 'empty'));
    await page.getByRole('button', { name: 'Run all' }).waitFor();

    await page.keyboard.press('Control+Shift+S');
    await chooseInPage(page, 'nowhere/c');
    await page.getByText(/There is no folder/).waitFor();
    await chooseInPage(page, 'c');
    await page.getByText(/already exists/).waitFor();
    expect(readFileSync(join(folder, 'c.duhamel'), 'utf8')).toBe('precious');
    await page.getByRole('button', { name: 'Replace' }).click();
    await expect
      .poll(() => readFileSync(join(folder, 'c.duhamel'), 'utf8'), { timeout: 30_000 })
      .toContain('Oscillator');

    await page.keyboard.press('Control+O');
    await page.getByRole('button', { name: 'empty' }).click();
    await page.getByText('This folder has no .duhamel files.').waitFor();
    await page.getByRole('button', { name: 'Up one folder' }).click();
    await page.getByRole('button', { name: 'b.duhamel' }).dblclick();
    await expect.poll(() => page.title(), { timeout: 30_000 }).toBe('Second – Duhamel');
  });

  it('says so when the host has stopped', async () => {
    const { page, server, errors } = await openApp({ files: { 'a.duhamel': oscillator() }, project: 'a.duhamel' });
    await page.getByRole('button', { name: 'Run all' }).waitFor();
    await server.stop();
    await page.keyboard.press('Control+S');
    await page
      .getByText(/lost its connection/)
      .first()
      .waitFor();
    expect(errors.splice(0).filter((error) => !/WebSocket|ERR_CONNECTION/.test(error))).toEqual([]);
  });
});
