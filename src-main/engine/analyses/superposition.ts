import { formatPercent, plural } from '@shared/format';
import type { HarmonicExcitation } from '@shared/project/analyses';
import type { Superposition } from '@shared/results';
import { ENOUGH_MASS } from '@shared/thresholds';
import { dot, sparseDot, sparseOf, type SparseVector } from '../linalg/vectors';
import type { Mode } from '../modes/mode-finder';
import { massCaptured } from '../modes/participation';
import type { DampedStructure } from '../system/damped-structure';

/** Φᵀ·force */
export function modalForce(modes: Mode[], force: Float64Array): Float64Array {
  return Float64Array.from(modes, ({ shape }) => dot(shape, force));
}

/** Weights on the structure's equations, as weights on the modal coordinates. */
export function modalWeights(modes: Mode[], weights: SparseVector): SparseVector {
  return sparseOf(Float64Array.from(modes, ({ shape }) => sparseDot(weights, shape)));
}

/** Warns when the modes hold too small a share of `what`. */
export function warnOfShare(modes: Mode[], share: number, what: string, warnings: string[]): void {
  if (!(share < ENOUGH_MASS)) return;
  warnings.push(
    `The ${plural(modes.length, 'superposed mode')} ${modes.length === 1 ? 'holds' : 'hold'} only ` +
      `${formatPercent(share, 3)} of ${what}, less than ${formatPercent(ENOUGH_MASS)}. Use more modes.`,
  );
}

/** Checks how much of each load the modes can carry, and returns the share of the mass in each shaken direction. */
export function loadsCaptured(
  { structure, modes: finder }: DampedStructure,
  modes: Mode[],
  loads: { excitation: HarmonicExcitation; force: Float64Array }[],
  warnings: string[],
): Superposition['massCaptured'] {
  const captured: Superposition['massCaptured'] = {};
  loads.forEach(({ excitation, force }, index) => {
    if (excitation.type !== 'ground') {
      const { shift, factorisation } = finder.shifted;
      const deflection = force.slice();
      factorisation.solve(deflection);
      const held = modes.reduce((sum, { omega, shape }) => sum + dot(shape, force) ** 2 / (omega ** 2 + shift), 0);
      warnOfShare(
        modes,
        held / dot(deflection, force),
        `the static deflection under excitation ${index + 1}`,
        warnings,
      );
    } else if (!(excitation.direction in captured)) {
      const { direction } = excitation;
      const share = (captured[direction] = massCaptured(modes, structure.mass, structure.ground[direction]!));
      warnOfShare(modes, share, `the mass in ${direction}`, warnings);
    }
  });
  return captured;
}
