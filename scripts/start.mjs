// `npm start [-- PROJECT]`: builds if the source has changed, then opens Electron, or serves where it cannot.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { downloadElectron, hasDisplay, installedElectron } from './electron-binary.mjs';

const SOURCES = [
  'src-main',
  'src-renderer',
  'src-shared',
  'docs',
  'examples',
  'package-lock.json',
  'electron.vite.config.ts',
];
/** Electron that fails this soon could not start at all, for want of a library or a sandbox. */
const STARTING_MILLISECONDS = 5000;

const root = fileURLToPath(new URL('..', import.meta.url));
const startedIn = process.env.INIT_CWD ?? process.cwd();
const operands = process.argv.slice(2);

function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside);
}

function buildIfNeeded() {
  const builtLast = join(root, 'out/renderer/index.html');
  if (existsSync(builtLast) && SOURCES.every((name) => lastChange(join(root, name)) <= lastChange(builtLast))) return;
  console.error('Building Duhamel…');
  const { status, stdout, stderr } = spawnSync('npm run build', { cwd: root, shell: true, encoding: 'utf8' });
  if (status === 0) return;
  console.error(stdout + stderr);
  process.exit(1);
}

async function runToEnd(program, args) {
  // An editor's terminal may set this, and Electron would then start as plain Node.
  const { ELECTRON_RUN_AS_NODE: _asNode, ...env } = process.env;
  const child = spawn(program, args, { cwd: startedIn, env, stdio: 'inherit' });
  let isStopped = false;
  const stop = (signal) => {
    isStopped = true;
    child.kill(signal);
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const [status] = await once(child, 'exit').catch(() => [1]);
  return isStopped ? 0 : (status ?? 1);
}

/** Ends the process once the window has been used. Otherwise returns why there is no window. */
async function openWindow() {
  if (!hasDisplay()) return 'there is no display';
  if (!installedElectron()) {
    console.error('Downloading Electron…');
    const failure = downloadElectron();
    if (failure) return failure;
  }
  const started = Date.now();
  const status = await runToEnd(installedElectron(), [resolve(root), ...operands]);
  if (status !== 0 && Date.now() - started < STARTING_MILLISECONDS) return 'it failed to start';
  process.exit(status);
}

buildIfNeeded();
console.error(`Electron is not available (${await openWindow()}), so Duhamel is served to your browser instead.`);
process.exitCode = await runToEnd(process.execPath, [join(root, 'out/main/cli.cjs'), 'serve', ...operands]);
