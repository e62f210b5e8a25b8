import { readSamples } from '@renderer/motions/fields/pasted-samples';
import { applyGroundMotion, describeGroundChange } from '@renderer/motions/ground';
import { embeddedSignal, linkPath } from '@renderer/motions/record-signal';
import { GRAVITY } from '@shared/units';
import { describe, expect, it } from 'vitest';
import { FREE_VIBRATION, oscillator } from '../../e2e/support/oscillator';

describe('pasted samples', () => {
  it.each([
    ['0\n1.5\n-2e-1\n', undefined],
    ['0\t1.5\t−0.2', undefined],
    ['0, 1.5, -0.2', undefined],
    ['0,1.5,-0.2', undefined],
    ['0\r\n1,5\r\n-0,2\r\n', undefined],
    ['Time\tForce\n0\t0\n0.1\t1.5\n0.2\t-0.2', 0.1],
    ['0;0\n0,1;1,5\n0,2;-0,2', 0.1],
    ['t,p\n0,0\n0.1,1.5\n0.2,-0.2', 0.1],
  ])('reads %j', (text, dt) => expect(readSamples(text)).toEqual({ values: [0, 1.5, -0.2], dt }));

  it.each([
    ['0\n\n1\noops', 'Line 4: "oops" is not a number'],
    ['NaN\n1\n2', 'Line 1'],
    ['0\t0\n0.1\t\n0.2\t1', 'Line 2'],
    ['0 0\n0.1 1\n0.3 2', 'Line 2: the times do not rise in even steps'],
    ['1 0\n2 1\n3 2', 'must start at 0'],
    ['0,0\n1,5\n2,3', 'decimal marks or separators'],
    ['', 'at least two samples'],
  ])('refuses %j', (text, problem) => expect(readSamples(text)).toEqual({ problem: expect.stringContaining(problem) }));
});

it('embeds a record with the unit and digits of its file', () => {
  const written = Array.from({ length: 2000 }, (_, i) => Number((0.37 * Math.sin(i)).toExponential(6)));
  const values = Float64Array.from(written, (value) => value * GRAVITY);
  const signal = embeddedSignal('a', { name: 'a', dt: 0.01, unit: 'g', source: { file: 'a', format: 'text' }, values });
  expect(signal).toMatchObject({ unit: 'g', values: written });
});

it('links a record relative to a saved project', () => {
  expect(linkPath('/jobs/records/a.AT2', '/jobs/tower/t.duhamel')).toBe('../records/a.AT2');
  expect(linkPath('C:\\jobs\\a.AT2', 'C:\\jobs\\t.duhamel')).toBe('a.AT2');
  expect(linkPath('/jobs/a.AT2', null)).toBe('/jobs/a.AT2');
});

describe('a new ground motion', () => {
  it('replaces the old one, says what it inherits, and leaves free vibration alone', () => {
    const excitations = [{ type: 'ground', signal: 'old', direction: 'x', scale: 2 }];
    const project = oscillator({ analyses: [FREE_VIBRATION, { ...FREE_VIBRATION, id: 'quake', excitations }] });
    expect(describeGroundChange(project)).toBe('Applies to "quake" (keeping its scale of 2 and duration of 1 s).');
    applyGroundMotion(project, 'new');
    expect(project.analyses.map(({ excitations }) => excitations?.[0].signal)).toEqual([undefined, 'new']);
  });

  it('gets an analysis of its own when none suits', () => {
    const project = oscillator();
    applyGroundMotion(project, 'new');
    expect(project.analyses[2]).toMatchObject({ dt: 'auto', excitations: [{ type: 'ground', signal: 'new' }] });
  });
});
