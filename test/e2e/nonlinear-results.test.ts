import { parse, stringify } from 'devalue';
import { expect, it } from 'vitest';
import { describeInBrowser, openApp } from './support/app';
import { oscillator } from './support/oscillator';
import { legend } from './support/viewing';
import { button, rowsOf, soon, treeItem } from './support/window';

// An elastic–perfectly plastic oscillator (m = 2 t, k = 200 kN/m, fy = 10 kN) is struck to 1 m/s. Of its 1 kN·m, a
// quarter is stored at yield (0.05 m, at t = π/60), and the rest takes it 0.075 m along the plateau.
const storey = (fy, more = {}) => ({ mass: 2, height: 3, law: { type: 'bilinear', k: 200, fy }, ...more });
const struck = (settings = {}, storeys = [storey(10)]) =>
  oscillator({
    model: { kind: 'shear-building', storeys },
    analyses: [
      {
        id: 'struck',
        type: 'time-history',
        method: { name: 'average-acceleration' },
        dt: 0.0005,
        duration: 2,
        initial: [{ node: '1', dof: 'x', velocity: 1 }],
        ...settings,
      },
    ],
  });

const push = (node, target) => ({ id: 'push', type: 'pushover', pattern: 'uniform', direction: 'x', node, target });

// The sway mechanism of a 4 m portal forms at V = (2·100 + 2·60)/4 = 80 kN.
const hinge = (fy) => ({ type: 'bilinear', k: 1e6, fy });
const beam = (id, nodes, hinges) => ({ id, type: 'beam', nodes, material: 'steel', section: 's', hinges });
const portal = (target) =>
  oscillator({
    model: {
      kind: 'plane',
      materials: [{ id: 'steel', E: 2e8 }],
      sections: [{ id: 's', A: 1, I: 1e-4 }],
      nodes: [
        { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
        { id: 'B', x: 0, y: 4, mass: { x: 5 } },
        { id: 'C', x: 6, y: 4, mass: { x: 5 } },
        { id: 'D', x: 6, y: 0, fix: ['x', 'y', 'rz'] },
      ],
      elements: [
        beam('left', ['A', 'B'], { i: hinge(100) }),
        beam('girder', ['B', 'C'], { i: hinge(60), j: hinge(60) }),
        beam('right', ['D', 'C'], { i: hinge(100) }),
      ],
    },
    outputs: [{ id: 'sway', node: 'B', dof: 'x', quantity: 'displacement' }],
    analyses: [push('B', target)],
  });

async function openAndRun(project, prepare?) {
  const { page } = await openApp({ files: { 'a.duhamel': project }, project: 'a.duhamel' });
  await prepare?.(page);
  await button(page, 'Run').click();
  await page.getByRole('tablist', { name: 'Result views' }).waitFor();
  return page;
}

const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const check = (page, name) => page.getByRole('listitem', { name }).innerText();
const numbers = async (page, table) => (await rowsOf(page, table)).map((row) => row.map(Number));
const near = (value, digits = 3) => expect.closeTo(value, digits);

async function readOut(page, name) {
  const chart = page.getByRole('figure', { name });
  await chart.getByRole('img').hover();
  return chart.getByRole('status').innerText();
}

async function expectIncomplete(page, id, where) {
  expect(await page.getByRole('alert').innerText()).toContain(
    `Incomplete: this run did not converge, and ends at ${where}`,
  );
  expect(await treeItem(page, 'Results', id).innerText()).toContain('incomplete');
  expect(
    await page
      .getByRole('region', { name: `Result of ${id}` })
      .locator('header')
      .innerText(),
  ).toContain('INCOMPLETE');
  expect(await check(page, 'Convergence')).toContain('Failed');
  expect(await page.getByText('Incomplete: did not converge').count()).toBe(1);
  expect(await page.getByText(/^Finished|Collapse:/).count()).toBe(0);
}

describeInBrowser('nonlinear results', () => {
  it('shows the loop, ductility, residual drift, energy and iterations of a yielding oscillator', async () => {
    const page = await openAndRun(struck({ estimateError: true }));
    expect(await check(page, 'Convergence')).toMatch(/Every step[\s\S]*in 4,000 steps.*No step was cut/);
    expect(await check(page, 'Error by storey')).toContain('%');

    await tab(page, 'Loops');
    expect(await rowsOf(page, 'Laws and dampers')).toMatchObject([
      { 0: 'Storey 1', 1: 'Bilinear', 2: '2.5', 3: '0.125', 5: '10', 6: '0.75' },
    ]);
    // Halfway to the peak: on the plateau going out, and at k·(0.0625 − 0.075) coming back.
    expect(await readOut(page, 'Loop of Storey 1')).toMatch(/Storey drift 0.06\d* m\s+struck\s+-2\.[45]\d* to 10 kN/);

    await tab(page, 'Yielding');
    expect(await rowsOf(page, 'Order of yielding')).toEqual([['1', 'Storey 1', '0.0525', '2.5']]);
    await tab(page, 'Storeys');
    expect((await numbers(page, 'Storey peaks'))[0][4]).toEqual(near(0.075));
    await page.getByRole('radio', { name: 'Residual drift' }).click();
    await page.getByRole('figure', { name: 'Residual drift profile' }).waitFor();
    await tab(page, 'Energy');
    expect((await numbers(page, 'Energy balance'))[0][5]).toEqual(near(0.75));
    await tab(page, 'Iterations');
    await soon(() => legend(page, 'Iterations against time')).toMatch(/peak [1-9]/);
  });

  it('overlays the run kept elastic, and leaves the project alone', async () => {
    const page = await openAndRun(struck());
    await button(page, 'Overlay elastic').click();
    // The elastic peak is v₀/ω.
    await soon(async () => (await rowsOf(page, 'Peaks'))[0].slice(5)).toEqual(['0.1', '+25%']);
    await tab(page, 'Loops');
    await soon(() => readOut(page, 'Loop of Storey 1')).toContain('struck, kept elastic');
    await tab(page, 'Storeys');
    expect(await legend(page, 'Shear profile')).toBe('struck struck, kept elastic');
    expect(await page.title()).not.toMatch(/^•/);
    expect(await page.getByRole('tree', { name: 'Results' }).getByRole('treeitem').count()).toBe(1);
    await button(page, 'Overlay elastic').click();
    await soon(() => legend(page, 'Shear profile')).toBe('');
  });

  it('keeps the work of dampers apart from inherent damping', async () => {
    // Rayleigh damping of 0.5·m gives c = 1 beside the damper's 3, so they share the work as 1 to 3.
    const damping = { type: 'rayleigh', mass: 0.5, stiffness: 0 };
    const page = await openAndRun({ ...struck({}, [storey(10, { damper: { c: 3 } })]), damping });
    await tab(page, 'Energy');
    const [inherent, dampers] = (await numbers(page, 'Energy balance'))[0].slice(4);
    expect(dampers / inherent).toEqual(near(3, 2));
    await tab(page, 'Loops');
    await page.getByRole('cell', { name: 'Damper', exact: true }).click();
    await page.getByRole('img', { name: 'Damper force (kN) against Storey drift (m)' }).waitFor();
  });

  it('shows a collapse as one, and not as a failure', async () => {
    // 0.04 m along the plateau takes (√0.75 − √0.35)/5 s, so the limit is passed at 0.1072 s.
    const page = await openAndRun(struck({ collapseDrift: 0.03 }));
    await page.getByText('Collapse: storey 1 passed the drift limit of 3% at t = 0.1075 s.').waitFor();
    expect(await treeItem(page, 'Results', 'struck').innerText()).toContain('collapse');
    expect(await check(page, 'Convergence')).toContain('Every step');
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  it.each([1, -1])('pushes a portal to its mechanism load in direction %i', async (sign) => {
    const page = await openAndRun(portal(0.1 * sign));
    const [first, peak, end] = await rowsOf(page, 'Points of the curve');
    expect(first[0]).toMatch(/^First yield: Hinge . of girder/);
    expect(peak).toMatchObject({ 0: 'Peak', 2: String(80 * sign) });
    expect(end).toEqual(['Target', String(0.1 * sign), String(80 * sign)]);
    expect(await readOut(page, 'Capacity curve')).toMatch(new RegExp(`push\\s+${80 * sign} kN`));
    await tab(page, 'Yielding');
    expect((await rowsOf(page, 'Order of yielding')).map((row) => row.slice(0, 2).join(' '))).toEqual([
      '1 Hinge i of girder',
      '1 Hinge j of girder',
      '2 Hinge i of left',
      '2 Hinge i of right',
    ]);
    await tab(page, 'Storeys');
    expect((await numbers(page, 'Storey values'))[0].at(-1)).toBe(80 * sign);
    await tab(page, 'Playback');
    await page.getByRole('img', { name: `Deformed shape at a displacement of ${0.1 * sign} m` }).waitFor();
  });

  it('never shows a pushover that did not converge as complete', async () => {
    // The upper storey yields at a base shear of 20.1 kN, after which no load moves floor 1 past 0.1005 m.
    const page = await openAndRun({ ...struck({}, [storey(100), storey(10.05)]), analyses: [push('1', 0.2)] });
    await expectIncomplete(page, 'push', 'a displacement of 0.1 m');
    expect((await rowsOf(page, 'Points of the curve')).at(-1)).toEqual(['Last step that converged', '0.1', '20']);
  });

  it('shows the history so far of a run that did not converge', async () => {
    // No small model defeats the iteration, so a finished run is passed on as the engine reports one that stopped.
    const stopShort = (text) => {
      const message = parse(text);
      if (message.event !== 'run.finished') return text;
      const { status, ...partial } = message.payload.result;
      const error = 'Storey 1 was furthest from balance.';
      const problems = [{ code: 'analysis-failed', message: error, path: [] }];
      message.payload.result = {
        id: 'struck',
        type: 'time-history',
        status: 'failed',
        error,
        problems,
        partial,
        warnings: [],
        seconds: 0,
      };
      return stringify(message);
    };
    const page = await openAndRun(struck({ duration: 0.1 }), async (page) => {
      await page.routeWebSocket(/./, (socket) =>
        socket.connectToServer().onMessage((text) => socket.send(stopShort(text))),
      );
      await page.reload();
    });
    await expectIncomplete(page, 'struck', 't = 0.1 s');
    expect(await page.getByRole('alert').innerText()).toContain('Storey 1 was furthest from balance.');
    await page.getByRole('columnheader', { name: 'Peak so far' }).waitFor();
    await soon(() => legend(page, 'Relative displacement history')).toContain('at 0.1 s');
  });
});
