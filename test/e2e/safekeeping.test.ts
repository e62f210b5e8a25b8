import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { chooseInPage, describeInBrowser, openApp } from './support/app';
import { serveWith } from './support/built';
import { oscillator, PULSE_RECORD, shakenOscillator } from './support/oscillator';
import { button, field, readProject, soon } from './support/window';

const opened = (project = oscillator()) =>
  openApp({ files: { 'a.duhamel': project }, project: 'a.duhamel', viewport: { width: 1280, height: 720 } });
const refocus = (page: Page) => page.evaluate("dispatchEvent(new Event('focus'))");

async function retitle(page: Page, title: string) {
  await button(page, 'kN, m, t, s').click();
  await field(page, 'Title').fill(title);
  await page.keyboard.press('Enter');
  await soon(() => page.title()).toBe(`• ${title} – Duhamel`);
}

function keptIn(settings: string) {
  const folder = join(settings, 'recovery');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.jsonl')) : [];
  return names.map((name) => readFileSync(join(folder, name), 'utf8')).join();
}

describeInBrowser('nothing is lost', () => {
  it('restores from the start page what a killed host held, and not what a running one holds', async () => {
    const { page, folder, server } = await opened();
    page.on('dialog', (warning) => void warning.accept());
    await button(page, 'Run all').waitFor();
    expect(readdirSync(server.settings)).toEqual(['recent.json']);
    await retitle(page, 'Tower');
    await soon(() => keptIn(server.settings)).toContain('Tower');
    expect(readdirSync(folder)).toEqual(['a.duhamel']);

    const second = await serveWith(server.settings, folder);
    const beside = await page.context().browser()!.newPage();
    await beside.goto(second.address);
    await beside.getByRole('button', { name: /^Five-storey building/ }).waitFor();
    expect(await button(beside, 'Restore').count()).toBe(0);
    await beside.close();

    await server.stop('SIGKILL');
    await page.goto(second.address);
    await button(page, 'Restore').click();
    await soon(() => page.title()).toBe('• Tower – Duhamel');
    await page.keyboard.press('ControlOrMeta+S');
    await soon(() => readProject(folder, 'a.duhamel').title).toBe('Tower');
    await soon(() => keptIn(server.settings)).toBe('');
  });

  it('warns before the tab closes, offers the work with its file, and forgets it when told to', async () => {
    const { page, server } = await opened();
    const warnings: string[] = [];
    page.on('dialog', (warning) => void (warnings.push(warning.type()), warning.accept()));
    await retitle(page, 'Tower');
    await soon(() => keptIn(server.settings)).toContain('Tower');
    await page.reload();
    expect(warnings).toEqual(['beforeunload']);
    await button(page, 'Restore').click();
    await soon(() => page.title()).toBe('• Tower – Duhamel');
    await page.reload();
    await button(page, 'Discard').click();
    await soon(() => keptIn(server.settings)).toBe('');

    await retitle(page, 'Mast');
    await soon(() => keptIn(server.settings)).toContain('Mast');
    await page.keyboard.press('ControlOrMeta+O');
    await chooseInPage(page, 'a');
    await button(page, "Don't save").click();
    await soon(() => keptIn(server.settings)).toBe('');
  });

  it('notices a change on disk, and saves over one only when told to', async () => {
    const { page, folder } = await opened();
    const change = (title: string) => writeFileSync(join(folder, 'a.duhamel'), JSON.stringify(oscillator({ title })));
    await button(page, 'Run all').waitFor();
    change('Theirs');
    await refocus(page);
    await button(page, 'Reload').click();
    await soon(() => page.title()).toBe('Theirs – Duhamel');

    change('Theirs again');
    await refocus(page);
    await button(page, 'Keep mine').click();
    await soon(() => page.title()).toBe('• Theirs – Duhamel');
    await page.keyboard.press('ControlOrMeta+S');
    await button(page, 'Overwrite').waitFor();
    expect(readProject(folder, 'a.duhamel').title).toBe('Theirs again');
    await button(page, 'Overwrite').click();
    await soon(() => page.title()).toBe('Theirs – Duhamel');
    expect(readProject(folder, 'a.duhamel').title).toBe('Theirs');

    rmSync(join(folder, 'a.duhamel'));
    await refocus(page);
    await page.getByText(/has been moved or deleted/).waitFor();
  });

  it('locates a moved record from its problem, and the one that moved with it', async () => {
    const project = shakenOscillator('old/pulse.txt');
    project.signals.push({ ...project.signals[0], id: 'second', path: 'old/second.txt' });
    const { page, folder } = await opened(project);
    mkdirSync(join(folder, 'new'));
    for (const name of ['pulse.txt', 'second.txt']) writeFileSync(join(folder, 'new', name), PULSE_RECORD);
    await button(page, /2 problems/).click();
    await button(page, 'Locate…').first().click();
    await chooseInPage(page, 'new/pulse.txt');
    await page.getByText('Nothing is wrong with the project.').waitFor();
    await page.keyboard.press('ControlOrMeta+S');
    await soon(() => readProject(folder, 'a.duhamel').signals).toMatchObject([
      { path: 'new/pulse.txt', unit: 'm/s2' },
      { path: 'new/second.txt' },
    ]);
  });

  it('shows markup in a title as text, and refuses an oversized drop without reading it', async () => {
    const title = '<img src=x onerror="throw 1">';
    const { page, folder } = await opened(oscillator({ title }));
    await page.getByText(title).first().waitFor();
    expect(await page.locator('img[src=x]').count()).toBe(0);

    const huge = join(folder, 'huge.duhamel');
    writeFileSync(huge, '');
    truncateSync(huge, 600e6);
    const browser = await page.context().newCDPSession(page);
    const data = { items: [], files: [huge], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
    }
    await page.getByText(/larger than the 256 MB/).waitFor();
  });
});
