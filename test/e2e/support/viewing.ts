import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/** Retries until the page has caught up. */
export const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 20_000 });

export const treeItem = (page: Page, group: string, name: string) =>
  page.getByRole('tree', { name: group }).getByRole('treeitem', { name, exact: true });

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** The texts of a table's cells, row by row. */
export const cells = (page: Page, table: string) =>
  page
    .getByRole('table', { name: table })
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent!.trim())));

export const legend = (page: Page, chart: string) =>
  page
    .getByRole('figure', { name: chart, exact: true })
    .locator('figcaption')
    .innerText()
    .then((text) => text.replace(/\s+/g, ' '));

export async function enter(page: Page, label: string, text: string) {
  const field = page.getByRole('textbox', { name: label, exact: true });
  await field.fill(text);
  await field.press('Enter');
}
