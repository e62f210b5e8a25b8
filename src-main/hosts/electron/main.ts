import { app, dialog, session } from 'electron';
import { resolve } from 'node:path';
import { openProject } from '@main/projects/open';
import { cacheFolder, settingsFolder } from '@main/projects/recent';
import { Backend } from '@main/services/backend';
import { problemsOf } from '@shared/problems';
import { bundle } from '../bundle';
import { openWindow, type OpenWindow } from './window';

const LOCAL_URL = /^(file:\/\/|data:|blob:|devtools:)/;

function stayOffline(): void {
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !LOCAL_URL.test(url) }));
  // The spellchecker downloads its dictionaries by itself, for any language that it is left with.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setPermissionRequestHandler((_page, permission, answer) => answer(permission.startsWith('clipboard')));
}

function report(error: unknown): void {
  dialog.showErrorBox(
    'Duhamel',
    problemsOf(error)
      .map(({ message }) => message)
      .join('\n'),
  );
}

function projectIn(commandLine: string[], folder: string): string | undefined {
  // From a checkout, the first operand is the app's own folder.
  const file = commandLine
    .slice(1)
    .filter((word) => !word.startsWith('-'))
    .at(app.isPackaged ? 0 : 1);
  return file && resolve(folder, file);
}

async function start(): Promise<void> {
  let wanted = projectIn(process.argv, process.cwd());
  if (!app.requestSingleInstanceLock({ file: wanted ?? null })) return app.quit();

  let window: OpenWindow | undefined = undefined;
  const open = (file: string | undefined): unknown => (window ? window.bringForward(file) : (wanted = file ?? wanted));
  // Windows and Linux start the program again for a file. macOS tells the running one, even before it is ready.
  app.on('second-instance', (_event, _commandLine, _folder, data) =>
    open((data as { file: string | null }).file ?? undefined),
  );
  app.on('open-file', (event, file) => (event.preventDefault(), open(file)));

  await app.whenReady();
  stayOffline();
  const backend = new Backend({
    workerScript: bundle.worker,
    settingsFolder: settingsFolder(),
    cacheFolder: cacheFolder(),
  });
  app.on('will-quit', () => backend.close());

  const first = wanted;
  if (first) await openProject(first).catch(report);
  window = await openWindow(backend, first);
  if (wanted !== first) window.bringForward(wanted);
}

app.on('window-all-closed', () => app.quit());
start().catch((error) => {
  report(error);
  app.exit(1);
});
