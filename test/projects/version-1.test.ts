// These files stand for projects that users have saved. If one fails, add a migration: never edit the file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openProject } from '@main/projects/open';
import { parseProject } from '@main/projects/parse';
import { formatProject } from '@main/projects/write';
import { FORMAT_VERSION } from '@shared/project/project';
import { duhamel, root } from '../e2e/support/built';

const fixture = (kind: string) => join(root, 'test/fixtures/version-1', `${kind}.duhamel`);

it.each(['shear-building', 'matrices', 'plane'])('opens a version 1 %s project whole, and runs it', async (kind) => {
  const text = readFileSync(fixture(kind), 'utf8');
  const project = await openProject(fixture(kind));
  expect(project).toEqual({ ...JSON.parse(text), version: FORMAT_VERSION });
  expect(parseProject(formatProject(project))).toEqual(project);
  expect(parseProject(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`))).toEqual(project);

  const { stdout, stderr } = duhamel('run', fixture(kind), '--json', '--no-cache');
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).analyses).toMatchObject(project.analyses!.map(({ id }) => ({ id, status: 'ok' })));
});

it('refuses a newer version for its version, whatever else it holds', () => {
  const newer = JSON.stringify({ format: 'duhamel', version: FORMAT_VERSION + 1, model: { kind: 'space-frame' } });
  expect(() => parseProject(newer)).toThrow(/^This project was saved by a newer Duhamel.*Update Duhamel to open it\.$/);
});
