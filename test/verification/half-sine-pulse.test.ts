import { expect, test } from 'vitest';
import { building, gap, history, motionOf, run, sampled, storey } from '../support/engine';

// Chopra, Dynamics of Structures, Example 5.1, in kN and cm.
const project = {
  units: { force: 'kN', length: 'cm' },
  model: building(storey(0.45594, 18)),
  damping: { type: 'modal', ratio: 0.05 },
  signals: [sampled('pulse', 0.1, 0.6, (t) => 50 * Math.sin((Math.PI * t) / 0.6))],
  outputs: [motionOf('u', 1), motionOf('v', 1, 'velocity')],
};
const pulse = (method) =>
  run(
    project,
    history(method, 0.1, { duration: 1, excitations: [{ type: 'force', signal: 'pulse', node: '1', dof: 'x' }] }),
  );

test('the piecewise-exact method reproduces Table E5.1a to its printed digits', () => {
  const u = [0, 0.0882, 0.6317, 1.7599, 3.1497, 4.1377, 4.0222, 2.5102, 0.1609, -2.1049, -3.4534];
  const v = [0, 2.5982, 8.5221, 13.4884, 13.144, 5.3708, -8.3777, -20.7311, -24.6571, -19.2155, -6.9914];
  const result = pulse('piecewise-exact');
  expect(gap(result.values('u'), u)).toBeLessThan(2e-5);
  expect(gap(result.values('v'), v)).toBeLessThan(2e-5);
  expect(result.outputs.u).toMatchObject({ peakTime: 0.5, unit: 'cm' });
});

// From an independent NumPy solver, at t = 0.1, 0.5 and 1 s.
test.each([
  [{ name: 'central-difference' }, [0, 4.3911359, -3.8127189]],
  [{ name: 'linear-acceleration' }, [0.08328938, 4.1061373, -3.3911955]],
  [{ name: 'average-acceleration' }, [0.12129708, 3.9748718, -3.1783201]],
  [{ name: 'newmark', beta: 0.3025, gamma: 0.6 }, [0.14334356, 3.8672977, -2.8351715]],
  [{ name: 'hht', alpha: -0.1 }, [0.1307851, 3.9230037, -3.0695789]],
  [{ name: 'wilson', theta: 1.4 }, [0.077911706, 3.9561638, -2.9638564]],
])('%o', (method, expected) => {
  const u = pulse(method).values('u');
  expect(gap([u[1], u[5], u[10]], expected)).toBeLessThan(1e-7);
});
