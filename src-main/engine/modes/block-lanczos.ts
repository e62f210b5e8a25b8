import { multiply, zeros, type Dense } from '../linalg/dense';
import { solveStrip } from '../linalg/factorisation';
import { OrthonormalBasis } from '../linalg/orthonormal-basis';
import { WIDTH, writeColumn, type Workspace } from '../linalg/strips';
import { symmetricEigen, type Eigenpairs } from '../linalg/symmetric-eigen';
import { fillWithNoise } from '../linalg/vectors';
import type { MasslessDofs } from '../system/massless';
import type { Structure } from '../system/structure';
import { isBalanced, refined } from './balance';
import type { ShiftedStiffness } from './shifted';

/** The residual of a converged pair, beside its own value. The shape is about this accurate, the frequency far more. */
const TOLERANCE = 1e-9;
const DEPENDENT = 1e-13;
const ROUNDING = 1e-14;
const MOST_RESTARTS = 4;
/** Rounding error grows as the inverse of this share, which is what an image must hold that the basis does not. */
const LEAST_NOVELTY = 1e-9;

/** Room for shapes must hold this many more, which test their balance. */
export const SPARE_VECTORS = 2;

/** Of 1/(λ + σ). */
export interface Estimate {
  value: number;
  isAccurate: boolean;
}

/** Divides each row by the root of its mass, so that every dof with mass gets a like share. */
function weighByRoots(strip: Float64Array, masses: Float64Array): void {
  for (let i = 0; i < masses.length; i++) {
    const weight = masses[i] === 0 ? 0 : 1 / Math.sqrt(masses[i]);
    for (let k = WIDTH * i; k < WIDTH * (i + 1); k++) strip[k] *= weight;
  }
}

/**
 * Block Lanczos on (K + σM)⁻¹M with full reorthogonalisation (Grimes, Lewis and Simon, 1994). It works on the dofs with
 * mass alone, so that nothing can grow unseen in the null space of M.
 */
export class BlockLanczos {
  private readonly space: OrthonormalBasis;
  /** The coordinates of the operator's image of each basis vector that it has been applied to. */
  private readonly images: Dense = [];
  /** How many strips of the basis those vectors fill, and the first strip of the last step. */
  private applied = 0;
  private previousBlock = 0;
  private seed = 0;
  private readonly masslessEquations: number[] = [];

  constructor(
    private readonly structure: Structure,
    private readonly shifted: ShiftedStiffness,
    private readonly massless: MasslessDofs,
    workspace?: Workspace,
  ) {
    this.space = new OrthonormalBasis(structure.mass, DEPENDENT, workspace);
    for (let equation = 0; massless.count > 0 && equation < structure.size; equation++)
      if (massless.has(equation)) this.masslessEquations.push(equation);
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
      this.space.extendWith((strip) => {
        weighByRoots(fillWithNoise(strip, ++this.seed), masses);
        for (let column = left; column < WIDTH; column++) writeColumn(strip, column, new Float64Array(masses.length));
      });
    }
  }

  /**
   * The first few steps only rid the block of the many high modes. Restarting from its images after each does that as
   * well, and leaves the basis shorter. It stops before a mode is so exact that its image would hold nothing new.
   */
  start(): void {
    this.widen(WIDTH);
    this.step();
    this.restart();
    for (let restarts = 1; restarts < MOST_RESTARTS; restarts++) {
      this.step();
      // Each restart has cut the novelty by about the same factor, and one more would do so again.
      if (!(this.novelty() ** ((restarts + 1) / restarts) >= LEAST_NOVELTY)) return;
      this.restart();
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

  /** Of the operator's largest `count` eigenvalues. */
  estimates(count: number): Estimate[] {
    const first = this.space.stripStart[this.previousBlock];
    const lastBlock = this.images.slice(first).map((_, j) => first + j);
    const { values, vectors } = this.ritzPairs(count, lastBlock);
    return values.map((value, k) => ({
      value,
      isAccurate: Math.hypot(...this.residual(vectors[k])) <= TOLERANCE * value,
    }));
  }

  /**
   * Each Ritz vector plus its residual, which is its image (Ericsson and Ruhe, 1980). That removes what it holds of very
   * high modes: too little to see in a shape, but not in the forces of a stiff member.
   */
  shapes(count: number, room?: Dense): Dense {
    const first = this.space.stripStart[this.previousBlock];
    const { values, vectors } = this.ritzPairs(count);
    const weights = vectors.map((own, k) => {
      const beyond = this.residual(own.subarray(first)).map((part) => part / values[k]);
      // A mode that converged early has only rounding error along the later vectors, which then need not be read.
      return new Float64Array([...own, ...beyond]).map((weight) => (Math.abs(weight) > ROUNDING ? weight : 0));
    });
    const shares = [new Float64Array(values.length).fill(1), new Float64Array(values)];
    const shapes = this.space.combinations([...weights, ...multiply(shares, weights)], room);
    const [sum, image] = shapes.splice(-SPARE_VECTORS);
    this.massless.follow(image);
    return isBalanced(this.structure, this.shifted, sum, image)
      ? shapes
      : refined(this.structure, this.shifted, shapes);
  }

  private restart(): void {
    this.space.restartFrom(this.images.splice(0));
    this.applied = this.previousBlock = 0;
  }

  /** After the first step, the least share of an image that is new beside the block and the images before it. */
  private novelty(): number {
    return Math.min(...this.images.map((image, j) => Math.abs(image[this.size + j] ?? 0) / Math.hypot(...image)));
  }

  /** Along the pending vectors, the image of a combination of the last block. */
  private residual(weights: Float64Array): number[] {
    const { size, images } = this;
    const first = size - weights.length;
    return Array.from({ length: this.pending }, (_, row) =>
      weights.reduce((sum, weight, j) => sum + (images[first + j][size + row] ?? 0) * weight, 0),
    );
  }

  private solve(strip: Float64Array): void {
    solveStrip(this.shifted.factorisation, strip);
    for (const equation of this.masslessEquations) strip.fill(0, WIDTH * equation, WIDTH * (equation + 1));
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
