import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { duhamel, tempFolder } from '../e2e/support/built';
import { motionOf } from '../support/engine';
import { box, emptyPlane, region } from '../support/regions';

/** A bar 4 long, pulled by 50 at its right end, as one would write it by hand. */
function written(more = {}) {
  const supports = [
    { edge: 3, fix: ['x'] },
    { edge: 0, fix: ['y'] },
  ];
  const project = {
    ...emptyPlane({
      nodes: [
        { id: 'a', x: 4, y: 0 },
        { id: 'b', x: 4, y: 1 },
      ],
      regions: [region(box(0, 0, 4, 1), 0.5, { id: 'bar', supports, ...more })],
    }),
    loadCases: [{ id: 'pull', loads: [{ type: 'traction', nodes: ['a', 'b'], direction: 'x', value: 50 }] }],
    outputs: [motionOf('tip', 'b')],
    analyses: [{ id: 'static', type: 'static', cases: [{ case: 'pull' }] }],
  };
  const folder = tempFolder();
  writeFileSync(join(folder, 'in.duhamel'), JSON.stringify(project));
  return [join(folder, 'in.duhamel'), join(folder, 'out.duhamel')];
}

it('refuses to run a region without a mesh, and runs it once meshed', async () => {
  const [file, out] = written();
  expect(await duhamel('run', file)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"bar": it has no mesh yet.*duhamel mesh/),
  });
  expect((await duhamel('mesh', file, '--size', '0.2', '-o', out)).stdout).toMatch(
    /"bar": \d+ triangles .* size of 0.2 m/,
  );
  const { analyses } = JSON.parse((await duhamel('run', out, '--json')).stdout);
  expect(analyses[0].outputs.tip.value / ((50 * 4) / 2e8)).toBeCloseTo(1, 9);
});

it.each([
  [{}, ['--size', 'fine'], /--size is "fine"/],
  [{}, ['--size', '1e-4'], /Use a size of/],
  [{ holes: [box(9, 9, 1, 1)] }, [], /hole 1 lies outside/],
])('writes nothing for bad input: %j %j', async (more, flags, message) => {
  const [file, out] = written(more);
  expect(await duhamel('mesh', file, ...flags, '-o', out)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(out)).toBe(false);
});
