import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GRAVITY } from '@shared/units';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { chooseInPage, describeInBrowser, openApp } from './support/app';
import { oscillator } from './support/oscillator';
import { enter, legend } from './support/viewing';
import { button, field, soon, treeItem } from './support/window';

const [DT, DURATION, FORCING, DAMPING] = [0.005, 40, 4 * Math.PI, 0.05];

/** 2 Hz, in g, swelling so slowly that a stiff oscillator's response is a steady one. */
const wave = (t) => Math.sin((Math.PI * t) / DURATION) ** 2 * Math.cos(FORCING * t);
const signal = (id, peak) => ({
  id,
  type: 'expression',
  expression: `${peak}*sin(pi*t/${DURATION})^2*cos(4*pi*t)`,
  dt: DT,
  duration: DURATION,
  unit: 'g',
});

/** The steady pseudo-acceleration under a wave of unit size. */
function gain(period) {
  const ratio = (FORCING * period) / (2 * Math.PI);
  return 1 / Math.hypot(1 - ratio ** 2, 2 * DAMPING * ratio);
}

async function openWave() {
  const project = oscillator({ signals: [signal('wave000', 0.4), signal('wave090', 0.3)] });
  const app = await openApp({ files: { 'a.duhamel': project }, project: 'a.duhamel' });
  await treeItem(app.page, 'Motions', 'wave000').click();
  return app;
}

async function exported({ page, folder }, opener, name, format) {
  await button(page, opener).click();
  await page.getByRole('dialog').getByText(format, { exact: true }).click();
  await button(page, 'Export…').click();
  await chooseInPage(page, name);
  await soon(() => existsSync(join(folder, name))).toBe(true);
  return readFileSync(join(folder, name), 'utf8').trim();
}

const parsed = (text) => Papa.parse<any[]>(text, { dynamicTyping: true }).data;
const expectNear = (found, value) => expect(Math.abs(found / value - 1)).toBeLessThan(0.003);

/** The rows of the spectrum in view at periods well short of resonance. */
async function stiffRows(app, name) {
  const [header, ...rows] = parsed(await exported(app, 'Export spectrum', name, 'CSV'));
  const stiff = rows.filter(([period]) => period > 0 && period < 0.25);
  expect(stiff.length).toBeGreaterThan(5);
  return { header, stiff };
}

describeInBrowser('the spectra and files of a motion', () => {
  it('gives the Fourier, RotD and constant-strength spectra of a steady wave', async () => {
    const app = await openWave();
    const { page } = app;
    await page.getByRole('tab', { name: 'Fourier' }).click();
    await field(page, 'Smooth').uncheck();
    await soon(() => legend(page, 'Fourier spectrum')).toMatch(/Unsmoothed peak/);
    const [, amplitude, frequency] = /peak (\S+) g·s at (\S+) Hz/.exec(await legend(page, 'Fourier spectrum'))!;
    // sin²·cos² has a mean of 1/4, and the Hann window's transform gives what is left at the nearest of 8,192 lines.
    const off = (82 / (8192 * DT) - 2) * DURATION;
    expectNear(Number(amplitude), (0.1 * DURATION * Math.sin(Math.PI * off)) / (Math.PI * off * (1 - off ** 2)));
    expectNear(Number(frequency), 2);

    // In phase, 0.4 g and 0.3 g are 0.5 g along one line, and the median of |cos θ| is 1/√2.
    await page.getByRole('tab', { name: 'RotD' }).click();
    await field(page, 'Other component').selectOption('wave090');
    const rotated = await stiffRows(app, 'rotated.csv');
    expect(rotated.header.slice(1, 3)).toEqual(['RotD50', 'RotD100'].map((name) => `${name}: Pseudo-acceleration (g)`));
    for (const [period, median, greatest] of rotated.stiff) {
      expectNear(median, 0.5 * Math.SQRT1_2 * gain(period));
      expectNear(greatest, 0.5 * gain(period));
    }

    await page.getByRole('tab', { name: 'Inelastic' }).click();
    await page.getByText('Strength', { exact: true }).click();
    await enter(page, 'Reduction R', '2');
    await page.getByRole('figure', { name: 'Constant-strength spectrum, R = 2' }).waitFor();
    const inelastic = await stiffRows(app, 'inelastic.csv');
    expect(inelastic.header.slice(1, 3)).toEqual(['Peak displacement (m)', 'Yield displacement (m)']);
    for (const [period, peak, yielding, strength] of inelastic.stiff) {
      expectNear(strength, 0.2 * gain(period));
      expectNear(yielding, 0.2 * GRAVITY * gain(period) * (period / (2 * Math.PI)) ** 2);
      expect(peak).toBeGreaterThan(yielding);
    }
  });

  it('exports every sample as AT2 and as CSV', async () => {
    const app = await openWave();
    const lines = (await exported(app, 'Export record', 'wave.AT2', 'PEER AT2')).split('\n');
    expect(lines.slice(2, 4)).toEqual(['ACCELERATION TIME SERIES IN UNITS OF G', 'NPTS= 8001, DT= 0.005 SEC']);
    const values = lines.slice(4).join(' ').trim().split(/\s+/).map(Number);
    const [header, ...rows] = parsed(await exported(app, 'Export record', 'wave.csv', 'CSV'));
    expect(header).toEqual(['Time (s)', 'Acceleration (g)']);
    expect([values.length, rows.length]).toEqual([8001, 8001]);
    rows.forEach(([time, value], k) => {
      expect(time).toBeCloseTo(k * DT, 9);
      for (const found of [value, values[k]]) expect(found).toBeCloseTo(0.4 * wave(time), 7);
    });
  });
});
