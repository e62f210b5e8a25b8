import type { Page } from 'playwright-core';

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
