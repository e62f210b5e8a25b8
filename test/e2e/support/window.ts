import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/** Waits for what the window shows, which follows an action only after a round trip to the services. */
export const soon = <Value>(read: () => Value | Promise<Value>) => expect.poll(read, { timeout: 20_000 });

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

export const treeItem = (page: Page, group: string, name: string) =>
  page.getByRole('tree', { name: group }).getByRole('treeitem', { name, exact: true });

/** A cell of the grid in view, counted from 1. */
export const cell = (page: Page, row: number, column: number) =>
  page.locator(`[role=grid] [aria-rowindex="${row + 1}"] [aria-colindex="${column + 1}"]`);

export async function typeInCell(page: Page, row: number, column: number, text: string) {
  await cell(page, row, column).click();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

/** Through the real clipboard, so the page needs `CLIPBOARD`. */
export async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

export const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

/** The texts of the cells of the grid in view, or of the read-only table with this name. */
export function rowsOf(page: Page, table?: string) {
  const rows = table ? page.getByRole('table', { name: table }).locator('tbody tr') : page.locator('[role=grid] .line');
  return rows.evaluateAll((all) =>
    all.map((row) => [...row.querySelectorAll('td, [role=gridcell]')].map((each) => each.textContent!.trim())),
  );
}

/** The mass, height, stiffness and damper of each storey. */
export const storeyRows = async (page: Page) => (await rowsOf(page)).map((row) => row.slice(0, 4));

export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await page.getByRole('menuitem', { name: menu, exact: true }).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

export const readProject = (folder: string, name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
