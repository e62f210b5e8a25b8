import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../out/main/cli.cjs', import.meta.url));
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (process.env.DUHAMEL_CHROMIUM || found) return process.env.DUHAMEL_CHROMIUM || found;
  throw new Error('No Chromium was found. Put one on PATH, or set DUHAMEL_CHROMIUM to its program.');
}

/** Opens a project in the built window, at 1280 × 720 in Chromium without a graphics card, for as long as `use` takes. */
export async function inWindow(file, scratch, use) {
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  const server = spawn(process.execPath, [CLI, 'serve', file], {
    env: { ...process.env, DUHAMEL_SETTINGS_DIR: scratch },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    if (!address) throw new Error('duhamel serve did not start. Run npm run build first.');
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(600_000);
    await page.goto(address);
    return await use(page);
  } finally {
    server.kill();
    await browser.close();
  }
}
