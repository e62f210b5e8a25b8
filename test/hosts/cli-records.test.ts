import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { duhamel, tempFolder } from '../e2e/support/built';
import { csmipV2, esm, motion } from '../records/agency-files';

const PEAK = Math.max(...motion()) / 100;

function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

const json = (...args: string[]) => JSON.parse(duhamel(...args, '--json').stdout);
const ARCHIVE = zipSync({ 'a.V2': strToU8(csmipV2()), 'v.asc': strToU8(esm({ kind: 'VELOCITY' })) });

it('reads a folder and its archives, and gives the unit and step only to files that lack them', () => {
  const folder = folderWith({ 'all.zip': ARCHIVE, 'bare.txt': '0\n2\n0\n' });
  const { records, unread } = json('record', folder, '--unit', 'm/s2', '--dt', '0.5');
  expect(records.map(({ file, channels: [{ dt }] }) => [basename(file), dt])).toEqual([
    ['a.V2', 0.02],
    ['bare.txt', 0.5],
  ]);
  expect(records[0].channels[0].pga).toBeCloseTo(PEAK, 10);
  expect(unread).toEqual([{ file: expect.stringContaining('v.asc'), message: expect.stringContaining('velocity') }]);

  const { spectra, warnings } = json('spectrum', folder, '--periods', '0');
  expect(spectra).toHaveLength(1);
  expect(spectra[0].sa[0]).toBeCloseTo(PEAK, 10);
  expect(warnings).toEqual([expect.stringMatching(/Left out.*velocity/), expect.stringMatching(/Left out.*--unit/)]);
});

it('reads one member as a single file, and fails when nothing can be read', () => {
  const folder = folderWith({ 'all.zip': ARCHIVE });
  expect(json('record', join(folder, 'all.zip'), '--member', 'a.V2').channels).toHaveLength(3);
  const { status, stderr } = duhamel('record', folderWith({ 'v.asc': esm({ kind: 'VELOCITY' }) }));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/No record in[^]*velocity/)]);
});

it('takes the layout from flags, and overrides the file only when told to', () => {
  const file = join(folderWith({ 'log.csv': 'a (g);b (g);t\n9;9;0\n1;0,5;0,1\n2;-1,5;0,2\n' }), 'log.csv');
  const flags = ['--separator', ';', '--decimal', 'comma', '--skip-rows', '2', '--time-column', '3', '--column', '2'];
  expect(duhamel('record', file, ...flags, '--unit', 'm/s2').stderr).toMatch(/unit as g.*--override/);
  const { channels } = json('record', file, ...flags, '--unit', 'm/s2', '--override');
  expect(channels).toMatchObject([{ name: 'b (g)', npts: 2, dt: 0.1, pga: 1.5 }]);
});
