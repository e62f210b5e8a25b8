import { app, BrowserWindow, dialog, Menu } from 'electron';
import { dirname, join } from 'node:path';
import type { Backend } from '@main/services/backend';
import { openSession, type Host } from '@main/services/session';
import { windowTitle, type FilePurpose } from '@shared/files';
import type { Emit } from '@shared/ipc';
import { bundle } from '../bundle';
import { LastFolders } from '../last-folders';
import { CloseGuard } from './close-guard';
import { chooseFile, chooseToOpen } from './dialogs';
import { menuTemplate } from './menu';
import { WIRE } from './wire';

/** A page that crashes again this soon would only go on crashing. */
const CRASH_LOOP_MS = 3000;

function windowHandlers(window: BrowserWindow, { access }: Backend, guard: CloseGuard): Host['handlers'] {
  const last = new LastFolders();
  const folderFor = (purpose: FilePurpose): string => last.for(purpose) ?? app.getPath('documents');
  return {
    'app.document': (document) => {
      guard.setDocument(document);
      if (document.file && !last.for('save-project')) last.remember('save-project', dirname(document.file));
      window.setTitle(windowTitle(document.title, document.unsaved));
      if (process.platform === 'darwin') {
        window.setDocumentEdited(document.unsaved);
        window.setRepresentedFilename(document.file ?? '');
      }
      return null;
    },
    'files.several': async ({ purpose }) => {
      const files = await chooseToOpen(window, purpose, folderFor(purpose), true);
      // Only for reading, whatever the purpose.
      for (const file of files) access.allowChosen(file, 'open-record');
      if (files.length > 0) last.remember(purpose, dirname(files[0]));
      return files;
    },
    'files.dialog': async (request) => {
      const file = await chooseFile(window, request, folderFor(request.purpose));
      if (file === null) return null;
      access.allowChosen(file, request.purpose);
      last.remember(request.purpose, dirname(file));
      return file;
    },
  };
}

export interface OpenWindow {
  /** With a file, it opens that project, asking about unsaved work first. */
  bringForward(file?: string): void;
}

export async function openWindow(backend: Backend, initialFile?: string): Promise<OpenWindow> {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 960,
    minHeight: 600,
    show: false,
    webPreferences: {
      preload: bundle.preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const page = window.webContents;
  const emit: Emit = (event, payload) => {
    if (!page.isDestroyed()) page.send(WIRE.event, event, payload);
  };
  const guard = new CloseGuard(window, () => emit('menu.command', { command: 'save' }));
  const handlers = windowHandlers(window, backend, guard);
  let session = openSession(backend, { name: 'electron', emit, initialFile, handlers });
  let crashedAt = -Infinity;

  page.ipc.handle(WIRE.invoke, async (_event, channel: unknown, request: unknown) => {
    const reply = await session.invoke(channel, request);
    guard.observe(channel, reply);
    return reply;
  });
  page.ipc.handle(WIRE.dropped, (_event, file: string) => backend.access.allowChosen(file, 'open-record'));
  page.on('will-navigate', (event) => event.preventDefault());
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('closed', () => session.close({ discards: guard.isSettled }));
  // The new page starts at the start page, which offers what the old one left unsaved.
  page.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    session.close();
    guard.forget();
    if (Date.now() - crashedAt < CRASH_LOOP_MS) {
      dialog.showErrorBox('Duhamel', 'The window keeps crashing. Start Duhamel again to restore any unsaved work.');
      return window.close();
    }
    crashedAt = Date.now();
    session = openSession(backend, { name: 'electron', emit, handlers });
    window.setTitle(windowTitle('', false));
    // Electron can itself crash if the page is loaded again from inside this event.
    setImmediate(() => page.isDestroyed() || page.reload());
  });
  window.once('ready-to-show', () => window.show());

  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate((command) => emit('menu.command', { command }))));
  await window.loadFile(join(bundle.renderer, 'index.html'));
  return {
    bringForward(file) {
      if (window.isMinimized()) window.restore();
      window.focus();
      if (file === undefined) return;
      backend.access.allowChosen(file, 'open-project');
      emit('app.open', { file });
    },
  };
}
