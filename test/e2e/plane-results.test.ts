import { meshedRectangle } from '@shared/project/generators';
import { expect, it } from 'vitest';
import { describeInBrowser, openApp } from './support/app';
import { FREE_VIBRATION, oscillator } from './support/oscillator';
import { enter, legend } from './support/viewing';
import { button, field, rowsOf, soon } from './support/window';

// A massless column with L = 3 m and EI = 1800 kN·m² carries 2 t: k = 3EI/L³ = 200 kN/m, so ω = 10 rad/s.
const column = {
  kind: 'plane',
  levels: [0, 3],
  materials: [{ id: 'steel', E: 2e8 }],
  sections: [{ id: 'tube', A: 0.003, I: 9e-6 }],
  nodes: [
    { id: 'foot', x: 0, y: 0, fix: ['x', 'y', 'rz'], mass: { x: 1, y: 1 } },
    { id: 'top', x: 0, y: 3, mass: { x: 2, y: 2 } },
  ],
  elements: [{ id: 'post', type: 'beam', nodes: ['foot', 'top'], material: 'steel', section: 'tube' }],
};
const sway = { id: 'sway', node: 'top', dof: 'x', quantity: 'displacement' };
const speed = { ...sway, id: 'speed', quantity: 'velocity' };
const FLAT = { type: 'table', periods: [0, 4], values: [1, 1] };

async function run(analyses, changes = {}) {
  const project = oscillator({ model: column, outputs: [sway, speed], analyses: [analyses].flat(), ...changes });
  const { page } = await openApp({ files: { 'a.duhamel': project }, project: 'a.duhamel' });
  await page.getByRole('button', { name: project.analyses.length > 1 ? 'Run all' : 'Run', exact: true }).click();
  return page;
}

const openTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check({ force: true });
const check = (page, name) => page.getByRole('listitem', { name });
const verdict = (page, name) => check(page, name).getByRole('img').getAttribute('aria-label');

