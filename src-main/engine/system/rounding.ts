import { formatPercent } from '@shared/format';
import type { SymmetricMatrix } from '../linalg/sparse';
import { dot } from '../linalg/vectors';

/** More than the entries beside the diagonal can add to |x|ᵀ|K||x| in any model of beams and solids. */
const MOST_COUPLING = 100;

/**
 * xᵀKx is a sum of terms that nearly cancel where a stiff part moves as a whole, and each has its rounding error. This
 * is their sum, or zero where a cheap bound shows it to be `harmless`.
 */
export function energyRounding(stiffness: SymmetricMatrix, x: Float64Array, harmless: number): number {
  const bound = Number.EPSILON * MOST_COUPLING * stiffness.largestDiagonal * dot(x, x);
  return bound > harmless ? Number.EPSILON * stiffness.absoluteForm(x) : 0;
}

/** The same beside the `energy`, which is xᵀKx unless it is given. */
export function relativeRounding(
  stiffness: SymmetricMatrix,
  x: Float64Array,
  energy = dot(x, stiffness.times(x)),
): number {
  return energy <= 0 ? Infinity : (Number.EPSILON * stiffness.absoluteForm(x)) / energy;
}

/** Rounding cannot tell a mechanism from a motion whose stiffness it has swallowed. */
export const IF_NOT_MEANT =
  'If that is not meant, add a support, or look for a part so stiff that rounding hides the rest and spoils the results.';

export function stiffPartsWarning(subject: string, error: number): string {
  return (
    `Rounding may have changed ${subject} by up to ${formatPercent(error)}, because some parts are far stiffer than ` +
    'others. Replace them by ties or supports, or use fewer, longer beams.'
  );
}
