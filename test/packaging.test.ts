import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { afterEach, expect, it, vi } from 'vitest';
import { duhamel, root, serve, tempFolder } from './e2e/support/built';
import { describeInBrowser } from './e2e/support/chromium';
import { launchWithDouble, loadBuiltMain } from './e2e/support/electron-double';
import { oscillator } from './e2e/support/oscillator';
import { soon } from './e2e/support/window';

afterEach(() => void vi.unstubAllEnvs());

function succeeds(command, cwd) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
}

it("has a configuration that electron-builder's schema accepts", async () => {
  const config = JSON.parse(readFileSync(join(root, 'electron-builder.json'), 'utf8'));
  const validate = (content) => validateConfiguration(content, { isEnabled: false } as any);
  await expect(validate(config)).resolves.toBeUndefined();
  await expect(validate({ ...config, fileAssociation: [] })).rejects.toThrow();
});

it('runs, reports and serves from its npm package alone, installed outside the checkout', async () => {
  const [source, user] = [tempFolder(), tempFolder()];
  // Without its scripts, since packing would build again under the other tests' feet.
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of manifest.files) cpSync(join(root, name), join(source, name), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
  succeeds(`npm pack --pack-destination "${user}"`, source);
  writeFileSync(join(user, 'package.json'), '{}');
  succeeds(`npm install --offline --no-audit ./${readdirSync(user).find((name) => name.endsWith('.tgz'))}`, user);

  const installed = join(user, 'node_modules/duhamel');
  const example = join(installed, 'examples/scaled-suite.duhamel');
  succeeds(`npx --offline duhamel run "${example}" --no-cache`, user);
  vi.stubEnv('DUHAMEL_PACKAGE', installed);
  for (const format of ['pdf', 'docx', 'xlsx', 'html']) {
    expect(
      duhamel('report', example, '--only', 'modes', '--omit', 'motions', '-o', join(user, `r.${format}`)).stderr,
    ).toBe('');
    expect(statSync(join(user, `r.${format}`)).size).toBeGreaterThan(2000);
  }
  expect(await (await fetch((await serve(user)).address)).text()).toContain('<title>Duhamel');
  expect(readFileSync(join(installed, 'out/main/LICENSES.md'), 'utf8')).toContain('dejavu-fonts-ttf');
});

describeInBrowser('the packed app, with a double for Electron', () => {
  it.skipIf(process.platform !== 'linux')(
    'runs an example from only the files that electron-builder packs',
    async () => {
      const folder = tempFolder();
      // An empty stand-in for Electron's binary is enough to lay out the app.
      mkdirSync(join(folder, 'electron/resources'), { recursive: true });
      writeFileSync(join(folder, 'electron/electron'), '');
      succeeds(
        `npx electron-builder --linux dir -c.electronDist="${folder}/electron" -c.directories.output="${folder}/dist"`,
        root,
      );
      const resources = join(
        folder,
        'dist',
        readdirSync(join(folder, 'dist')).find((name) => name.endsWith('unpacked'))!,
        'resources',
      );
      extractAll(join(resources, 'app.asar'), join(folder, 'app.asar'));
      cpSync(join(resources, 'app.asar.unpacked'), join(folder, 'app.asar.unpacked'), { recursive: true });
      expect(existsSync(join(folder, 'app.asar/node_modules'))).toBe(false);

      vi.stubEnv('DUHAMEL_PACKAGE', join(folder, 'app.asar'));
      const { page, clickMenu, requested } = await launchWithDouble();
      await page.getByRole('button', { name: /^Five-storey building/ }).click();
      await page.getByRole('button', { name: 'Run all' }).waitFor();
      clickMenu('run');
      await page.getByText('Energy imbalance').first().waitFor();
      clickMenu('help');
      await page.getByRole('article').waitFor();
      expect(requested.filter((url) => !url.includes('/app.asar/') && !url.startsWith('data:'))).toEqual([]);
    },
  );

  it('opens in the running window a file that the system hands it', async () => {
    const folder = tempFolder();
    const [first, second] = ['First', 'Second'].map((title) => {
      writeFileSync(join(folder, `${title}.duhamel`), JSON.stringify(oscillator({ title })));
      return join(folder, `${title}.duhamel`);
    });
    const { app, window, page } = await launchWithDouble();
    await page.getByRole('button', { name: /^Five-storey building/ }).waitFor();
    app.emit('second-instance', {}, [], folder, { file: first });
    await soon(() => window.title).toBe('First – Duhamel');
    app.emit('open-file', { preventDefault() {} }, second);
    await soon(() => window.title).toBe('Second – Duhamel');
    expect(window.focus).toHaveBeenCalled();
  });
});

it('quits at once, handing its file over, when it is already running', () => {
  const app = {
    isPackaged: true,
    on: vi.fn(),
    quit: vi.fn(),
    whenReady: vi.fn(),
    requestSingleInstanceLock: vi.fn(() => false),
  };
  const { argv } = process;
  process.argv = ['duhamel', 'job.duhamel'];
  loadBuiltMain({ app });
  process.argv = argv;
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: join(process.cwd(), 'job.duhamel') });
  expect([app.quit.mock.calls.length, app.whenReady.mock.calls.length]).toEqual([1, 0]);
});
