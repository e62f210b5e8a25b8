import { analysisFailure } from '@shared/problems';
import { combine } from '../linalg/combine';
import { zeros, type Dense } from '../linalg/dense';
import { solveStrip } from '../linalg/factorisation';
import { countNegativeEigenvalues } from '../linalg/factorise';
import { OrthonormalBasis } from '../linalg/orthonormal-basis';
import { WIDTH } from '../linalg/strips';
import { symmetricEigen, type Eigenpairs } from '../linalg/symmetric-eigen';
import { noise } from '../linalg/vectors';
import type { MasslessDofs } from '../system/massless';
import type { Structure } from '../system/structure';
import type { ShiftedStiffness } from './shifted';

/** The residual of a converged pair, beside its own value. The shape is about this accurate, the frequency far more. */
const TOLERANCE = 1e-9;
const DEPENDENT = 1e-13;
const ROUNDING = 1e-14;
/** Frequencies that differ by less than this are one to the Sturm count. */
const LEAST_SEPARATION = 1e-6;

/**
 * Block Lanczos on (K + σM)⁻¹M with full reorthogonalisation (Grimes, Lewis and Simon, 1994). It works on the dofs with
 * mass alone, so that nothing can grow unseen in the null space of M.
 */
class BlockLanczos {
  private readonly space: OrthonormalBasis;
  /** The coordinates of the operator's image of each basis vector that it has been applied to. */
  private readonly images: Dense = [];
  /** How many strips of the basis those vectors fill, and the first strip of the last step. */
  private applied = 0;
  private previousBlock = 0;
  private seed = 0;
  private readonly massless: number[] = [];

  constructor(
    private readonly structure: Structure,
    private readonly shifted: ShiftedStiffness,
    massless: MasslessDofs,
  ) {
    this.space = new OrthonormalBasis(structure.mass, DEPENDENT, shifted.factorisation.workspace);
    for (let equation = 0; massless.count > 0 && equation < structure.size; equation++)
      if (massless.has(equation)) this.massless.push(equation);
  }

  get size(): number {
    return this.images.length;
  }

  /** The vectors that the operator has not been applied to. */
  private get pending(): number {
    return this.space.count - this.size;
  }

  get isExhausted(): boolean {
    return this.pending === 0;
  }

  /** Widens the block with fresh directions. A block finds only as many modes of one frequency as it is wide. */
  widen(count: number): void {
    const masses = this.structure.mass.diagonal();
    for (let left = count; left > 0; left -= WIDTH) {
      const fresh = noise(WIDTH * masses.length, ++this.seed);
      // The first are random forces, whose deflections are smooth. Later ones must not lean towards what is found already.
      const areForces = this.space.count === 0;
      for (let i = 0; i < masses.length; i++) {
        const weight = areForces || masses[i] === 0 ? Math.sqrt(masses[i]) : 1 / Math.sqrt(masses[i]);
        for (let j = 0; j < WIDTH; j++) fresh[WIDTH * i + j] *= j < left ? weight : 0;
      }
      this.space.extendWith((strip) => strip.set(areForces ? this.solve(fresh) : fresh));
    }
  }

  step(): void {
    const { space, pending: width, applied: first } = this;
    for (const end = space.stripStart.length - 1; this.applied < end; this.applied++) {
      if (space.stripStart[this.applied] === space.stripStart[this.applied + 1]) continue;
      this.images.push(...space.extendByImages(this.applied, (strip) => this.solve(strip), this.previousBlock));
    }
    this.previousBlock = first;
    if (this.pending < width) this.widen(width - this.pending);
  }

  /** Those of the lowest `count` eigenvalues that have converged. */
  converged(count: number): number[] {
    const { size, images } = this;
    const first = this.space.stripStart[this.previousBlock];
    const lastBlock = images.slice(first).map((_, j) => first + j);
    const { values, vectors } = this.ritzPairs(count, lastBlock);
    const isAccurate = (value: number, k: number): boolean => {
      const residual = Array.from({ length: this.pending }, (_, row) =>
        lastBlock.reduce((sum, column, j) => sum + (images[column][size + row] ?? 0) * vectors[k][j], 0),
      );
      return Math.hypot(...residual) <= TOLERANCE * value;
    };
    return values.filter(isAccurate).map((value) => 1 / value - this.shifted.shift);
  }

