import { expect, it } from 'vitest';
import { describeInBrowser, openApp } from './support/app';
import { FREE_VIBRATION, oscillator } from './support/oscillator';
import { enter, legend } from './support/viewing';
import { button, rowsOf, soon, treeItem } from './support/window';

// The oscillator has m = 2 t and k = 200 kN/m, and is let go from 0.1 m: u = 0.1·cos 10t, with 1 kN·m of energy.

async function openAndRun(changes = {}) {
  const { page } = await openApp({ files: { 'a.duhamel': oscillator(changes) }, project: 'a.duhamel' });
  await button(page, 'Run').click();
  return page;
}

const check = (page, name) => page.getByRole('listitem', { name });

describeInBrowser('results', () => {
  it('shows peaks, any history, storeys and energy, with names as plain text', async () => {
    const id = '<img src=x>{a|b}';
    const page = await openAndRun({ outputs: [{ id, node: '1', dof: 'x', quantity: 'displacement' }] });
    await soon(() => rowsOf(page, 'Peaks')).toEqual([
      [id, 'Relative displacement, floor 1', '0.1', 'm', '0', '-0.08391'],
    ]);

    const chart = page.getByRole('figure', { name: 'Relative displacement history' });
    const plot = chart.getByRole('img', { name: 'Relative displacement (m) against Time (s)' });
    await plot.hover();
    await soon(() => chart.getByRole('status').innerText()).toMatch(/Time 0.5 s\s+Floor 1\s+0.02837 m/);
    const { x, y, width } = (await plot.boundingBox())!;
    await page.mouse.down();
    await page.mouse.move(x + 0.7 * width, y + 20);
    await page.mouse.up();
    await plot.hover();
    await soon(() => chart.getByRole('status').innerText()).toContain('Time 0.6 s');
    await button(page, 'Reset zoom').click();
    await plot.hover();
    await soon(() => chart.getByRole('status').innerText()).toContain('Time 0.5 s');

    await page.getByLabel('Quantity').selectOption({ label: 'Absolute acceleration' });
    expect(await legend(page, 'Absolute acceleration history')).toContain('peak -10 m/s² at 0 s');
    await page.getByRole('tab', { name: 'Storeys' }).click();
    await soon(() => rowsOf(page, 'Storey peaks')).toEqual([['1', '0.1', '0.1', '3.333', '20', '10']]);
    await page.getByRole('tab', { name: 'Energy' }).click();
    await soon(() => rowsOf(page, 'Energy balance')).toEqual([['free', '1', '0.296', '0.704', '0', '< 0.001%']]);
  });

  it('marks a result outdated, keeps it in its own units, and overlays it on the next', async () => {
    const page = await openAndRun();
    const result = treeItem(page, 'Results', 'free');
    await page.getByRole('table', { name: 'Peaks' }).waitFor();
    await treeItem(page, 'Structure', 'Project').click();
    await page.getByLabel('Length', { exact: true }).selectOption('mm');
    await soon(() => result.innerText()).toContain('outdated');
    await result.click();
    await page.getByText('Outdated.').waitFor();
    expect((await rowsOf(page, 'Peaks'))[0].slice(2, 4)).toEqual(['0.1', 'm']);
    await page.keyboard.press('Control+z');
    await page.getByText('Outdated.').waitFor({ state: 'detached' });
    await page.keyboard.press('Control+Shift+z');

    await button(page, 'Run again').click();
    await page.getByLabel('Overlay').selectOption('free (previous)');
    await soon(async () => (await rowsOf(page, 'Peaks'))[0].slice(2)).toEqual(['100', 'mm', '0', '100', '0%']);
    await soon(() => legend(page, 'Relative displacement history')).toContain('free (previous): Floor 1 peak 100 mm');
  });

  it('leads from an unstable step to its field, then doubts a coarse one and estimates its error', async () => {
    const initial = [{ node: '1', dof: 'x', velocity: 1 }];
    const page = await openAndRun({
      analyses: [{ ...FREE_VIBRATION, method: { name: 'central-difference' }, dt: 0.25, initial }],
    });
    await soon(() => page.getByRole('main').getByRole('alert').innerText()).toContain('unstable at Δt = 0.25 s');
    await button(page, 'Go to field').click();
    await soon(() => page.locator(':focus').getAttribute('data-path')).toBe('analyses/0/dt');
    await enter(page, (await page.locator(':focus').getAttribute('aria-label'))!, '0.12');
    await button(page, 'Run').click();

    await soon(() => check(page, 'Stability limit').innerText()).toMatch(/0.2 s\s+The step is 60% of it/);
    expect(await check(page, 'Time step').getByRole('img').getAttribute('aria-label')).toBe('Doubtful');
    await button(page, 'Estimate the error').click();
    await soon(() => check(page, 'Estimated error').getByRole('img').getAttribute('aria-label')).toBe('Doubtful');
  });

  it('says that a run was cancelled', async () => {
    const page = await openAndRun({ analyses: [{ ...FREE_VIBRATION, dt: 1e-5, duration: 90, estimateError: true }] });
    await button(page, 'Cancel').click();
    await page.getByText('This run was cancelled').waitFor();
    expect(await treeItem(page, 'Results', 'free').innerText()).toContain('cancelled');
  });

  it('tabulates the modes of two equal storeys', async () => {
    // ω² = (3 ∓ √5)/2 · k/m, and the first mode holds 1/2 + 1/√5 of the mass.
    const storey = oscillator().model.storeys[0];
    const page = await openAndRun({
      model: { kind: 'shear-building', storeys: [storey, storey] },
      damping: { type: 'modal', ratio: 0.05 },
      analyses: [{ id: 'modes', type: 'modal', modes: 2 }],
    });
    await page.getByRole('figure', { name: 'Shape of mode 2' }).waitFor();
    const [first, second] = await rowsOf(page, 'Modes');
    expect(first).toEqual(['1', '1.017', '0.9836', '5.00', '1.946', '3.789', '94.72', '94.72']);
    expect([second[1], second.at(-1)]).toEqual(['0.3883', '100.00']);
    expect(await page.getByRole('region', { name: 'Mass and damping' }).innerText()).toMatch(/Total mass in x\s+4 t/);
  });
});
