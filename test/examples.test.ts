import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { duhamel, root } from './e2e/support/built';

const folder = join(root, 'examples');

it.each(readdirSync(folder))('%s describes itself, needs no record and runs', (name) => {
  const { title, description, signals, analyses } = JSON.parse(readFileSync(join(folder, name), 'utf8'));
  expect(title && description).toBeTruthy();
  for (const { type } of signals) expect(['synthetic', 'expression']).toContain(type);

  const results = JSON.parse(duhamel('run', join(folder, name), '--json', '--no-cache').stdout).analyses;
  expect(results.map(({ id, status }) => [id, status])).toEqual(analyses.map(({ id }) => [id, 'ok']));
  const isExpected = (warning) => warning.includes('this analysis is linear');
  for (const { type, step, warnings } of results) {
    if (!step || step.automatic) expect(warnings.filter((text) => type !== 'modal' || !isExpected(text))).toEqual([]);
  }
});
