import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { describe } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
const MISSING = 'No Chromium was found. Put one on PATH, or set DUHAMEL_CHROMIUM to its program.';

const folders = (process.env.PATH ?? '').split(delimiter);
const executablePath =
  process.env.DUHAMEL_CHROMIUM || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);

/** A `describe` for tests that need Chromium. Without one they are skipped, except in CI, where they fail. */
export function describeInBrowser(name: string, tests: () => void) {
  if (executablePath || process.env.CI) return describe(name, tests);
  process.stderr.write(`Skipping "${name}". ${MISSING}\n`);
  return describe.skip(name, tests);
}

export function launchChromium(flags: string[] = []) {
  if (!executablePath) throw new Error(MISSING);
  return chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
}

/** A page, and the list that gathers its uncaught exceptions and console errors. */
export async function watchedPage(browser: Browser, options: BrowserContextOptions = {}) {
  const page: Page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
  page.setDefaultTimeout(30_000);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return { page, errors };
}
