import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, it, vi } from 'vitest';
import { motionOf, projectOf } from '../support/engine';
import { member, plane } from '../support/planes';
import { chooseInPage, describeInBrowser, openApp } from './support/app';
import { tempFolder } from './support/built';
import { launchWithDouble } from './support/electron-double';
import { button, CLIPBOARD, soon } from './support/window';

const TOP = '=1+1 <b>&"x"';

// A massless column with k = 3EI/L³ = 200 kN/m carries 2 t, so that u = 0.01 cos 10t when it is let go.
const project = projectOf({
  model: plane({
    sections: [{ id: 'bar', A: 0.003, I: 9e-6 }],
    materials: [{ id: 'steel', E: 2e8 }],
    nodes: [
      { id: '@foot', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: TOP, x: 0, y: 3, mass: { x: 2, y: 1 / 3 } },
    ],
    elements: [member('post', '@foot', TOP)],
  }),
  outputs: [motionOf('sway', TOP)],
  analyses: [
    {
      id: 'free',
      type: 'time-history',
      method: { name: 'piecewise-exact' },
      dt: 0.001,
      duration: 5,
      initial: [{ node: TOP, dof: 'x', displacement: 0.01 }],
    },
  ],
});
const STATIC = {
  ...project,
  analyses: [{ id: 'push', type: 'static', loads: [{ node: TOP, dof: 'x', value: 1 / 7 }] }],
};

const open = (content, options = {}) =>
  openApp({ files: { 'a.duhamel': content }, project: 'a.duhamel', ...CLIPBOARD, ...options });
const parsed = (text) => Papa.parse<any[]>(text.trim(), { dynamicTyping: true }).data;
const clipboardText = (page) => page.evaluate(() => navigator.clipboard.readText());

async function choose(page, kind, action) {
  await page
    .getByRole('main')
    .getByRole('button', { name: `${kind} actions` })
    .last()
    .press('Enter');
  await page.getByRole('menuitem', { name: action }).press('Enter');
}

async function saved({ page, folder }, kind, format) {
  const file = join(folder, `saved.${format.toLowerCase()}`);
  await choose(page, kind, `Save as ${format}`);
  await chooseInPage(page, file);
  await soon(() => existsSync(file)).toBe(true);
  return readFileSync(file);
}

/** The colour of a PNG's first pixel, and how many pixels have the light theme's first series colour. */
const coloursOf = (page, bytes) =>
  page.evaluate(
    async (all) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(all)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      return { corner: pixels[0], line: pixels.filter((pixel) => pixel === 0xffb27200).length };
    },
    [...bytes],
  );

describeInBrowser('copying and saving', () => {
  it('gives all of a zoomed chart’s data, and pictures on white from the dark theme', async () => {
    const app = await open(project, { colorScheme: 'dark' });
    const { page } = app;
    await button(page, 'Run').click();
    await page.getByRole('img', { name: /against Time/ }).press('+');

    const [header, ...rows] = parsed((await saved(app, 'Chart', 'CSV')).toString());
    expect(header).toEqual(['Time (s)', `Node ${TOP} in x: Relative displacement (m)`]);
    expect(rows).toHaveLength(5001);
    for (const [time, u] of rows) expect(u).toBeCloseTo(0.01 * Math.cos(10 * time), 11);
    await choose(page, 'Chart', 'Copy data');
    await page.getByText('Copied 5,001 rows.').waitFor();
    expect(Papa.parse(await clipboardText(page), { delimiter: '\t', dynamicTyping: true }).data).toEqual([
      header,
      ...rows,
    ]);

    const svg = (await saved(app, 'Chart', 'SVG')).toString();
    const texts = await page.evaluate((text) => {
      const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
      return picture.querySelector('parsererror, b')
        ? []
        : [...picture.querySelectorAll('text')].map((it) => it.textContent);
    }, svg);
    expect(texts).toEqual(expect.arrayContaining(['Time (s)', expect.stringMatching(/=1\+1 <b>&"x".*peak 0.01 m/)]));

    const colours = await coloursOf(page, await saved(app, 'Chart', 'PNG'));
    expect(colours.corner).toBe(0xffffffff);
    expect(colours.line).toBeGreaterThan(1000);
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
    await choose(page, 'Chart', 'Copy picture');
    await page.getByText('Copied the picture.').waitFor();
    expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(['image/png']);
  });

  it('gives the drawings of the model and of a result, on white from the dark theme', async () => {
    for (const isResult of [false, true]) {
      const app = await open(STATIC, { colorScheme: 'dark' });
      if (isResult) {
        await button(app.page, 'Run').click();
        await app.page.getByRole('note', { name: 'Extremes' }).waitFor();
      }
      const colours = await coloursOf(app.page, await saved(app, 'Drawing', 'PNG'));
      expect(colours.corner).toBe(0xffffffff);
      expect(colours.line).toBeGreaterThan(200);
    }
  });

  it('gives the model’s grid and the tables of a result in full', async () => {
    const app = await open(STATIC);
    const { page } = app;
    await page.getByRole('tab', { name: 'Nodes' }).click();
    const [header, foot, top] = parsed((await saved(app, 'Table', 'CSV')).toString());
    expect(header.slice(0, 3)).toEqual(['Id', 'x (m)', 'y (m)']);
    expect(foot[0]).toBe("'@foot");
    expect(top).toContain(1 / 3);

    await button(page, 'Run').click();
    await page.getByRole('table', { name: 'Outputs' }).waitFor();
    expect((await saved(app, 'Table', 'SVG')).toString()).toContain('>0.0007143<');
    await page.getByRole('tab', { name: 'Tables', exact: true }).click();
    await page.getByRole('table', { name: 'Displacements' }).waitFor();
    await choose(page, 'Table', 'Copy data');
    await page.getByText('Copied 2 rows.').waitFor();
    const rows = parsed(await clipboardText(page));
    expect(rows[0][1]).toMatch(/\(m\)$/);
    expect(rows[2].slice(0, 2)).toEqual([`'${TOP}`, expect.closeTo(1 / 1400, 16)]);
  });

  it('is allowed the clipboard by the Electron host, and saves through its dialog', async () => {
    const file = join(tempFolder(), 'a.duhamel');
    writeFileSync(file, JSON.stringify(project));
    const { page, folder, dialog, defaultSession, clickMenu } = await launchWithDouble(file);
    const answer = vi.fn();
    defaultSession.setPermissionRequestHandler.mock.calls[0][0](null, 'clipboard-sanitized-write', answer);
    expect(answer).toHaveBeenCalledWith(true);

    await button(page, 'Run').waitFor();
    clickMenu('run');
    await choose(page, 'Chart', 'Copy picture');
    await page.getByText('Copied the picture.').waitFor();
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'chart.png') });
    await choose(page, 'Chart', 'Save as PNG');
    await page.getByText('Exported "chart.png".').waitFor();
    expect((await coloursOf(page, readFileSync(join(folder, 'chart.png')))).line).toBeGreaterThan(1000);
  });
});
