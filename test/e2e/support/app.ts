import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { serve, tempFolder } from './built';
import { launchChromium, watchedPage } from './chromium';

export { describeInBrowser } from './chromium';

interface AppOptions extends BrowserContextOptions {
  /** Written into the working folder first, by name. A plain object is written as JSON. */
  files?: Record<string, string | object>;
  /** The name of one of those files, to start with it open. */
  project?: string;
}

/**
 * Opens the built app in Chromium, served from a new working folder. Call it inside a test: all is closed when that
 * ends, and the test fails if the page has logged an error.
 */
export async function openApp({ files = {}, project, ...pageOptions }: AppOptions = {}) {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  const [server, browser] = await Promise.all([serve(folder, ...(project ? [project] : [])), launchChromium()]);
  const { page, errors } = await watchedPage(browser, pageOptions);
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.address);
  return { page, folder, errors, server };
}

/** Answers the page's file chooser with a name in its folder, or a whole path. */
export async function chooseInPage(page: Page, name: string) {
  const field = page.getByRole('dialog').getByLabel('File name');
  await field.fill(name);
  await field.press('Enter');
}
