import { factorise } from '../linalg/factorise';
import { ritzSpectrum } from '../linalg/ritz';
import type { SymmetricMatrix } from '../linalg/sparse';
import { largestMagnitude, noise } from '../linalg/vectors';

/** Enough for five digits even where the highest frequencies crowd together, as in a uniform mesh. */
const LANCZOS_STEPS = 300;

/** The highest ω in rad/s of a system in which every dof has mass. */
export function highestFrequency(mass: SymmetricMatrix, stiffness: SymmetricMatrix): number {
  const masses = mass.diagonal();
  if (mass.isDiagonal && stiffness.isDiagonal) {
    return Math.sqrt(largestMagnitude(stiffness.values.map((value, i) => value / masses[i])));
  }
  const inverseMass = factorise(mass);
  const accelerate = (x: Float64Array): Float64Array => {
    const force = stiffness.times(x);
    inverseMass.solve(force);
    return force;
  };
  const start = noise(mass.size, 1).map((value, i) => value / Math.sqrt(masses[i]));
  const { values } = ritzSpectrum(accelerate, mass, start, Math.min(2 * mass.size, LANCZOS_STEPS));
  return Math.sqrt(Math.max(0, ...values));
}
