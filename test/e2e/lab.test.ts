import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeInBrowser, openApp } from './support/app';
import { duhamel, root } from './support/built';
import { enter } from './support/viewing';
import { button, rowsOf, soon, treeItem } from './support/window';

const example = join(root, 'examples/half-sine-pulse.duhamel');

describeInBrowser('the method lab', () => {
  it('shows the traits of the methods, compares them, and works an oscillator by hand', async () => {
    const { page } = await openApp({
      files: { 'pulse.duhamel': readFileSync(example, 'utf8') },
      project: 'pulse.duhamel',
    });
    const open = (name) => page.getByRole('tab', { name }).click();
    await treeItem(page, 'Tools', 'Method lab').click();

    // Average acceleration turns through 2·atan(ωΔt/2) a step, and central difference is stable up to 1/π.
    await enter(page, 'Δt/T', '0.4');
    const elongation = (100 * ((0.4 * Math.PI) / Math.atan(0.4 * Math.PI) - 1)).toPrecision(3);
    await soon(async () => (await rowsOf(page, 'The methods at Δt/T = 0.4'))[0]).toEqual([
      'Average acceleration',
      'any',
      '1',
      elongation,
      '0',
    ]);
    expect((await rowsOf(page, 'The methods at Δt/T = 0.4'))[2].slice(0, 2)).toEqual([
      'Central difference: unstable',
      '0.318',
    ]);

    await open('This project');
    await button(page, 'Compare').click();
    await page.getByRole('figure', { name: 'Error against step' }).waitFor();

    // Chopra's Table E5.1a has 0.041377 m at 0.5 s.
    await open('Step by step');
    await page.getByLabel('Method', { exact: true }).selectOption('piecewise-exact');
    await enter(page, 'Time step', '0.1');
    await soon(async () => Number((await rowsOf(page, 'Steps'))[5]?.at(-2))).toBeCloseTo(0.041377, 5);

    await open('Matrices');
    await soon(() => page.getByRole('table').innerText()).toContain('45.59');
  });
});

it('offers the lab at the command line', () => {
  expect(duhamel('lab', 'methods', '--method', 'central-difference').stdout).toContain('0.318');
  expect(duhamel('lab', 'steps', example, '--method', 'piecewise-exact', '--dt', '0.1').stdout).toContain('0.04137');
  expect(
    JSON.parse(duhamel('lab', 'compare', example, '--method', 'hht:alpha=-0.3', '--json').stdout).methods[0].trials,
  ).toHaveLength(5);
  expect(duhamel('lab', 'matrices', example).stdout).toContain('45.59');
});
