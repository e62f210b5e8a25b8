import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** A file that `npm run build` has made, or its copy in the package that is under test. */
export const built = (path: string) => join(process.env.DUHAMEL_PACKAGE ?? root, 'out', path);

/** An empty folder that is removed when the test ends. */
export function tempFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'duhamel-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Runs the built command line to its end, away from the user's own settings and kept runs. */
export function duhamel(...args: string[]) {
  const settings = mkdtempSync(join(tmpdir(), 'duhamel-'));
  const env = { ...process.env, DUHAMEL_SETTINGS_DIR: settings };
  const ended = spawnSync(process.execPath, [built('main/cli.cjs'), ...args], {
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  rmSync(settings, { recursive: true, force: true });
  return ended;
}

/** Starts the built `duhamel serve` in `folder`, with settings of its own, until the test ends. */
export const serve = (folder: string, ...args: string[]) => serveWith(tempFolder(), folder, ...args);

export async function serveWith(settings: string, folder: string, ...args: string[]) {
  const server = spawn(process.execPath, [built('main/cli.cjs'), 'serve', ...args], {
    cwd: folder,
    env: { ...process.env, DUHAMEL_SETTINGS_DIR: settings },
  });
  const exit = once(server, 'close');
  const stop = async (signal?: NodeJS.Signals) => {
    server.kill(signal);
    await exit;
  };
  onTestFinished(() => stop());
  let stderr = '';
  server.stderr.on('data', (text) => (stderr += text));
  for await (const address of createInterface(server.stdout)) return { address, stop, settings };
  await exit;
  throw new Error(`duhamel serve did not start: ${stderr}`);
}
