import { analysisFailure } from '@shared/problems';
import { combine } from '../linalg/combine';
import { isPositiveDefinite, type Factorisation } from '../linalg/factorisation';
import { factorise } from '../linalg/factorise';
import type { SymmetricMatrix } from '../linalg/sparse';
import { dot, noise, product, scale } from '../linalg/vectors';
import { relativeRounding } from '../system/rounding';
import type { Structure } from '../system/structure';

/** What a matrix's softest motion shows. */
export interface Softness {
  /** An equation that takes part in a motion without strain. */
  loose?: number;
  /** Otherwise a bound on the relative error of that motion's stiffness, unless it is far too small to matter. */
  rounding?: number;
}

/** K + shift·M, positive definite and factored, and the softness of K. */
export interface ShiftedStiffness extends Softness {
  /** Zero unless the structure can move without straining. */
  shift: number;
  factorisation: Factorisation;
}

/** From this relative error on, an energy cannot be told from zero. */
const ALL_ROUNDING = 1 / 2;

export function isStrainFree(stiffness: SymmetricMatrix, x: Float64Array): boolean {
  return relativeRounding(stiffness, x) >= ALL_ROUNDING;
}

/**
 * A motion that a solve magnifies by less than this is far stiffer than rounding error, and needs no closer look. The
 * first solve is of noise, which holds only a little of the softest motion.
 */
const SAFE_GROWTH = [1e5, 1e9];

/**
 * Rounding can leave a singular matrix with positive pivots, so inverse iteration also looks for a motion that costs
 * no energy. Entries are weighed by their own stiffness, which makes translations and rotations comparable.
 */
function factoriseAndProbe(matrix: SymmetricMatrix): Softness & { factorisation: Factorisation } {
  // The probe is made before the factor, since a helper may still be finding the order of elimination.
  const weights = matrix.diagonal();
  for (let i = 0; i < weights.length; i++) weights[i] = Math.sqrt(Math.abs(weights[i]));
  const weighted = noise(matrix.size, 0);
  const [x, length] = [product(weighted, weights), Math.sqrt(dot(weighted, weighted))];

  const factorisation = factorise(matrix);
  if (matrix.size === 0) return { factorisation };
  if (factorisation.zeroPivots.length > 0) return { factorisation, loose: factorisation.zeroPivots[0] };
  for (const [round, safe] of SAFE_GROWTH.entries()) {
    if (round > 0) product(weighted, weights, x);
    factorisation.solve(x);
    product(x, weights, weighted);
    const growth = Math.sqrt(dot(weighted, weighted)) / length;
    if (growth < safe && isPositiveDefinite(factorisation)) return { factorisation };
    scale(weighted, 1 / growth);
  }
  const rounding = isPositiveDefinite(factorisation) ? relativeRounding(matrix, x) : Infinity;
  if (!(rounding >= ALL_ROUNDING)) return { factorisation, rounding };
  const loose = weighted.reduce((most, value, i) => (Math.abs(value) > Math.abs(weighted[most]) ? i : most), 0);
  return { factorisation, loose };
}

/** Beside the median Kᵢᵢ/Mᵢᵢ: far above rounding error, and below or near the first flexible mode. */
const RELATIVE_SHIFT = 1e-7;

function rigidBodyShift({ mass, stiffness }: Structure): number {
  const masses = mass.diagonal();
  const ratios = stiffness
    .diagonal()
    .map((value, i) => (masses[i] > 0 ? value / masses[i] : 0))
    .filter((ratio) => ratio > 0)
    .sort();
  return ratios.length > 0 ? RELATIVE_SHIFT * ratios[ratios.length >> 1] : 1;
}

export function mechanism(structure: Structure, loose: number): Error {
  return analysisFailure(
    `the model is a mechanism: ${structure.describe(loose)} can move without straining it. Add a support or a member there.`,
  );
}

/** The factors of K, for an analysis that a mechanism makes meaningless. */
export function supportedStiffness(structure: Structure): Factorisation {
  const { factorisation, loose } = factoriseAndProbe(structure.stiffness);
  if (loose !== undefined) throw mechanism(structure, loose);
  return factorisation;
}

export function shiftedStiffness(structure: Structure): ShiftedStiffness {
  const { mass, stiffness } = structure;
  const { factorisation: plain, loose, rounding } = factoriseAndProbe(stiffness);
  if (loose === undefined) return { shift: 0, factorisation: plain, rounding };

  // A very stiff part can swallow the first shift in its rounding error.
  let stillLoose = loose;
  for (const growth of [1, 1e3, 1e6]) {
    const shift = growth * rigidBodyShift(structure);
    const { factorisation, loose: equation } = factoriseAndProbe(combine([1, stiffness], [shift, mass]));
    if (equation === undefined) return { shift, factorisation, loose };
    stillLoose = equation;
  }
  throw analysisFailure(
    `the model is a mechanism: ${structure.describe(stillLoose)} can move with neither stiffness nor mass to resist it. ` +
      'Add a support or a member there.',
  );
}
