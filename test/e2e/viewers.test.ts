import { meshedRectangle } from '@shared/project/generators';
import { expect, it } from 'vitest';
import { describeInBrowser, openApp } from './support/app';
import { FREE_VIBRATION, oscillator } from './support/oscillator';
import { enter, legend } from './support/viewing';
import { button, field, soon } from './support/window';

const member = (nodes) => ({
  kind: 'plane',
  materials: [{ id: 'steel', E: 2e8 }],
  sections: [{ id: 'tube', A: 0.003, I: 9e-6 }],
  nodes,
  elements: [{ id: 'b', type: 'beam', nodes: ['i', 'j'], material: 'steel', section: 'tube' }],
});
// k = 3EI/L³ = 200 kN/m under 2 t, so a kick of 1 m/s gives u = 0.1·sin 10t and a base moment of 60·sin 10t.
const column = member([
  { id: 'i', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
  { id: 'j', x: 0, y: 3, mass: { x: 2 } },
]);
const kick = (node) => [{ node, dof: 'x', velocity: 1 }];
const sway = (node) => [{ id: 'sway', node, dof: 'x', quantity: 'displacement' }];

async function run(analysis, changes, options = {}) {
  const project = oscillator({ outputs: [], ...changes, analyses: [analysis] });
  const { page } = await openApp({ files: { 'a.duhamel': project }, project: 'a.duhamel', ...options });
  await button(page, 'Run').click();
  return page;
}

const openTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check({ force: true });
const show = (page, label) => field(page, 'Show').selectOption({ label });
const note = (page, name) => soon(() => page.getByRole('note', { name }).innerText());
const pixels = (drawing) =>
  drawing
    .locator('canvas')
    .first()
    .evaluate((canvas) => canvas.toDataURL());

/** The colour at some fractions of a drawing's width and height. */
const colourAt = (drawing, x, y) =>
  drawing
    .locator('canvas')
    .first()
    .evaluate(
      (canvas, [x, y]) => [...canvas.getContext('2d').getImageData(x * canvas.width, y * canvas.height, 1, 1).data],
      [x, y],
    );

describeInBrowser('drawings of results', () => {
  it('draws the moment of a propped cantilever on its tension side: wL²/8 and 9wL²/128', async () => {
    const model = member([
      { id: 'i', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'j', x: 8, y: 0, fix: ['y'] },
    ]);
    const loadCases = [{ id: 'w', loads: [{ type: 'distributed', element: 'b', direction: 'y', value: -10 }] }];
    const page = await run({ id: 'dead', type: 'static', cases: [{ case: 'w' }] }, { model, loadCases });
    await show(page, 'Bending moment');
    await note(page, 'Extremes').toBe('Largest 80 kN·m, element b at i');
    const drawing = page.getByRole('img', { name: 'Bending moment' });
    await drawing.click();
    await note(page, 'Selected').toBe('Element b: -80 kN·m at i, 45 kN·m at 5 m from i, 0 kN·m at j');
    const isPainted = async (x, y) => (await colourAt(drawing, x, y))[3] > 0;
    expect([await isPainted(0.6, 0.54), await isPainted(0.6, 0.46)]).toEqual([true, false]);
    await show(page, 'Shear force');
    await note(page, 'Extremes').toBe('From -30 kN (element b at j) to 50 kN (element b at i)');
  });

  it('colours a wall under its own weight as its legend says: σ = −γ(H − y)', async () => {
    const model = meshedRectangle({
      width: 4,
      height: 10,
      columns: 4,
      rows: 10,
      thickness: 0.5,
      material: { id: 'c', E: 3e7 },
    });
    const loadCases = [{ id: 'weight', loads: [{ type: 'body', direction: 'y', value: -22 }] }];
    const page = await run({ id: 'dead', type: 'static', cases: [{ case: 'weight' }] }, { model, loadCases });
    await show(page, 'Stress σyy');
    await note(page, 'Extremes').toMatch(/^From -209 kN\/m² .* to -11 kN\/m²/);
    await field(page, 'Deformed ×').uncheck();
    const key = page.getByRole('figure', { name: 'Legend of Stress σyy' });
    const band = (await key.getByRole('listitem').allInnerTexts()).reverse().indexOf('-120');
    const stated = await key
      .locator('.bands span')
      .nth(band)
      .evaluate((span) => span.style.background);
    // Just off the lines of the mesh at mid-height, where σ = −110.
    const [red, green, blue] = await colourAt(page.getByRole('img', { name: 'Stress σyy' }), 0.51, 0.49);
    expect(`rgb(${red}, ${green}, ${blue})`).toBe(stated);
  });

  it('plays, scrubs and zooms into a thinned history, and keeps its envelope exact', async () => {
    const analysis = { ...FREE_VIBRATION, dt: 0.001, duration: 20, initial: kick('j') };
    const page = await run(analysis, { model: column, outputs: sway('j') });
    await openTab(page, 'Playback');
    await show(page, 'Bending moment');
    await note(page, 'Steps drawn').toContain('1 step in 6 is drawn');
    await enter(page, 'Time', '0.1');
    await page.getByRole('img', { name: 'Bending moment at 0.1 s' }).waitFor();
    await note(page, 'Extremes').toBe('Largest 50.49 kN·m, element b at i');
    expect(await page.locator('.marker').innerText()).toBe('0.08415 m');
    await page.getByRole('slider', { name: 'Step' }).press('ArrowRight');
    await page.getByRole('img', { name: 'Bending moment at 0.102 s' }).waitFor();

    const chart = page.getByRole('img', { name: 'against Time' });
    await chart.click();
    await page.mouse.move(0, 0);
    await soon(async () => Number(await page.getByRole('slider', { name: 'Step' }).inputValue()) / 1000).toBeCloseTo(
      10,
      0,
    );
    for (let times = 0; times < 3; times++) await chart.press('+');
    await note(page, 'Steps drawn').toBe('Every step is drawn.');
    await button(page, 'Play').click();
    await page.getByRole('img', { name: 'Bending moment at 11.25 s' }).waitFor();
    await button(page, 'Play').waitFor();

    await choose(page, 'Envelope');
    await note(page, 'Extremes').toBe('Largest 60 kN·m, element b at i');
    await note(page, 'Steps drawn').toContain('Exact over all 20,000 steps');
  });

  it('lights a storey as it yields in a pushover, and plots what is clicked', async () => {
    const storey = { mass: 2, height: 3, law: { type: 'bilinear', k: 200, fy: 10, hardening: 0.1 } };
    const push = {
      id: 'push',
      type: 'pushover',
      pattern: 'uniform',
      direction: 'x',
      node: '1',
      target: -0.1,
      steps: 50,
    };
    const page = await run(push, { model: { kind: 'shear-building', storeys: [storey] } });
    await openTab(page, 'Playback');
    await page.getByText('1 yielding').waitFor();
    await show(page, 'Shear force');
    await enter(page, 'Pushed', '-0.04');
    await page.getByText('0 yielding').waitFor();
    await note(page, 'Extremes').toContain('-8 kN (storey 1)');
    await field(page, 'Quantity').selectOption({ label: 'Storey shear' });
    await soon(() => legend(page, 'Storey shear history')).toContain('peak -11 kN at -0.1 m');
  });

  it.each([
    [
      'links alone',
      'img',
      {
        kind: 'plane',
        nodes: [
          { id: '0', x: 0, y: 0, fix: ['x', 'y'] },
          { id: '1', x: 1, y: 0, fix: ['y'], mass: { x: 2 } },
        ],
        elements: [{ id: 'k', type: 'link', nodes: ['0', '1'], dof: 'x', law: { type: 'elastic', k: 200 } }],
      },
    ],
    ['matrices', 'figure', { kind: 'matrices', mass: [[2]], stiffness: [[200]] }],
  ] as const)('plays a model of %s: u = 0.1·cos 10t', async (_, role, model) => {
    const page = await run(FREE_VIBRATION, { model, outputs: sway('1') });
    await openTab(page, 'Playback');
    await enter(page, 'Time', '0.1');
    await page.getByRole(role, { name: 'Deformed shape at 0.1 s' }).waitFor();
    await soon(() => page.locator('.marker').innerText()).toBe('0.05403 m');
  });

  it('gives the Fourier and floor spectra of a steady sine', async () => {
    // At 1 Hz for 64 s with a = 2π m/s²: the amplitude is 64/2 · 1/2π, and at resonance PSa is near a/2ζ = 6.41 g.
    const model = {
      kind: 'shear-building',
      storeys: [{ mass: 1, height: 3, law: { type: 'elastic', k: 4 * Math.PI ** 2 } }],
    };
    const page = await run(
      { ...FREE_VIBRATION, dt: 1 / 128, duration: 64, initial: kick('1') },
      { model, outputs: sway('1') },
    );
    await choose(page, 'Fourier');
    await soon(() => legend(page, 'Fourier spectrum of Relative displacement')).toContain('peak 5.093 m·s at 1 Hz');
    await choose(page, 'Floor spectrum');
    await soon(() => legend(page, 'Floor response spectrum')).toMatch(/5% peak 6\.[34]\d* g at (1\.0|0\.99)/);
    await field(page, 'Quantity').selectOption({ label: 'Base shear' });
    await page.getByText('A floor spectrum needs a place that moves').waitFor();
  });

  it('holds a mode still for those who prefer that, until they press Play', async () => {
    const page = await run({ id: 'modes', type: 'modal', modes: 1 }, { model: column }, { reducedMotion: 'reduce' });
    const drawing = page.getByRole('img', { name: 'Shape of mode 1' });
    await soon(async () => (await pixels(drawing)).length).toBeGreaterThan(5000);
    const still = await pixels(drawing);
    await button(page, 'Play').click();
    await soon(async () => (await pixels(drawing)) === still).toBe(false);
    await button(page, 'Pause').click();
    await soon(async () => (await pixels(drawing)) === still).toBe(true);
  });
});
