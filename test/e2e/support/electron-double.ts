import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { expect, onTestFinished, vi } from 'vitest';
import { built, root, tempFolder } from './built';
import { launchChromium, watchedPage } from './chromium';

/** Runs in the page: the `electron` module of a sandboxed preload script, which can load no other. */
function runPreload(source: string) {
  const scope = globalThis as any;
  const listeners: [string, (...args: unknown[]) => void][] = [];
  scope.fromMain = (channel: string, args: unknown[]) => {
    for (const [name, listener] of listeners) if (name === channel) listener({}, ...args);
  };
  const electron = {
    contextBridge: { exposeInMainWorld: (key: string, api: object) => (scope[key] = Object.freeze(api)) },
    ipcRenderer: {
      invoke: async (channel: string, ...args: unknown[]) => scope.toMain(channel, structuredClone(args)),
      on: (channel: string, listener: () => void) => listeners.push([channel, listener]),
    },
    webUtils: { getPathForFile: (file: any) => file.pathOnDisk ?? '' },
  };
  new Function('require', source)((name: string) => {
    if (name !== 'electron') throw new Error(`module not found: ${name}`);
    return electron;
  });
}

function windowClass(page: Page, app: EventEmitter) {
  const handlers = new Map<string, (...args: unknown[]) => unknown>();
  return class BrowserWindow extends EventEmitter {
    title = '';
    isClosed = false;
    webContents = Object.assign(new EventEmitter(), {
      ipc: { handle: (channel: string, handler: () => unknown) => handlers.set(channel, handler) },
      isDestroyed: () => this.isClosed,
      setWindowOpenHandler: vi.fn(),
      reload: () => void page.reload(),
      send: (channel: string, ...args: unknown[]) => {
        const message = [channel, structuredClone(args)];
        page
          .evaluate((parts) => (globalThis as any).fromMain(...parts), message)
          .catch((error) => {
            if (!page.isClosed()) throw error;
          });
      },
    });
    show = vi.fn();
    isDestroyed = () => this.isClosed;
    focus = vi.fn();
    isMinimized = () => false;
    setDocumentEdited = vi.fn();
    setRepresentedFilename = vi.fn();

    constructor(readonly options: any) {
      super();
    }

    async loadFile(file: string) {
      await page.exposeFunction('toMain', async (channel: string, args: unknown[]) =>
        structuredClone(await handlers.get(channel)!({}, ...args)),
      );
      await page.addInitScript(runPreload, readFileSync(this.options.webPreferences.preload, 'utf8'));
      await page.goto(pathToFileURL(file).href);
      this.emit('ready-to-show');
      app.emit('loaded', this);
    }

    setTitle(title: string) {
      this.title = title;
    }

    close() {
      const preventDefault = vi.fn();
      this.emit('close', { preventDefault });
      if (preventDefault.mock.calls.length > 0) return;
      this.isClosed = true;
      this.emit('closed');
      app.emit('window-all-closed');
    }
  };
}

export function loadBuiltMain(electron: object) {
  const main = built('main/electron.cjs');
  const require = createRequire(import.meta.url);
  const load = (Module as any)._load;
  const loading = vi
    .spyOn(Module as any, '_load')
    .mockImplementation((name, ...rest) => (name === 'electron' ? electron : load(name, ...rest)));
  delete require.cache[main];
  require(main);
  loading.mockRestore();
}

/** Runs the built main and preload bundles, with a Chromium page as their window, until the test ends. */
export async function launchWithDouble(...operands: string[]) {
  const folder = tempFolder();
  // Electron lets a page that comes from a file load modules from files.
  const browser = await launchChromium(['--allow-file-access-from-files']);
  const { page, errors } = await watchedPage(browser);
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));

  const app = Object.assign(new EventEmitter(), {
    isPackaged: false,
    requestSingleInstanceLock: vi.fn(() => true),
    whenReady: async () => {},
    getPath: () => folder,
    quit: vi.fn((): unknown => app.emit('will-quit')),
    exit: (): unknown => app.emit('error', new Error(String(dialog.showErrorBox.mock.calls))),
  });
  const dialog = { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn(), showErrorBox: vi.fn() };
  const Menu = { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() };
  const defaultSession = {
    webRequest: { onBeforeRequest: vi.fn() },
    setSpellCheckerEnabled: vi.fn(),
    setSpellCheckerLanguages: vi.fn(),
    setPermissionRequestHandler: vi.fn(),
  };

  const { argv } = process;
  process.argv = ['electron', root, ...operands];
  vi.stubEnv('DUHAMEL_SETTINGS_DIR', tempFolder());
  onTestFinished(async () => {
    process.argv = argv;
    vi.unstubAllEnvs();
    app.quit();
    await browser.close();
    expect(errors).toEqual([]);
  });
  loadBuiltMain({ app, dialog, Menu, session: { defaultSession }, BrowserWindow: windowClass(page, app) });
  const [window] = await once(app, 'loaded');

  const menuItems = Menu.setApplicationMenu.mock.calls[0][0].flatMap((menu: any) => menu.submenu ?? []);
  const clickMenu = (id: string) => menuItems.find((item: any) => item.id === id).click();
  return { folder, page, window, app, dialog, defaultSession, requested, menuItems, clickMenu };
}