  shapes(count: number): Dense {
    // A mode that converged early has only rounding error along the later vectors, which then need not be read.
    const weights = this.ritzPairs(count).vectors.map((own) =>
      own.map((value) => (Math.abs(value) > ROUNDING ? value : 0)),
    );
    return this.space.combinations(weights);
  }

  private solve(strip: Float64Array): Float64Array {
    solveStrip(this.shifted.factorisation, strip);
    for (const equation of this.massless) strip.fill(0, WIDTH * equation, WIDTH * (equation + 1));
    return strip;
  }

  /**
   * The largest pairs of the projected operator, largest first. Each coupling is read from the image of the earlier
   * vector, which leaves out the rounding error that later solves make along the lowest modes.
   */
  private ritzPairs(count: number, entries?: number[]): Eigenpairs {
    const projected = zeros(this.size);
    this.images.forEach((image, j) => {
      for (let i = j; i < Math.min(this.size, image.length); i++) projected[i][j] = image[i];
    });
    const { values, vectors } = symmetricEigen(projected, entries);
    return { values: values.reverse().slice(0, count), vectors: vectors.reverse().slice(0, count) };
  }
}

/**
 * Sturm's count: K − λM has as many negative pivots as there are eigenvalues below λ. It is taken just under the
 * highest frequency found, which proves all lower ones found without the rest of a repeated highest one.
 */
function missedModes(
  { mass, stiffness }: Structure,
  { factorisation }: ShiftedStiffness,
  { values, vectors }: Eigenpairs,
): number {
  const last = values.length - 1;
  const gap = Math.max(LEAST_SEPARATION * values[last], 8 * Number.EPSILON * stiffness.absoluteForm(vectors[last]));
  let below = last;
  while (below > 0 && values[below] - values[below - 1] < 2 * gap) below--;
  const bound = values[below] - gap;
  return bound < gap ? 0 : countNegativeEigenvalues(combine([1, stiffness], [-bound, mass]), factorisation) - below;
}

/** The lowest `count` modes, with φᵀMφ = 1. The basis is laid out in the factor's workspace, if that has one. */
export function lanczosModes(
  structure: Structure,
  shifted: ShiftedStiffness,
  massless: MasslessDofs,
  count: number,
  onProgress: (fraction: number) => void,
): Eigenpairs {
  const lanczos = new BlockLanczos(structure, shifted, massless);
  lanczos.widen(WIDTH);
  let nextCheck = 2 * count + 2 * WIDTH;
  const mostVectors = 20 * count + 400;
  while (lanczos.size < mostVectors) {
    lanczos.step();
    onProgress(Math.min(0.95, lanczos.size / (3 * count + 30)));
    if (lanczos.size < nextCheck && !lanczos.isExhausted) continue;
    const values = lanczos.converged(count);
    // A check costs the cube of the size, so they thin out as it grows. A mode takes one more vector at least.
    nextCheck = Math.max(1.02 * lanczos.size, lanczos.size + count - values.length);
    if (values.length === count) {
      const found = { values, vectors: lanczos.shapes(count) };
      found.vectors.forEach((shape) => massless.follow(shape));
      const missed = missedModes(structure, shifted, found);
      if (missed === 0) return found;
      if (missed < 0) break;
      lanczos.widen(Math.min(missed, count));
      nextCheck = lanczos.size + 6 * (missed + WIDTH);
    }
    if (lanczos.isExhausted) break;
  }
  throw analysisFailure(
    `the lowest ${count} modes could not be proved complete. This happens when stiffnesses or masses differ by many ` +
      'orders of magnitude: replace very stiff parts by ties or supports.',
  );
}
