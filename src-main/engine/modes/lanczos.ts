import { analysisFailure } from '@shared/problems';
import { BLOCK_SIZE } from '../linalg/basis';
import { combine } from '../linalg/combine';
import { zeros, type Dense } from '../linalg/dense';
import { solveAll } from '../linalg/factorisation';
import { countNegativeEigenvalues } from '../linalg/factorise';
import { OrthonormalBasis } from '../linalg/orthonormal-basis';
import { symmetricEigen, type Eigenpairs } from '../linalg/symmetric-eigen';
import { noise } from '../linalg/vectors';
import type { MasslessDofs } from '../system/massless';
import type { Structure } from '../system/structure';
import type { ShiftedStiffness } from './shifted';

/** The residual of a converged pair, beside its own value. The shape is about this accurate, the frequency far more. */
const TOLERANCE = 1e-9;
const DEPENDENT = 1e-13;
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
  private pending: Dense = [];
  private previousBlock = 0;
  private seed = 0;
  private readonly massless: number[] = [];
  private readonly work: Float64Array;

  constructor(
    private readonly structure: Structure,
    private readonly shifted: ShiftedStiffness,
    massless: MasslessDofs,
  ) {
    this.space = new OrthonormalBasis(structure.mass);
    this.work = new Float64Array(structure.size);
    for (let equation = 0; equation < structure.size; equation++)
      if (massless.has(equation)) this.massless.push(equation);
  }

  get size(): number {
    return this.images.length;
  }

  get isExhausted(): boolean {
    return this.pending.length === 0;
  }

  /** Widens the block with fresh directions. A block finds only as many modes of one frequency as it is wide. */
  widen(count: number): void {
    const masses = this.structure.mass.diagonal();
    const fresh = Array.from({ length: count }, () => {
      const vector = noise(masses.length, ++this.seed);
      for (let i = 0; i < vector.length; i++) vector[i] = masses[i] > 0 ? vector[i] / Math.sqrt(masses[i]) : 0;
      return vector;
    });
    const smoothed = this.space.count === 0 ? this.apply(fresh) : fresh;
    this.pending.push(...this.space.extend(smoothed, DEPENDENT).added);
  }

  step(): void {
    const width = this.pending.length;
    const next = this.apply(this.pending);
    const { added, coordinates } = this.space.extend(next, DEPENDENT, this.previousBlock);
    this.previousBlock = this.size;
    this.images.push(...coordinates);
    this.pending = added;
    if (added.length < width) this.widen(width - added.length);
  }

  /** Those of the lowest `count` eigenvalues that have converged. */
  converged(count: number): number[] {
    const { size, previousBlock, images } = this;
    const lastBlock = images.slice(previousBlock).map((_, j) => previousBlock + j);
    const { values, vectors } = this.ritzPairs(count, lastBlock);
    const isAccurate = (value: number, k: number): boolean => {
      const residual = this.pending.map((_, row) =>
        lastBlock.reduce((sum, column, j) => sum + (images[column][size + row] ?? 0) * vectors[k][j], 0),
      );
      return Math.hypot(...residual) <= TOLERANCE * value;
    };
    return values.filter(isAccurate).map((value) => 1 / value - this.shifted.shift);
  }

  shapes(count: number): Dense {
    const weights = zeros(count, this.space.count);
    this.ritzPairs(count).vectors.forEach((vector, k) => weights[k].set(vector));
    const shapes = zeros(count, this.structure.size);
    this.space.basis.addCombinations(shapes, weights);
    return shapes;
  }

  /** In place, since the basis has its own copies. */
  private apply(vectors: Dense): Dense {
    for (const vector of vectors) {
      const { mass } = this.structure;
      if (mass.isDiagonal) mass.times(vector, vector);
      else vector.set(mass.times(vector, this.work));
    }
    solveAll(this.shifted.factorisation, vectors);
    for (const vector of vectors) for (const equation of this.massless) vector[equation] = 0;
    return vectors;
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
function missedModes({ mass, stiffness }: Structure, { values, vectors }: Eigenpairs): number {
  const last = values.length - 1;
  const gap = Math.max(LEAST_SEPARATION * values[last], 8 * Number.EPSILON * stiffness.absoluteForm(vectors[last]));
  let below = last;
  while (below > 0 && values[below] - values[below - 1] < 2 * gap) below--;
  const bound = values[below] - gap;
  return bound < gap ? 0 : countNegativeEigenvalues(combine([1, stiffness], [-bound, mass])) - below;
}

/** The lowest `count` modes, with φᵀMφ = 1. */
export function lanczosModes(
  structure: Structure,
  shifted: ShiftedStiffness,
  massless: MasslessDofs,
  count: number,
  onProgress: (fraction: number) => void,
): Eigenpairs {
  const lanczos = new BlockLanczos(structure, shifted, massless);
  lanczos.widen(BLOCK_SIZE);
  let nextCheck = 2 * count + 2 * BLOCK_SIZE;
  const mostVectors = 20 * count + 400;
  while (lanczos.size < mostVectors) {
    lanczos.step();
    onProgress(Math.min(0.95, lanczos.size / (3 * count + 30)));
    if (lanczos.size < nextCheck && !lanczos.isExhausted) continue;
    const values = lanczos.converged(count);
    // A check costs the cube of the size, so they thin out as it grows. A mode seldom takes fewer than two vectors.
    nextCheck = Math.max(1.02 * lanczos.size, lanczos.size + 1.5 * (count - values.length));
    if (values.length === count) {
      const found = { values, vectors: lanczos.shapes(count) };
      found.vectors.forEach((shape) => massless.follow(shape));
      const missed = missedModes(structure, found);
      if (missed === 0) return found;
      if (missed < 0) break;
      lanczos.widen(Math.min(missed, count));
      nextCheck = lanczos.size + 6 * (missed + BLOCK_SIZE);
    }
    if (lanczos.isExhausted) break;
  }
  throw analysisFailure(
    `the lowest ${count} modes could not be proved complete. This happens when stiffnesses or masses differ by many ` +
      'orders of magnitude: replace very stiff parts by ties or supports.',
  );
}
