import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { csmipV2, esm, knet, motion } from '../records/agency-files';
import { chooseInPage, describeInBrowser, openApp } from './support/app';
import { FREE_VIBRATION, oscillator } from './support/oscillator';
import { enter, legend } from './support/viewing';
import { button, chooseFromMenu, field, readProject, soon, treeItem } from './support/window';

const BARE = '0\n50\n-25\n0\n';
const ARCHIVE = zipSync({
  'hill.V2': strToU8(csmipV2()),
  'japan/ABC001.NS': strToU8(knet()),
  'speed.asc': strToU8(esm({ kind: 'VELOCITY' })),
  'bare 1.txt': strToU8(BARE),
  'bare 2.txt': strToU8(BARE),
});

async function open(files) {
  const project = oscillator({ analyses: [{ ...FREE_VIBRATION, initial: [] }] });
  const app = await openApp({
    files: { 'a.duhamel': project, ...files },
    project: 'a.duhamel',
    viewport: { width: 1280, height: 720 },
  });
  await treeItem(app.page, 'Structure', 'Model').waitFor();
  return app;
}

async function savedSignals(page, folder) {
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.keyboard.press('Control+s');
  await soon(() => readProject(folder, 'a.duhamel')).toHaveProperty('signals');
  return readProject(folder, 'a.duhamel').signals;
}

describeInBrowser('importing', () => {
  it('lists a zip archive, and imports the ticked channels in one step', async () => {
    const { page, folder } = await open({ 'all.zip': ARCHIVE });
    await chooseFromMenu(page, 'File', 'Import Record…');
    await chooseInPage(page, 'all.zip');
    const unread = page.getByRole('list', { name: 'Not read' });
    await soon(() => unread.innerText()).toMatch(/speed\.asc\s+Line 12 says that it holds velocity/);
    await field(page, 'hill.V2, Chan 2: Up').uncheck();

    await unread.getByRole('button', { name: /^bare 1/ }).click();
    await field(page, 'Unit').selectOption('cm/s2');
    await enter(page, 'Time step', '0.01');
    await button(page, 'Fill in 1 other file the same way').click();
    await button(page, 'Import 5').click();

    const signals = await savedSignals(page, folder);
    expect(signals.map(({ id }) => id)).toEqual(['bare 1', 'bare 2', 'hill 360 Deg', 'hill 90 Deg', 'ABC001']);
    expect(signals[1]).toMatchObject({ unit: 'cm/s2', dt: 0.01, values: [0, 50, -25, 0] });
    expect(signals[3]).toMatchObject({ values: motion(2), source: { file: 'hill.V2', station: '123, Hill' } });
    await page.keyboard.press('Control+z');
    await soon(() => page.getByRole('tree', { name: 'Motions' }).getByRole('treeitem').count()).toBe(0);
  });

  it('lets what was detected be changed, and keeps that in a link', async () => {
    const { page, folder } = await open({ 'log.csv': 't;a (g);b (g)\n0;9;9\n0,1;0,5;1,5\n0,2;0,25;-2\n0,3;0;0\n' });
    await chooseFromMenu(page, 'File', 'Import Record…');
    await chooseInPage(page, 'log.csv');
    await soon(() => field(page, 'Separator').innerText()).toContain('Semicolon (detected)');
    await field(page, 'Value column').selectOption('3');
    await enter(page, 'Rows to skip', '2');
    await field(page, 'Unit').selectOption('m/s2');
    await page.getByText('The file states its unit as g').waitFor();
    await soon(() => legend(page, 'Trace')).toContain('peak -0.2039 g at 0.1 s');
    await page.getByLabel('Link to the file').check();
    await button(page, 'Import').click();
    expect(await savedSignals(page, folder)).toEqual([
      { id: 'log', type: 'file', path: 'log.csv', column: 3, skipRows: 2, unit: 'm/s2', override: true },
    ]);
    await soon(() => field(page, 'Separator').innerText()).toContain('Semicolon (detected)');
  });

  it('takes a folder that is dropped on it', async () => {
    const { page, folder } = await open({ 'ABC001.NS': knet(), 'all.zip': ARCHIVE });
    const browser = await page.context().newCDPSession(page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
    }
    await button(page, 'Import 5').click();
    expect((await savedSignals(page, folder))[4]).toMatchObject({ source: { file: 'ABC001.NS', format: 'knet' } });
  });

  it('takes several files, or a folder', async () => {
    const { page, folder } = await open({ 'ABC001.NS': knet(), 'ABC001.EW': knet('E-W'), 'all.zip': ARCHIVE });
    await chooseFromMenu(page, 'File', 'Import Record…');
    await button(page, 'ABC001.EW').click();
    await button(page, 'ABC001.NS').click({ modifiers: ['ControlOrMeta'] });
    await button(page, 'Import').click();
    await button(page, 'Import 2').waitFor();
    await button(page, 'Cancel').click();

    await chooseFromMenu(page, 'File', 'Import Folder…');
    await button(page, 'Import folder').click();
    await button(page, 'Import 6').waitFor();
    await page.getByLabel('Link to the file').check();
    await button(page, 'Import 6').click();
    const signals = await savedSignals(page, folder);
    expect(signals[0]).toEqual({ id: 'ABC001.EW', type: 'file', path: 'ABC001.EW' });
    expect(signals[3]).toEqual({ id: 'hill Up', type: 'file', path: 'all.zip', member: 'hill.V2', channel: 2 });
  });
});
