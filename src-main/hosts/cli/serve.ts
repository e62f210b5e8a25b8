import { dirname, resolve } from 'node:path';
import { openProject } from '@main/projects/open';
import { cacheFolder, settingsFolder } from '@main/projects/recent';
import { Backend } from '@main/services/backend';
import { badInput } from '@shared/problems';
import { bundle } from '../bundle';
import { startWebHost } from '../web/server';
import { print } from './output';

const LAST_PORT = 65_535;

export async function serve(file: string | undefined, { port = '0' }: { port?: string }): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > LAST_PORT) {
    throw badInput(`--port must be a whole number from 0 to ${LAST_PORT}, not "${port}".`);
  }
  if (file) await openProject(file);

  const backend = new Backend({
    workerScript: bundle.worker,
    settingsFolder: settingsFolder(),
    cacheFolder: cacheFolder(),
  });
  const host = await startWebHost({
    backend,
    rendererFolder: bundle.renderer,
    startFolder: file ? dirname(resolve(file)) : process.cwd(),
    port: Number(port),
    initialFile: file,
  });
  // Stopping in order lets a save that is under way finish.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void host.close().then(() => backend.close()));

  process.stderr.write('Open this address in a browser on this computer. Ctrl+C stops Duhamel.\n');
  print(host.address);
}