describeInBrowser('viewers', () => {
  it('shows a cantilever under a tip load: PL³/3EI, PL²/2EI and PL', async () => {
    const page = await run({ id: 'push', type: 'static', loads: [{ node: 'top', dof: 'x', value: 10 }] });
    await soon(() => rowsOf(page, 'Outputs')).toEqual([['sway', 'Relative displacement, node top in x', '0.05', 'm']]);
    await page.getByText('"speed" is left out: a static analysis has no velocities').waitFor();
    await page.getByText('Largest displacement 0.05 m, at node top').waitFor();
    expect(await verdict(page, 'Rounding error')).toBe('Passed');
    const automatic = await field(page, 'Magnification').inputValue();
    await enter(page, 'Magnification', '20');
    await button(page, 'Automatic').click();
    await soon(() => field(page, 'Magnification').inputValue()).toBe(automatic);

    await openTab(page, 'Tables');
    await soon(() => rowsOf(page, 'Displacements')).toEqual([
      ['foot', '0', '0', '0'],
      ['top', '0.05', '0', '-0.025'],
    ]);
    await choose(page, 'Reactions');
    await soon(() => rowsOf(page, 'Reactions')).toEqual([['foot', '-10', '0', '30']]);
    await page.getByRole('img', { name: 'Drawing of the model' }).click();
    await soon(() => rowsOf(page, 'Member forces')).toEqual([['post', '0', '10', '30', '-10', '0']]);
    await openTab(page, 'Storeys');
    await soon(() => rowsOf(page, 'Storey values')).toEqual([['1', '0.05', '0.05', '1.667', '10']]);
  });

  it('finds the largest among thousands of rows, and sums the reactions', async () => {
    // With ν = 0, a wall of height H under its own weight γ has σ = −γ(H − y), exactly at the centres of its elements.
    const material = { id: 'concrete', E: 3e7 };
    const model = meshedRectangle({ width: 4, height: 10, columns: 40, rows: 100, thickness: 0.5, material });
    model.elements.reverse();
    const loadCases = [{ id: 'weight', loads: [{ type: 'body', direction: 'y', value: -20 }] }];
    const page = await run(
      { id: 'dead', type: 'static', cases: [{ case: 'weight' }] },
      { model, loadCases, outputs: [] },
    );
    await openTab(page, 'Tables');
    await choose(page, 'Stresses');
    await soon(async () => (await rowsOf(page, 'Stresses'))[0]?.[2]).toBe('-1');
    expect((await rowsOf(page, 'Stresses')).length).toBeLessThan(50);
    await button(page, /^Stress σyy/).click();
    await soon(async () => (await rowsOf(page, 'Stresses'))[0][2]).toBe('-199');
    await page.keyboard.press('End');
    await soon(() => page.locator('tr[aria-current] td').nth(2).innerText()).toBe('-1');
    await choose(page, 'Reactions');
    await soon(() => page.locator('tfoot td').allInnerTexts()).toEqual(['0', '400']);
  });

  it('tabulates modes in x and y, with total and free mass apart', async () => {
    const page = await run({ id: 'modes', type: 'modal', modes: 2 });
    await page.getByRole('img', { name: 'Shape of mode 1' }).waitFor();
    // The second mode is axial: ω² = EA/Lm.
    expect(await rowsOf(page, 'Modes')).toEqual([
      ['1', '0.6283', '1.592', '0.00', '1.414', '2', '100.00', '100.00', '0', '0', '0.00', '0.00'],
      ['2', '0.01987', '50.33', '0.00', '0', '0', '0.00', '100.00', '1.414', '2', '100.00', '100.00'],
    ]);
    await page.getByRole('cell', { name: '50.33' }).click();
    await page.getByRole('img', { name: 'Shape of mode 2' }).waitFor();
    const masses = await page.getByRole('region', { name: 'Mass and damping' }).innerText();
    expect(masses).toMatch(/Total mass in y\s+3 t\s+Free mass in x\s+2 t/);
  });

  it('shows any history, instant and envelope of u = 0.1·sin 10t', async () => {
    const initial = [{ node: 'top', dof: 'x', velocity: 1 }];
    const page = await run({ ...FREE_VIBRATION, dt: 0.001, duration: 0.4, modes: 2, initial });
    await page.getByRole('img', { name: 'Click a node or element' }).click();
    await field(page, 'Quantity').selectOption({ label: 'Moment at i' });
    await soon(() => legend(page, 'Moment at i history')).toContain('Element post peak 60 kN·m at 0.157 s');
    await field(page, 'Quantity').selectOption({ label: 'Storey shear' });
    await soon(() => legend(page, 'Storey shear history')).toContain('Storey 1 peak 20 kN');
    await field(page, 'Quantity').selectOption({ label: 'Relative displacement' });
    await choose(page, 'rz');
    await soon(() => legend(page, 'Relative displacement history')).toContain('Node top in rz peak -0.05 rad');

    await openTab(page, 'Playback');
    await page.getByRole('img', { name: 'Deformed shape at 0.157 s' }).waitFor();
    await enter(page, 'Time', '0.1');
    await page.getByText('Largest displacement 0.08415 m').waitFor();
    await openTab(page, 'Tables');
    for (const [values, u] of Object.entries({
      Peaks: '0.1',
      Least: '-0.07568',
      Greatest: '0.1',
      'At an instant': '0.08415',
    })) {
      await choose(page, values);
      await soon(async () => (await rowsOf(page, 'Displacements'))[1]?.[1]).toBe(u);
    }
  });

  it('shares out a spectrum between the modes of two equal storeys', async () => {
    // The modes hold 1/2 ± 1/√5 of 4 t, and each has a base shear of its mass times 1 m/s².
    const [storey] = oscillator().model.storeys;
    const outputs = [
      { id: 'base', quantity: 'base-shear', direction: 'x' },
      { ...speed, node: '2' },
    ];
    const page = await run(
      { id: 'design', type: 'response-spectrum', modes: 2, direction: 'x', combination: 'srss', spectrum: FLAT },
      { model: { kind: 'shear-building', storeys: [storey, storey] }, outputs },
    );
    await soon(() => rowsOf(page, 'Combined peaks')).toEqual([['base', 'Base shear', '3.795', 'kN']]);
    expect(await rowsOf(page, 'Shares of the chosen output')).toEqual([
      ['1', '1.017', '3.789', '99.69', ''],
      ['2', '0.3883', '0.2111', '0.31', ''],
    ]);
    await page.getByText('"speed" is left out: a spectrum gives no velocities').waitFor();
    expect(await check(page, 'Mass captured in x').innerText()).toContain('100%');
    await openTab(page, 'Shares');
    await soon(async () => (await rowsOf(page, 'Shares of the modes'))[1]).toEqual(['2', '0.3883', '0.31']);
    await openTab(page, 'Spectrum');
    await page.getByRole('figure', { name: 'Spectrum with the modes' }).waitFor();
    expect((await rowsOf(page, 'Spectral ordinates'))[0]).toEqual(['1', '1.017', '0.00', '0.102', '1']);
    await openTab(page, 'Modes');
    await soon(async () => (await rowsOf(page, 'Modes')).map((row) => row.at(-1))).toEqual(['94.72', '100.00']);
    await openTab(page, 'Tables');
    await choose(page, 'Storey springs');
    await soon(async () => (await rowsOf(page, 'Storey springs'))[0]?.[2]).toBe('3.795');
  });

  it('plots the resonance of a matrix model, overlays a sweep and doubts a coarse list', async () => {
    // With ζ = 5% the amplitude is p/k at rest, p/2ζk at resonance, and p/(2ζk√(1 − ζ²)) at most.
    const sweep = { type: 'frequency-response', excitations: [{ type: 'force', node: '1', dof: 'x' }] };
    const page = await run(
      [
        { ...sweep, id: 'fine', frequencies: { from: 0, to: 4 } },
        { ...sweep, id: 'coarse', frequencies: [5 / Math.PI, 0] },
      ],
      {
        model: { kind: 'matrices', mass: [[2]], stiffness: [[200]], damping: [[2]] },
        outputs: [{ ...sway, node: '1' }],
      },
    );
    await field(page, 'Overlay').selectOption('fine');
    await soon(() => legend(page, 'Amplitude')).toContain('coarse: sway peak 0.05 m at 1.59155 Hz');
    expect(Number((await rowsOf(page, 'Peak amplitudes'))[0][5])).toBeCloseTo(0.05 / Math.sqrt(1 - 0.05 ** 2), 4);
    expect(await verdict(page, 'Resolution of peaks')).toBe('Doubtful');
    expect(await verdict(page, 'Peaks inside the range')).toBe('Doubtful');
    await page.getByRole('img', { name: 'Amplitude (m) against' }).press('+');
    await soon(() => button(page, 'Reset zoom').count()).toBe(2);
    await openTab(page, 'Values');
    await soon(() => rowsOf(page, 'Response at each frequency')).toEqual([
      ['0', '–', '0.005', '0'],
      ['1.59155', '0.6283', '0.05', '90'],
    ]);
    await page.getByRole('tree', { name: 'Results' }).getByRole('treeitem', { name: 'fine' }).click();
    await soon(() => verdict(page, 'Resolution of peaks')).toBe('Passed');
  });
});
