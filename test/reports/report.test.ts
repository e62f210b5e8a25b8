import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import readExcelFile from 'read-excel-file/node';
import { extractText, getDocumentProxy } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { duhamel, root, tempFolder } from '../e2e/support/built';
import { studied } from '../support/studies';

// A force of 30 kN, put on at once, takes an undamped oscillator of k = 200 kN/m and ω = 10 rad/s to 2p/k = 0.3 m.
const HOSTILE = '=1+1<script>alert("&")</script>';
const step = (id, more = {}) => ({
  id,
  type: 'time-history',
  method: { name: 'piecewise-exact' },
  dt: Math.PI / 200,
  duration: 1,
  excitations: [{ type: 'force', signal: 'step', node: '1', dof: 'x' }],
  ...more,
});
const project = (more = {}) => ({
  format: 'duhamel',
  version: 1,
  title: `Γέφυρα Zürich ${HOSTILE}`,
  units: { force: 'kN', length: 'm' },
  model: { kind: 'shear-building', storeys: [{ mass: 2, height: 3, law: { type: 'elastic', k: 200 } }] },
  signals: [{ id: 'step', type: 'samples', dt: 2, values: [30, 30] }],
  outputs: [{ id: HOSTILE, node: '1', dof: 'x', quantity: 'displacement' }],
  analyses: [step('sudden'), { id: 'modes', type: 'modal', modes: 1 }],
  report: { author: 'Zoë\u0007 Çelik', checker: '@checker', date: '2026-01-31' },
  ...more,
});

function written(content = project()) {
  const folder = tempFolder();
  const file = join(folder, 'job.duhamel');
  writeFileSync(file, JSON.stringify(content));
  const report = (format, ...flags) => ({
    ...duhamel('report', file, '-o', join(folder, `out.${format}`), ...flags),
    out: join(folder, `out.${format}`),
  });
  return { folder, file, report };
}

