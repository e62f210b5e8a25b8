import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { sampleSignal } from '@main/projects/signals';
import { findRecords } from '@main/records/collection';
import { openRecord, readRecordFile } from '@main/records/read-record';
import { ProblemError } from '@shared/problems';
import { SI_UNITS } from '@shared/units';
import { tempFolder } from '../e2e/support/built';
import { esm, knet, motion } from './agency-files';

const zip = (files: Record<string, string | Uint8Array>, level: 0 | 6 = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]),
    ),
    { level, mtime: '2001-02-03' },
  );

function workbook(sheets: Record<string, string>) {
  const names = Object.keys(sheets);
  return zip({
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Target="worksheets/${i}.xml"/>`).join('')}</Relationships>`,
    'xl/sharedStrings.xml': '<sst><si><t>Time (s)</t></si><si><r><t>Acc (m/s</t></r><r><t>2)</t></r></si></sst>',
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/${i}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  });
}

/** A table that starts at B3, under a title. */
const sheet = (values: (number | string)[]) =>
  '<row r="1"><c r="A1" t="inlineStr"><is><t>Trial &amp; error</t></is></c></row>' +
  '<row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c></row>' +
  values
    .map((value, i) => {
      const cell = typeof value === 'number' ? `<v>${value}</v>` : value;
      return `<row r="${i + 4}"><c r="B${i + 4}"><f>A1</f><v>${i * 0.1}</v></c><c r="C${i + 4}">${cell}</c></row>`;
    })
    .join('');

const open = (bytes: Uint8Array, options = {}) => openRecord({ name: 'book', bytes }, options);
const BOOK = workbook({ Notes: sheet([1, 2]), Data: sheet([0, 1.5, -2e-7, 0]) });

describe('a workbook', () => {
  it('is read from its fullest sheet, or from the one that is named', async () => {
    const { format, warnings, channels } = await open(BOOK);
    expect([format, channels[0].dt, [...channels[0].values]]).toEqual(['xlsx', 0.1, [0, 1.5, -2e-7, 0]]);
    expect(warnings).toEqual([expect.stringMatching(/"Data" is read.*"Notes"/)]);
    expect([...(await open(BOOK, { sheet: 'Notes' })).channels[0].values]).toEqual([1, 2]);
    await expect(open(BOOK, { sheet: 'Other' })).rejects.toThrow(/Choose from "Notes", "Data"/);
  });

  it.each(['<v>#DIV/0!</v>', '<f>A1</f>', ''])('is refused by the row of a broken cell: %s', async (cell) => {
    await expect(open(workbook({ Data: sheet([0, 1, 2, cell, 1, 0]) }))).rejects.toThrow(/line 7/);
  });
});

describe('a zip archive or a folder', () => {
  const inner = zip({ 'b.NS': knet() });
  const ARCHIVE = zip({
    'r10.asc': esm(),
    'r2.asc': esm(),
    'more/in.zip': inner,
    '__MACOSX/._r2.asc': 'x',
    'book.xlsx': BOOK,
  });

  it('is searched in order of name, at any depth, without litter or circles', async () => {
    const folder = tempFolder();
    mkdirSync(join(folder, 'sub'));
    writeFileSync(join(folder, 'sub', 'all.zip'), ARCHIVE);
    writeFileSync(join(folder, 'cut.zip'), ARCHIVE.slice(0, 300));
    writeFileSync(join(folder, '.DS_Store'), 'x');
    symlinkSync(folder, join(folder, 'sub', 'up'), 'junction');
    const [cut, ...found] = await findRecords({ file: folder });
    expect(cut.problem).toMatch(/cut\.zip.*cut short/);
    expect(found.map(({ member }) => member)).toEqual(['book.xlsx', 'more/in.zip/b.NS', 'r2.asc', 'r10.asc']);
    expect(relative(folder, found[1].file!)).toBe(join('sub', 'all.zip'));
  });

  it('can be linked by its member, with the way to read it', async () => {
    const path = join(tempFolder(), 'all.zip');
    writeFileSync(path, ARCHIVE);
    const signal = { id: 'a', type: 'file', path, member: 'more/in.zip/b.NS', dt: 0.5, override: true } as const;
    const { dt, values } = await sampleSignal(signal, SI_UNITS, null);
    expect(dt).toBe(0.5);
    expect(values[3]).toBeCloseTo(motion()[3] / 100, 10);
    await expect(readRecordFile(path)).rejects.toThrow(/zip archive. Name the member/);
    await expect(readRecordFile(path, { member: 'gone' })).rejects.toThrow(/no "gone" in the archive/);
  });

  it.each([
    [200e6, /larger than 100 MB/],
    [10, /damaged/],
  ])('does not unpack a member that declares %d bytes', async (size, message) => {
    const bytes = Buffer.from(zip({ a: esm() }));
    bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
    expect((await findRecords({ name: 'a.zip', bytes }))[0].problem).toMatch(message);
  });

  it('refuses too many files, and too many bytes in all, before it unpacks any', async () => {
    const members = (count: number) => Object.fromEntries(Array.from({ length: count }, (_, k) => [`${k}.txt`, '1']));
    await expect(findRecords({ name: 'a.zip', bytes: zip(members(2001)) })).rejects.toThrow(/more than 2000 files/);
    const bytes = Buffer.from(zip(members(11)));
    for (let at = bytes.indexOf('PK\x01\x02'); at >= 0; at = bytes.indexOf('PK\x01\x02', at + 1))
      bytes.writeUInt32LE(99e6, at + 24);
    await expect(findRecords({ name: 'a.zip', bytes })).rejects.toThrow(/more than 1000 MB when unpacked/);
  });

  it.each([
    ['archive', zip({ 'a.asc': esm() }, 0)],
    ['workbook', workbook({ Data: sheet([0, 1.5, -2, 0]) })],
  ])('gives the right values or a clear error from a damaged %s', async (_, whole) => {
    const valuesIn = async (bytes: Uint8Array) => {
      const [found] = await findRecords({ name: 'a', bytes });
      return found.bytes && (await open(found.bytes)).channels[0].values;
    };
    const right = await valuesIn(whole);
    const place = fc.nat(whole.length - 1);
    const check = async (at: number, byte: number, end: number | null) => {
      const values = await valuesIn(whole.with(at, byte).slice(0, end ?? undefined)).catch((error) => {
        if (!(error instanceof ProblemError)) throw error;
      });
      if (values) expect(values).toEqual(right);
    };
    await fc.assert(fc.asyncProperty(place, fc.nat(255), fc.option(place, { freq: 2 }), check), {
      seed: 4,
      numRuns: 500,
    });
  });
});
