import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_MILLISECONDS = 10 * 60_000;

const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));

/** The path of Electron's program, or null. Importing the package would tell it too, but starts a download. */
export function installedElectron() {
  const note = join(folder, 'path.txt');
  const name = existsSync(note) ? readFileSync(note, 'utf8') : 'electron';
  const program = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(folder, 'dist'), name);
  return existsSync(program) ? program : null;
}

/** Runs Electron's own installer. Returns why it failed, or null. */
export function downloadElectron() {
  const { status, stderr } = spawnSync(process.execPath, [join(folder, 'install.js')], {
    encoding: 'utf8',
    timeout: DOWNLOAD_MILLISECONDS,
  });
  if (status === 0) return null;
  const isOffline = /fetch failed|ENOTFOUND|EAI_AGAIN|ECONN|ETIMEDOUT|HTTPError/.test(stderr);
  const isNodeOld = Number.parseInt(process.versions.node) < 22;
  return !isOffline && isNodeOld ? 'its installer needs Node 22.12 or later' : 'it could not be downloaded';
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