const unescaped = (markup) =>
  markup
    .replace(/<[^>]*>/g, ' ')
    .replace(/&(lt|gt|quot|apos|#39|amp);/g, (_, name) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name] ?? "'");
const pagesOf = async (file) => (await extractText(await getDocumentProxy(new Uint8Array(readFileSync(file))))).text;
const READERS = {
  html: (file) => unescaped(readFileSync(file, 'utf8')),
  docx: (file) => unescaped(strFromU8(unzipSync(readFileSync(file))['word/document.xml'])),
  pdf: async (file) => (await pagesOf(file)).join(' '),
};
const textOf = async (format, file) => (await READERS[format](file)).replace(/\s+/g, ' ');

describe.each(Object.keys(READERS))('a %s report', (format) => {
  it("states the closed form's numbers, the hash of its project, and the user's text as it was typed", async () => {
    const { file, report } = written();
    const { status, stderr, out } = report(format);
    expect([status, stderr]).toEqual([0, '']);
    const text = await textOf(format, out);
    for (const expected of [
      'First period 0.6283 s',
      'floor 1 0.3 m sudden',
      'Largest drift ratio 10%',
      'Γέφυρα Zürich',
      'Zoë Çelik',
      'Energy imbalance',
      HOSTILE,
      duhamel('hash', file).stdout.trim(),
    ]) {
      expect(text).toContain(expected);
    }
  });

  it('gives no numbers for an analysis that failed, and says so first', async () => {
    const { report } = written(
      project({ analyses: [step('unstable', { method: { name: 'central-difference' }, dt: 0.5 })] }),
    );
    const { status, out } = report(format);
    const text = await textOf(format, out);
    expect(status).toBe(1);
    for (const expected of ['1 analysis failed', 'unstable (time history): FAILED', 'is unstable at Δt = 0.5 s'])
      expect(text).toContain(expected);
    expect(text).not.toContain('Governing results');
  });
});

it('writes HTML that holds no markup of the user and loads nothing', () => {
  expect(readFileSync(written().report('html').out, 'utf8')).not.toMatch(/<script|<link|<img|src=|url\(/);
});

it('gives a PDF its paper, contents, page numbers and repeated headers', async () => {
  const storeys = Array.from({ length: 90 }, () => ({ mass: 2, height: 3, law: { type: 'elastic', k: 2e5 } }));
  const { out } = written(project({ model: { kind: 'shear-building', storeys } })).report('pdf', '--paper', 'Letter');
  const pages = await pagesOf(out);
  const [, page] = /Ground motions and loads\s+(\d+)/.exec(pages[0])!;
  expect(pages[Number(page) - 1]).toContain('Ground motions and loads');
  expect(pages[1]).toContain(`Page 2 of ${pages.length}`);
  expect(pages[2]).toMatch(/^2\s+Model/);
  expect(pages.filter((text) => text.includes('Initial stiffness (kN/m)')).length).toBeGreaterThan(1);
  expect(readFileSync(out, 'latin1')).toContain('/MediaBox [0 0 612 792]');
  expect(readFileSync(out, 'latin1')).not.toContain('/Subtype /Image');
});

it('warns of letters that the PDF cannot show', () => {
  expect(written(project({ title: '橋' })).report('pdf').stdout).toContain('lacks 橋');
});

const expectStepResponse = (rows) => {
  expect(rows).toHaveLength(65);
  for (const [time, u] of rows) expect(u).toBeCloseTo(0.15 * (1 - Math.cos(10 * time)), 10);
};

it('writes a workbook of numbers, with no formula', async () => {
  const { out } = written().report('xlsx');
  const sheets = Object.fromEntries((await readExcelFile(out)).map(({ sheet, data }) => [sheet, data]));
  expect(sheets.Summary[1].slice(0, 7)).toEqual([
    'sudden',
    'Time history',
    'Complete',
    HOSTILE,
    'Relative displacement, floor 1',
    expect.closeTo(0.3, 12),
    'm',
  ]);
  const [headings, ...rows] = sheets['sudden histories'];
  expect(headings).toEqual(['Time (s)', `${HOSTILE} (m)`]);
  expectStepResponse(rows);
  for (const bytes of Object.values(unzipSync(readFileSync(out)))) expect(strFromU8(bytes)).not.toMatch(/<f[ >]/);
});

it('writes CSV files inside their folder, whatever an analysis is called', () => {
  const { folder, file } = written(project({ analyses: [step('../up'), step('UP')] }));
  expect(duhamel('run', file, '--out', join(folder, 'csv')).status).toBe(0);
  expect(readdirSync(join(folder, 'csv')).sort()).toEqual([
    'UP-histories-2.csv',
    'UP-storeys-2.csv',
    'summary.csv',
    'up-histories.csv',
    'up-storeys.csv',
  ]);
  const [headings, ...rows] = Papa.parse(readFileSync(join(folder, 'csv/up-histories.csv'), 'utf8'), {
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;
  expect(headings).toEqual(['Time (s)', `'${HOSTILE} (m)`]);
  expectStepResponse(rows);
});

it('leaves the old file as it was when a report cannot be made, and says why', () => {
  const { folder, report } = written(project({ analyses: [step('bad', { dt: -1 })] }));
  writeFileSync(join(folder, 'out.pdf'), 'signed');
  expect(report('pdf')).toMatchObject({ status: 2, stderr: expect.stringContaining('time step') });
  expect(readFileSync(join(folder, 'out.pdf'), 'utf8')).toBe('signed');
  const sound = written();
  mkdirSync(join(sound.folder, 'out.html'));
  expect(sound.report('html')).toMatchObject({ status: 2, stderr: expect.stringContaining('it is a folder') });
});

it('changes the hash with the model and a linked record, and not with the title block or the order of keys', () => {
  const hashOf = (content, record = '0 0\n0.1 1\n0.2 0') => {
    const { folder, file } = written({ ...content, signals: [{ id: 'step', type: 'file', path: 'r.txt', unit: 'g' }] });
    writeFileSync(join(folder, 'r.txt'), record);
    return duhamel('hash', file).stdout;
  };
  const original = hashOf(project());
  expect(hashOf(project({ report: { author: 'Other' }, units: { length: 'm', force: 'kN' } }))).toBe(original);
  expect(hashOf(project({ units: { force: 'N', length: 'm' } }))).not.toBe(original);
  expect(hashOf(project(), '0 0\n0.1 2\n0.2 0')).not.toBe(original);
});

it('summarises a large model, and draws it', async () => {
  const out = join(tempFolder(), 'dam.html');
  expect(duhamel('report', join(root, 'examples/gravity-dam.duhamel'), '-o', out).status).toBe(0);
  const html = readFileSync(out, 'utf8');
  expect(html).toContain('too large to list');
  expect(html).not.toMatch(/NaN|undefined|Infinity/);
  expect(html.match(/<tr>/g)!.length).toBeLessThan(250);
});

describe('what a checker must be told', () => {
  const said = (content) => textOf('html', written(content).report('html').out);

  // The oscillator reaches a drift of 1% at 0.204 g.
  it.each([
    [0.3, 'Too coarse REVIEW The lowest run already passes "Yield" for 3 motions'],
    [0.15, 'Fine enough Met'],
  ])('whether an IDA in steps of %d g finds its capacities between runs', async (step, verdict) => {
    const ida = { id: 'IDA', type: 'ida', analysis: 'base', suite: 'suite', measure: 'pga', step, most: 0.3 };
    expect(await said(studied({ ...ida, limitStates: [{ id: 'Yield', drift: 0.01 }] }))).toContain(verdict);
  });

  it('in the summary, a suite that falls short and a matched motion that is far too strong at short periods', async () => {
    const noise = { type: 'synthetic', seed: 1, pga: 0.01, duration: 10, dt: 0.01 };
    const processing = [
      { type: 'match', target: 'code', periods: [0.5, 1] },
      { type: 'scale', pga: 2 },
    ];
    const text = await said(
      project({
        signals: [
          { ...noise, id: 'weak' },
          { ...noise, id: 'harsh', processing },
        ],
        spectra: [{ id: 'code', type: 'asce-7', SDS: 1, SD1: 0.6, TL: 8 }],
        suites: [{ id: 'few', signals: ['weak'], target: 'code', periods: [0.2, 2] }],
        analyses: [],
      }),
    );
    expect(text).toContain('Suites that do not comply with their target: "few"');
    expect(text).toContain('Motions or loads with warnings: "harsh"');
    // The target starts at 0.4·SDS.
    expect(text).toContain('Its PGA is 5 times that of "code"');
  });

  it('that a symmetric frame does not sway under gravity, in place of rounding noise', async () => {
    const frame = JSON.parse(readFileSync(join(root, 'examples/steel-frame.duhamel'), 'utf8'));
    const loadCases = [{ id: 'weight', loads: [{ type: 'self-weight', direction: 'y', factor: -1 }] }];
    const nodes = [
      { id: 'a', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'b', x: 0, y: 3.1, mass: { x: 7, y: 7 } },
      { id: 'c', x: 5.3, y: 3.1, mass: { x: 7, y: 7 } },
      { id: 'd', x: 5.3, y: 0, fix: ['x', 'y', 'rz'] },
    ];
    const { materials, sections } = frame.model;
    const beam = { type: 'beam', material: materials[0].id, section: sections[0].id };
    const elements = ['ab', 'bc', 'cd'].map((id) => ({ id, nodes: [...id], ...beam }));
    const model = { kind: 'plane', nodes, elements, materials, sections };
    const analyses = [{ id: 'held', type: 'static', cases: [{ case: 'weight' }] }];
    expect(await said(project({ model, loadCases, analyses, outputs: undefined }))).toContain('No storey sways.');
  });
});

it('gives both the tension and the compression of a large mesh, and where they are', async () => {
  // A strip of 30 unit squares, held at both ends and pulled at its middle by 10 kN, has ±5 kN/m² in its halves.
  const columns = [...Array(31).keys()];
  const nodes = columns.flatMap((x) =>
    [0, 1].map((y) => ({ id: `${x}-${y}`, x, y, ...(x % 30 === 0 && { fix: ['x', 'y'] }) })),
  );
  const elements = columns.slice(1).map((x) => ({
    id: `e${x}`,
    type: 'quad',
    nodes: [`${x - 1}-0`, `${x}-0`, `${x}-1`, `${x - 1}-1`],
    material: 'm',
    thickness: 1,
  }));
  const content = project({
    model: {
      kind: 'plane',
      nodes,
      elements,
      materials: [
        { id: 'm', E: 1e6, nu: 0 },
        { id: 'spare', E: 1 },
      ],
    },
    loadCases: [{ id: 'pull', loads: ['15-0', '15-1'].map((node) => ({ type: 'nodal', node, dof: 'x', value: 5 })) }],
    analyses: [{ id: 'pulled', type: 'static', cases: [{ case: 'pull' }] }],
    outputs: undefined,
  });
  const text = await textOf('html', written(content).report('html').out);
  const [, pushed, pulled] = /σxx kN\/m² -5 e\d+ at \(([\d.]+), 0.5\) 5 e\d+ at \(([\d.]+), 0.5\)/.exec(text)!;
  expect([Number(pushed) > 15, Number(pulled) < 15]).toEqual([true, true]);
  expect(text).not.toContain('spare');
});
