import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { knet } from '../records/agency-files';
import { tempFolder } from './support/built';
import { describeInBrowser } from './support/chromium';
import { launchWithDouble } from './support/electron-double';
import { oscillator } from './support/oscillator';

const ANSWERS = { save: { response: 0 }, discard: { response: 1 }, cancel: { response: 2 } };

const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });

function savedProject(content: object = oscillator()) {
  const file = join(tempFolder(), 'oscillator.duhamel');
  writeFileSync(file, JSON.stringify(content));
  return file;
}

function keptCopies() {
  const folder = join(process.env.DUHAMEL_SETTINGS_DIR!, 'recovery');
  return existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.jsonl')) : [];
}

async function withUnsavedExample() {
  const launched = await launchWithDouble();
  const { page, window } = launched;
  await page.getByRole('button', { name: /^Five-storey building/ }).click();
  await page.getByRole('button', { name: 'kN, m, t, s' }).click();
  await page.getByLabel('Title', { exact: true }).fill('Tower');
  await page.keyboard.press('Enter');
  await eventually(() => window.title).toBe('• Tower – Duhamel');
  return launched;
}

describeInBrowser('the built Electron bundles, with a double for Electron', () => {
  it('opens an example, runs it, saves it and opens it again, from the native menu', async () => {
    const { folder, page, window, dialog, clickMenu, requested } = await withUnsavedExample();
    clickMenu('run');
    await page.locator('canvas').first().waitFor();
    await page
      .getByText(/imbalance|balance/i)
      .first()
      .waitFor();

    const file = join(folder, 'tower.duhamel');
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'tower') });
    clickMenu('save');
    await eventually(() => window.title).toBe('Tower – Duhamel');
    expect(JSON.parse(readFileSync(file, 'utf8')).model.storeys).toHaveLength(5);

    for (const [chosen, title] of [
      [savedProject(), 'Oscillator'],
      [file, 'Tower'],
    ]) {
      dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [chosen] });
      clickMenu('open');
      await eventually(() => window.title).toBe(`${title} – Duhamel`);
    }
    expect(requested.filter((url) => !/^(file|data|blob):/.test(url))).toEqual([]);
  });

  it('imports several records, or a folder, through the native dialog', async () => {
    const { page, dialog, clickMenu } = await withUnsavedExample();
    const folder = tempFolder();
    const files = ['a.NS', 'a.EW', 'a.UD'].map((name) => join(folder, name));
    for (const file of files) writeFileSync(file, knet());
    for (const [command, filePaths, property, label] of [
      ['import-record', files.slice(1), 'multiSelections', 'Import 2'],
      ['import-folder', [folder], 'openDirectory', 'Import 3'],
    ] as const) {
      dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths });
      clickMenu(command);
      await page.getByRole('button', { name: label }).click();
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      expect(dialog.showOpenDialog.mock.lastCall?.[1].properties).toContain(property);
    }
  });

  it('closes over unsaved work only once that is saved', async () => {
    const { folder, window, app, dialog } = await withUnsavedExample();
    dialog.showMessageBox.mockResolvedValueOnce(ANSWERS.cancel).mockResolvedValue(ANSWERS.save);
    dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' });
    window.close();
    await eventually(() => dialog.showMessageBox.mock.settledResults[0]?.type).toBe('fulfilled');
    await new Promise(setImmediate);
    window.close();
    await eventually(() => dialog.showSaveDialog.mock.calls.length).toBe(1);
    expect(window.isClosed).toBe(false);

    const filePath = join(folder, 'kept.duhamel');
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
    window.close();
    await eventually(() => window.isClosed).toBe(true);
    expect(existsSync(filePath)).toBe(true);
    expect(app.quit).toHaveBeenCalled();
  });

  it('closes without saving when told to', async () => {
    const { window, dialog } = await withUnsavedExample();
    await eventually(keptCopies).toHaveLength(1);
    dialog.showMessageBox.mockResolvedValue(ANSWERS.discard);
    window.close();
    await eventually(() => window.isClosed).toBe(true);
    expect(dialog.showSaveDialog).not.toHaveBeenCalled();
    expect(keptCopies()).toEqual([]);
  });

  it('leads from a crashed page back to the unsaved work', async () => {
    const { page, window } = await withUnsavedExample();
    await eventually(keptCopies).toHaveLength(1);
    window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    await page.getByRole('button', { name: 'Restore' }).click();
    await eventually(() => window.title).toBe('• Tower – Duhamel');
  });

  it('opens the file that it was started with, and one that is dropped on it', async () => {
    const { page, window } = await launchWithDouble(savedProject());
    await eventually(() => window.title).toBe('Oscillator – Duhamel');
    const dataTransfer = await page.evaluateHandle(
      (pathOnDisk) => {
        const transfer = new DataTransfer();
        transfer.items.add(Object.assign(new File([], 'dropped.duhamel'), { pathOnDisk }));
        return transfer;
      },
      savedProject(oscillator({ title: 'Dropped' })),
    );
    await page.dispatchEvent('body', 'drop', { dataTransfer });
    await eventually(() => window.title).toBe('Dropped – Duhamel');
  });

  it('tells why that file does not open, and starts sealed off from the network', async () => {
    const { page, window, dialog, defaultSession, menuItems } = await launchWithDouble(
      savedProject(oscillator({ version: 99 })),
    );
    expect(dialog.showErrorBox).toHaveBeenCalledWith('Duhamel', expect.stringContaining('newer'));
    await page.getByRole('heading', { name: 'Examples' }).waitFor();

    expect(window.options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, spellcheck: false });
    expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
    const [preventDefault, answer] = [vi.fn(), vi.fn()];
    window.webContents.emit('will-navigate', { preventDefault });
    expect(preventDefault).toHaveBeenCalled();
    const [filter] = defaultSession.webRequest.onBeforeRequest.mock.calls[0];
    for (const url of ['https://elsewhere.invalid/', page.url()]) filter({ url }, answer);
    expect(answer.mock.calls).toEqual([[{ cancel: true }], [{ cancel: false }]]);
    expect(await page.locator('meta[http-equiv]').getAttribute('content')).toContain("default-src 'none'");
    expect(menuItems).toEqual(expect.arrayContaining([{ role: 'copy' }, { role: 'paste' }]));
  });
});
