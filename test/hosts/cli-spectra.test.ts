import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { duhamel, tempFolder } from '../e2e/support/built';
import { history, motionOf, oscillator, projectOf } from '../support/engine';

/** u = sin(2πt)/2π, for 64 s. */
function run(...flags: string[]) {
  const file = join(tempFolder(), 'free.duhamel');
  const analysis = history('piecewise-exact', 1 / 128, {
    duration: 64,
    initial: [{ node: '1', dof: 'x', velocity: 1 }],
  });
  const outputs = [motionOf('u', 1), { id: 'base', quantity: 'base-shear', direction: 'x' }];
  writeFileSync(
    file,
    JSON.stringify(projectOf({ model: oscillator(1), outputs, analyses: [{ id: 'run', ...analysis }] })),
  );
  return duhamel('run', file, ...flags);
}

it('gives a sine the Fourier amplitude A·T/2, and a floor spectrum of 1/2ζ times its acceleration', () => {
  const { stdout } = run('--json', '--fourier', '--floor-periods', '0,1', '--floor-damping', '0.05,0.1');
  const { u, base } = JSON.parse(stdout).analyses[0].outputs;
  expect(u.fourier.amplitudes[u.fourier.frequencies.indexOf(1)]).toBeCloseTo(32 / (2 * Math.PI), 6);
  expect(u.fourier.unit).toBe('m·s');
  const ratios = u.floorSpectra.map(({ psa }) => psa.map((value) => Number((value / (2 * Math.PI)).toFixed(2))));
  expect(ratios).toEqual([
    [1, 10],
    [1, 5],
  ]);
  expect(Object.keys(base)).not.toContain('floorSpectra');
});

it('prints the spectra as tables, and refuses a bad damping ratio before it runs', () => {
  expect(run('--floor-periods', '0').stdout).toMatch(
    /pseudo-acceleration \(m\/s²\)\nPeriod \(s\) +u, 5%\n.*\n +0 +6.283/,
  );
  expect(run('--floor-damping', '-1')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('damping ratio'),
  });
});
