import { expect, test } from 'vitest';
import { building, ground, history, motionOf, run, shaking, storey } from '../../../support/engine';

test('a time history does not depend on what ran before it', () => {
  const law = { type: 'bilinear', k: 400, fy: 2, hardening: 0.05 };
  const cases = [
    [2, 0.05, 1],
    [2, 0.05, 3],
    [2, 0.02, 3],
    [5, 0.02, 3],
  ];
  const outcome = ([mass, ratio, scale]) => {
    const { seconds, values, ...rest } = run(
      {
        model: building(storey(mass, 0, { law }), storey(1, 300)),
        damping: { type: 'modal', ratio },
        signals: [shaking()],
        outputs: [motionOf('u', 2)],
      },
      history('average-acceleration', 0.01, { excitations: [ground('quake', { scale })] }),
    );
    return rest;
  };
  const forwards = cases.map(outcome);
  expect(cases.toReversed().map(outcome).reverse()).toEqual(forwards);
  expect(new Set(forwards.map(({ outputs }) => outputs.u.peak)).size).toBe(cases.length);
});
