import { fitted, screenX, screenY } from '@shared/presentation/drawing/view';
import type { Page } from 'playwright-core';
import { openApp } from './app';
import { button, chooseFromMenu, field } from './window';

type Place = [x: number, y: number];

/** Starts an empty drawing in kN and m. Its mouse takes places in the model, and misses each by a few pixels. */
export async function openBoard(options = {}) {
  const { page, folder } = await openApp(options);
  await chooseFromMenu(page, 'File', 'New…');
  await field(page, 'Model').selectOption('Empty drawing');
  await button(page, 'Create').click();
  await page.getByText('Draw your structure').waitFor();
  const box = (await page.getByRole('application', { name: 'Drawing board' }).boundingBox())!;
  const view = fitted({ left: 0, right: 18, bottom: 0, top: 10 }, box, 64);
  const pixel = ([x, y]: Place): Place => [box.x + screenX(view, x) + 2, box.y + screenY(view, y) - 2];
  const hover = (place: Place) => page.mouse.move(...pixel(place), { steps: 2 });

  async function click(...places: Place[]) {
    for (const place of places) await page.mouse.click(...pixel(place));
  }

  async function drag(from: Place, to: Place) {
    await hover(from);
    await page.mouse.down();
    await hover(to);
    await page.mouse.up();
  }

  return { page, folder, hover, click, drag };
}

export const tool = (page: Page, name: string) =>
  page.getByRole('toolbar', { name: 'Drawing tools' }).getByRole('button', { name, exact: true }).click();
