import fc from 'fast-check';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openProject } from '@main/projects/open';
import { parseProject } from '@main/projects/parse';
import { RecentFiles } from '@main/projects/recent';
import { rebaseRecords, saveProject } from '@main/projects/save';
import { formatProject } from '@main/projects/write';
import { projectJsonSchema } from '@shared/project/json-schema';
import { root, tempFolder } from '../e2e/support/built';
import { oscillator, shakenOscillator } from '../e2e/support/oscillator';

const withSamples = (values: number[], id = 'a') =>
  oscillator({ signals: [{ id, type: 'samples', dt: 0.01, values }] });

describe('writing', () => {
  it('gives back every number and every text exactly', () => {
    const numbers = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { maxLength: 200 });
    fc.assert(
      fc.property(numbers, fc.string({ unit: 'binary' }), (values, id) => {
        const project = withSamples([-0, ...values], id);
        expect(parseProject(Buffer.from(formatProject(project)))).toEqual(project);
      }),
    );
  });

  it('puts each list item and each matrix row on a line', () => {
    const identity = [
      [1, 0],
      [0, 1],
    ];
    const text = formatProject(
      oscillator({ model: { kind: 'matrices', mass: identity, stiffness: identity }, damping: undefined }),
    );
    expect(text).toContain('"mass": [\n    [1, 0],\n    [0, 1]\n  ]');
    expect(text).toContain('\n    { "id": "modes", "type": "modal", "modes": 1 },\n');
    expect(text).not.toContain('damping');
  });

  it('fills long lists of numbers to the margin', () => {
    const lines = formatProject(withSamples(Array(1000).fill(0.125))).split('\n');
    const widths = lines.filter((line) => line.includes('0.125')).map((line) => line.length);
    expect(Math.max(...widths)).toBeLessThanOrEqual(120);
    expect(Math.min(...widths.slice(0, -1))).toBeGreaterThan(110);
  });
});

describe('saving', () => {
  it('replaces the file and leaves nothing beside it', async () => {
    const folder = tempFolder();
    const file = join(folder, 'a.duhamel');
    writeFileSync(file, 'old');
    await saveProject(oscillator(), file);
    expect(await openProject(file)).toEqual(oscillator());
    expect(readdirSync(folder)).toEqual(['a.duhamel']);
  });

  it('keeps the old file rather than write one too large to open', async () => {
    const file = join(tempFolder(), 'a.duhamel');
    writeFileSync(file, 'old');
    await expect(saveProject(oscillator({ title: '地'.repeat(86e6) }), file)).rejects.toThrow(/larger than the 256 MB/);
    expect(readFileSync(file, 'utf8')).toBe('old');
  });

  it('names the file and the cause when it cannot', async () => {
    const folder = tempFolder();
    mkdirSync(join(folder, 'taken'));
    await expect(saveProject(oscillator(), join(folder, 'gone/a.duhamel'))).rejects.toThrow(/a\.duhamel.*no such/);
    await expect(saveProject(oscillator(), join(folder, 'taken'))).rejects.toThrow(/Cannot save ".*taken"/);
    expect(readdirSync(folder)).toEqual(['taken']);
  });

  it.each([
    ['records/a.txt', '/jobs/one/p.duhamel', '/jobs/two/p.duhamel', '../one/records/a.txt'],
    ['./a.txt', '/jobs/p.duhamel', '/jobs/q.duhamel', './a.txt'],
    [resolve('/jobs/a.txt'), null, '/jobs/two/p.duhamel', '../a.txt'],
    [resolve('/library/a.txt'), '/jobs/p.duhamel', '/other/p.duhamel', resolve('/library/a.txt')],
    ['a.txt', null, '/jobs/p.duhamel', 'a.txt'],
  ])('keeps the link to %s from %s to %s', (path, from, to, expected) => {
    expect(rebaseRecords(shakenOscillator(path), from, to)).toEqual(shakenOscillator(expected));
  });
});

it('lists recent files newest first, once each, while they exist, whatever state the list was in', async () => {
  const folder = tempFolder();
  const [a, b, gone] = ['a', 'b', 'gone'].map((name) => join(folder, `${name}.duhamel`));
  for (const file of [a, b, join(folder, 'recent.json')]) writeFileSync(file, '{');
  for (const file of [a, b, gone]) await new RecentFiles(folder).add(file, undefined);
  await new RecentFiles(folder).add(a, 'Tower');
  expect(new RecentFiles(folder).list()).toEqual([
    { file: a, title: 'Tower' },
    { file: b, title: 'b' },
  ]);
});

it('publishes the current JSON Schema (`npm run schema` renews it)', () => {
  expect(readFileSync(join(root, 'docs/project.schema.json'), 'utf8')).toBe(projectJsonSchema());
});
