import type { Series } from '@shared/motions';
import { exactConstants } from '../integrators/exact-constants';

/** ω²·u of a linear oscillator under a ground acceleration, exactly, at `parts` instants in each of `steps` steps. */
export function pseudoAcceleration(
  { dt, values }: Series,
  period: number,
  damping: number,
  parts = 1,
  steps = values.length - 1,
): Float64Array {
  const omega = (2 * Math.PI) / period;
  const { a, b, c, d, aPrime, bPrime, cPrime, dPrime } = exactConstants(omega * omega, 2 * damping * omega, dt / parts);
  const response = new Float64Array(steps * parts + 1);
  let [u, v] = [0, 0];
  for (let step = 0, k = 1; step < steps; step++) {
    const isInside = step < values.length - 1;
    let load = isInside ? -values[step] : 0;
    const rise = isInside ? (values[step] - values[step + 1]) / parts : 0;
    for (let part = 0; part < parts; part++, load += rise) {
      const next = a * u + b * v + c * load + d * (load + rise);
      v = aPrime * u + bPrime * v + cPrime * load + dPrime * (load + rise);
      u = next;
      response[k++] = omega * omega * u;
    }
  }
  return response;
}
