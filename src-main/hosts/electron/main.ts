import { app, dialog, session } from 'electron';
import { openProject } from '@main/projects/open';
import { cacheFolder, settingsFolder } from '@main/projects/recent';
import { Backend } from '@main/services/backend';
import { problemsOf } from '@shared/problems';
import { bundle } from '../bundle';
import { openWindow } from './window';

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

async function start(): Promise<void> {
  await app.whenReady();
  stayOffline();
  const backend = new Backend({
    workerScript: bundle.worker,
    settingsFolder: settingsFolder(),
    cacheFolder: cacheFolder(),
  });
  app.on('will-quit', () => backend.close());

  // From a checkout, the first operand is the app's own folder.
  const operands = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  const file = operands.at(app.isPackaged ? 0 : 1);
  if (file) await openProject(file).catch(report);
  await openWindow(backend, file);
}

app.on('window-all-closed', () => app.quit());
start().catch((error) => {
  report(error);
  app.exit(1);
});
