import type { Measures, Series } from '@shared/motions';
import { GRAVITY } from '@shared/units';
import { integrate, peakOf } from './series';

/** When a running integral first reaches a fraction of its final value. */
function timeToReach(fraction: number, integral: Float64Array, dt: number): number {
  const level = fraction * integral[integral.length - 1];
  const after = integral.findIndex((value) => value >= level);
  if (after <= 0) return 0;
  return dt * (after - (integral[after] - level) / (integral[after] - integral[after - 1]));
}

/** Of an acceleration in m/s². Every integral is trapezoidal, as in the values that agencies publish. */
export function measuresOf({ dt, values }: Series): Measures {
  const velocity = integrate(values, dt);
  const squares = values.map((value) => value * value);
  const husid = integrate(squares, dt);
  const last = values.length - 1;
  return {
    pga: peakOf(values),
    pgv: peakOf(velocity),
    pgd: peakOf(integrate(velocity, dt)),
    arias: (Math.PI / (2 * GRAVITY)) * husid[last],
    cav: integrate(values.map(Math.abs), dt)[last],
    d5_95: timeToReach(0.95, husid, dt) - timeToReach(0.05, husid, dt),
  };
}
