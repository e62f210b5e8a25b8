import { describe, expect, test } from 'vitest';
import { traceLaw } from '@main/engine/laws/table';
import { hingedFrame } from '../../bench/frame.mjs';
import { building, gap, ground, history, motionOf, run } from '../support/engine';
import reference from './fixtures/opensees.json';

const signals = [{ id: 'quake', type: 'samples', ...reference.motion }];
const everyTwentieth = (values) => values.filter((_, step) => step % 20 === 0);

test.each(reference.laws)('the loop of $law', ({ law, loop }: any) => {
  const { turns, pointsPerLeg } = reference;
  const path = turns
    .slice(1)
    .flatMap((end, leg) =>
      Array.from({ length: pointsPerLeg }, (_, k) => turns[leg] + ((end - turns[leg]) * (k + 1)) / pointsPerLeg),
    );
  // These two laws of OpenSees are of first order in the step, which leaves 1e-4 even in its small pieces.
  expect(gap(traceLaw(law, path), loop)).toBeLessThan(['bouc-wen', 'flag'].includes(law.type) ? 2e-4 : 1e-8);
});

test.each(reference.oscillators)(
  'oscillator %# with a $law.type law',
  ({ law, damper, weight, history: expected }: any) => {
    const project = {
      model: building({ mass: 0.6, height: 3, law, damper, weight }),
      gravity: { pDelta: weight !== undefined },
      damping: { type: 'rayleigh', mass: 2 },
      signals,
      outputs: [motionOf('u', 1)],
    };
    for (const method of ['newton', 'modified-newton']) {
      const settings = { excitations: [ground('quake', { scale: 10 })], iteration: { method }, collapseDrift: 1 };
      const result = run(project, history('average-acceleration', 0.005, settings));
      expect(result.nonlinear.springs[0].ductility).toBeGreaterThan(3);
      expect(gap(everyTwentieth(result.values('u')), expected)).toBeLessThan(1e-6);
    }
  },
);

describe.each(reference.frames)('a hinged frame under gravity, with P-Δ $pDelta', ({ pDelta, roof, baseShears }) => {
  const model = hingedFrame(reference.frame);
  const girders = model.elements.filter(({ section }) => section === 'girder');
  const loads = [
    { type: 'self-weight', direction: 'y', factor: -1 },
    ...girders.map(({ id }) => ({
      type: 'distributed',
      element: id,
      direction: 'y',
      value: reference.frame.girderLoad,
    })),
  ];
  const project = {
    model,
    loadCases: [{ id: 'dead', loads }],
    gravity: { cases: [{ case: 'dead' }], pDelta },
    damping: { type: 'rayleigh', ...reference.frame.rayleigh },
    signals,
    outputs: [motionOf('roof', '3.0')],
  };
  // OpenSees follows the axial force of each column as it changes, where Duhamel keeps that under gravity.
  const tolerance = pDelta ? 1e-3 : 1e-6;

  test('in an earthquake', () => {
    const result = run(project, history('average-acceleration', 0.005, { excitations: [ground()] }));
    expect(gap(everyTwentieth(result.values('roof')), roof)).toBeLessThan(tolerance);
    expect(result.energy.imbalance).toBeLessThan(1e-8);
  });

  test('pushed over', () => {
    const result = run(project, {
      type: 'pushover',
      pattern: 'triangular',
      direction: 'x',
      node: '3.0',
      target: 0.4,
      steps: 20,
    });
    expect(gap(result.baseShears, baseShears)).toBeLessThan(tolerance);
    expect(result.baseShears.at(-1) < result.peakBaseShear).toBe(pDelta);
  });
});
