import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { duhamel, tempFolder } from '../e2e/support/built';

const G = 9.80665;
const EC8 = 'ec8:ag=0.2,ground=C';

function json(...args) {
  const { stdout, stderr, status } = duhamel(...args, '--json');
  expect([status, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

function folderWith(files) {
  const folder = tempFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return (name) => join(folder, name);
}

const tones = Array.from({ length: 2001 }, (_, i) => [
  i / 100,
  ...[1, 20].map((hertz) => 0.1 * Math.sin((2 * Math.PI * hertz * i) / 100)),
]);
const mixed = `Time (s),Acceleration (g)\n${tones.map(([t, slow, quick]) => `${t},${slow + quick}`).join('\n')}`;
const pair = `Time (s),NS acc (g),EW acc (g)\n${tones.map(([t, slow]) => `${t},${3 * slow},${4 * slow}`).join('\n')}`;

it.each(['at2', 'csv', 'txt'])('processes a record in the order of its flags, and exports it as .%s', (format) => {
  const at = folderWith({ 'mixed.csv': mixed });
  json('process', at('mixed.csv'), '--filter', ',5', '--trim', '5,15', '--scale', '3', '-o', at(`out.${format}`));
  const [{ npts, pga }] = json(
    'record',
    at(`out.${format}`),
    ...(format === 'txt' ? ['--unit', 'g', '--dt', '0.01'] : []),
  ).channels;
  expect([npts, pga / G]).toEqual([1001, expect.closeTo(0.3, 4)]);
});

it('rotates two channels, and finds their RotD100', () => {
  const at = folderWith({ 'pair.csv': pair });
  expect(json('process', at('pair.csv'), '--rotate', '53.13', '--with-channel', '2').after.pga / G).toBeCloseTo(0.5, 6);
  expect(
    json('spectrum', at('pair.csv'), '--rotd', '--channel', '1,2', '--periods', '0').spectra[0].rotD100[0] / G,
  ).toBeCloseTo(0.5, 4);
});

it('tabulates a design spectrum into a file that serves as a target again', () => {
  const at = folderWith({});
  json('target', EC8, '-o', at('code.csv'));
  expect(json('target', at('code.csv'), '--periods', '0.1,0.4').psa).toEqual(
    [0.4025, 0.575].map((value) => expect.closeTo(value * G, 8)),
  );
});

it('generates compatible motions, and scales them until they comply', () => {
  const at = folderWith({});
  json('generate', EC8, '--range', '0.2,2', '-o', at('one.at2'));
  const [{ psa }] = json('spectrum', at('one.at2'), '--periods', '0.4,1.2').spectra;
  [0.575, 0.2875].forEach((target, k) => expect(Math.abs(psa[k] / G / target - 1)).toBeLessThan(0.1));

  const stronger = ['--target', 'asce7:SDS=1.5,SD1=0.9,TL=8', '--range', '0.2,2'];
  expect(json('scale', at('one.at2'), ...stronger, '--out', at('scaled')).complies).toBe(false);
  expect(json('scale', at('scaled/1-one.at2'), ...stronger).complies).toBe(true);
});

it("runs a response spectrum on a project's design spectrum, and reaches its signals by name", () => {
  const project = {
    format: 'duhamel',
    version: 1,
    units: { force: 'kN', length: 'mm' },
    model: { kind: 'shear-building', storeys: [{ mass: 1, height: 3000, law: { type: 'elastic', k: 400 } }] },
    damping: { type: 'modal', ratio: 0.05 },
    signals: [{ id: 'q', type: 'samples', dt: 0.1, values: [0, 1, 0], processing: [{ type: 'scale', pga: 0.25 }] }],
    spectra: [{ id: 'code', type: 'eurocode-8', ag: 0.2, ground: 'C', shape: 1 }],
    outputs: [{ id: 'top', node: '1', dof: 'x', quantity: 'displacement' }],
    analyses: [
      {
        id: 'rs',
        type: 'response-spectrum',
        modes: 1,
        direction: 'x',
        combination: 'srss',
        spectrum: { type: 'design', spectrum: 'code' },
      },
    ],
  };
  const at = folderWith({ 'site.duhamel': JSON.stringify(project) });
  expect(json('run', at('site.duhamel')).analyses[0].outputs.top.peak).toBeCloseTo((0.575 * 1000 * G) / 400, 9);
  json('spectrum', at('site.duhamel#q'), '--periods', '0', '-o', at('psa.txt'));
  expect(readFileSync(at('psa.txt'), 'utf8')).toBe('0.25\n');
});

it.each([
  [['--filter', 'low'], '--filter is "low"'],
  [['--filter', '0.1,25,4,zero,5'], '--filter is'],
  [['--match', '0.1,2'], '--match and --target go together'],
  [['--match', '0.1,2', '--target', 'ec8:ag=0.2,ground=Z'], 'ground'],
  [['-o', 'out.doc'], 'must end in one of'],
])('refuses %j', (flags, reason) => {
  const { status, stderr } = duhamel('process', folderWith({ 'mixed.csv': mixed })('mixed.csv'), ...flags);
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
});
