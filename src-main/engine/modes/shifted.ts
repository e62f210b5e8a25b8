import { analysisFailure } from '@shared/problems';
import { combine } from '../linalg/combine';
import { isPositiveDefinite, type Factorisation } from '../linalg/factorisation';
import { factorise } from '../linalg/factorise';
import type { SymmetricMatrix } from '../linalg/sparse';
import { dot, noise, product, scale } from '../linalg/vectors';
import type { Structure } from '../system/structure';

/** K + shift·M, positive definite and factored. */
export interface ShiftedStiffness {
  /** Zero unless the structure can move without straining. */
  shift: number;
  factorisation: Factorisation;
  /** An equation that takes part in such a motion. */
  loose?: number;
}

/** Whether xᵀKx is no more than its own rounding error. */
export function isStrainFree(
  stiffness: SymmetricMatrix,
  x: Float64Array,
  energy = dot(x, stiffness.times(x)),
): boolean {
  return energy <= 2 * Number.EPSILON * stiffness.absoluteForm(x);
}

/** A motion that one solve magnifies by less than this is far stiffer than rounding error, and needs no closer look. */
const SAFE_GROWTH = 1e9;
/** The same for noise, which may hold as little as 10⁻⁹ of the softest motion. Rounding error would grow 10¹⁵ times. */
const SAFE_FIRST_GROWTH = 1e6;

/**
 * Rounding can leave a singular matrix with positive pivots, so inverse iteration also looks for a motion that costs
 * no energy. Entries are weighed by their own stiffness, which makes translations and rotations comparable.
 */
function looseEquation(matrix: SymmetricMatrix, factorisation: Factorisation): number | undefined {
  if (matrix.size === 0) return undefined;
  if (factorisation.zeroPivots.length > 0) return factorisation.zeroPivots[0];
  const weights = matrix.diagonal();
  for (let i = 0; i < weights.length; i++) weights[i] = Math.sqrt(Math.abs(weights[i]));
  const [weighted, x] = [noise(matrix.size, 0), new Float64Array(matrix.size)];
  let growth = 0;
  for (let iteration = 0; iteration < 2; iteration++) {
    const before = dot(weighted, weighted);
    factorisation.solve(product(weighted, weights, x));
    product(x, weights, weighted);
    growth = Math.sqrt(dot(weighted, weighted) / before);
    if (growth < SAFE_FIRST_GROWTH && isPositiveDefinite(factorisation)) return undefined;
    scale(weighted, 1 / growth);
  }
  if (isPositiveDefinite(factorisation) && (growth < SAFE_GROWTH || !isStrainFree(matrix, x))) return undefined;
  return weighted.reduce((most, value, i) => (Math.abs(value) > Math.abs(weighted[most]) ? i : most), 0);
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
  const factorisation = factorise(structure.stiffness);
  const loose = looseEquation(structure.stiffness, factorisation);
  if (loose !== undefined) throw mechanism(structure, loose);
  return factorisation;
}

export function shiftedStiffness(structure: Structure): ShiftedStiffness {
  const { mass, stiffness } = structure;
  const plain = factorise(stiffness);
  const loose = looseEquation(stiffness, plain);
  if (loose === undefined) return { shift: 0, factorisation: plain };

  // A very stiff part can swallow the first shift in its rounding error.
  let stillLoose = loose;
  for (const growth of [1, 1e3, 1e6]) {
    const shift = growth * rigidBodyShift(structure);
    const matrix = combine([1, stiffness], [shift, mass]);
    const factorisation = factorise(matrix);
    const equation = looseEquation(matrix, factorisation);
    if (equation === undefined) return { shift, factorisation, loose };
    stillLoose = equation;
  }
  throw analysisFailure(
    `the model is a mechanism: ${structure.describe(stillLoose)} can move with neither stiffness nor mass to resist it. ` +
      'Add a support or a member there.',
  );
}
