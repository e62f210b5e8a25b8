import { ACCEPTED_ROUNDING } from '@shared/thresholds';
import type { SymmetricMatrix } from '../linalg/sparse';
import { IF_NOT_MEANT, energyRounding, stiffPartsWarning } from '../system/rounding';
import type { Structure } from '../system/structure';
import type { Mode } from './mode-finder';
import type { Softness } from './shifted';

/** ω² = φᵀKφ, so the frequency has half the relative error of that. */
export function roundingWarnings(stiffness: SymmetricMatrix, modes: Mode[]): string[] {
  const errors = modes.map(({ omega, shape }) =>
    omega > 0 ? energyRounding(stiffness, shape, 2 * omega ** 2 * ACCEPTED_ROUNDING) / (2 * omega ** 2) : 0,
  );
  const worst = Math.max(0, ...errors);
  return worst > ACCEPTED_ROUNDING
    ? [stiffPartsWarning(`the frequency of mode ${errors.indexOf(worst) + 1}`, worst)]
    : [];
}

/** For an analysis of the whole system, which finds no modes to tell by. */
export function softnessWarnings({ rounding = 0 }: Softness): string[] {
  const error = rounding / 2;
  return error > ACCEPTED_ROUNDING ? [stiffPartsWarning('the natural frequencies', error)] : [];
}

export function mechanismWarnings({ describe }: Structure, { loose }: Softness): string[] {
  return loose === undefined
    ? []
    : [`The model is a mechanism: ${describe(loose)} can move without straining it. ${IF_NOT_MEANT}`];
}
