import { formatPercent } from '@shared/format';
import { ACCEPTED_ROUNDING } from '@shared/thresholds';
import type { SymmetricMatrix } from '../linalg/sparse';
import { dot, largestMagnitude } from '../linalg/vectors';
import type { Mode } from './mode-finder';

/** More than the entries beside the diagonal can add to |φ|ᵀ|K||φ| in any model of beams and solids. */
const MOST_COUPLING = 100;

/** ω² = φᵀKφ is a sum of terms that nearly cancel where a stiff part moves as a whole, and each has its rounding error. */
export function roundingWarnings(stiffness: SymmetricMatrix, modes: Mode[]): string[] {
  const stiffest = MOST_COUPLING * largestMagnitude(stiffness.diagonal());
  const errors = modes.map(({ omega, shape }) => {
    const errorOf = (terms: number): number => (Number.EPSILON * terms) / (2 * omega ** 2);
    const mayMatter = omega > 0 && errorOf(stiffest * dot(shape, shape)) > ACCEPTED_ROUNDING;
    return mayMatter ? errorOf(stiffness.absoluteForm(shape)) : 0;
  });
  const worst = Math.max(0, ...errors);
  if (worst <= ACCEPTED_ROUNDING) return [];
  return [
    `Rounding may have changed the frequency of mode ${errors.indexOf(worst) + 1} by up to ${formatPercent(worst)}, because ` +
      'some parts are far stiffer than others. Replace them by ties or supports, or use fewer, longer beams.',
  ];
}
