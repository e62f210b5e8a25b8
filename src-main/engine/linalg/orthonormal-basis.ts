import { BLOCK_SIZE, Basis } from './basis';
import { zeros, type Dense } from './dense';
import type { SymmetricMatrix } from './sparse';
import { addScaled, dot } from './vectors';

/** A vector that keeps less than this of its length has lost digits, and is orthogonalised again (Daniel et al., 1976). */
const REPEAT_BELOW = 0.1;
const MOST_PASSES = 4;
/** A part of a vector this small is left in it, which spares reading most of the basis a second time. */
const NEGLIGIBLE = 1e-12;

/** A basis that is orthonormal in the inner product of a matrix. */
export class OrthonormalBasis {
  readonly basis: Basis;
  /** The vectors being added, and the metric times each. */
  private readonly block: Dense;
  private readonly images: Dense;
  private readonly diagonal?: Float64Array;

  constructor(private readonly metric: SymmetricMatrix) {
    this.basis = new Basis(metric.size, 3);
    const [block, images, [spare]] = this.basis.workspace;
    [this.block, this.images] = [block, images];
    if (metric.isDiagonal) (this.diagonal = spare).set(metric.values);
  }

  get count(): number {
    return this.basis.count;
  }

  /**
   * Orthonormalises `vectors` in place and adds them, but for any of which less than `dependent` of its length is new.
   * Returns those that were added, and each original vector's coordinates in the enlarged basis. Where most of them is
   * known to lie along the basis vectors from `mostlyFrom` on, removing that first saves a pass over the whole basis.
   */
  extend(vectors: Dense, dependent: number, mostlyFrom?: number): { added: Dense; coordinates: Dense } {
    const coordinates = zeros(vectors.length, this.count + vectors.length);
    const added: Dense = [];
    for (let start = 0; start < vectors.length; start += BLOCK_SIZE) {
      const given = vectors.slice(start, start + BLOCK_SIZE);
      const places = given.map((_, j) => j);
      const own = coordinates.slice(start, start + BLOCK_SIZE);
      given.forEach((vector, j) => this.block[j].set(vector));
      if (mostlyFrom !== undefined) this.removeKnown(places, own, mostlyFrom);
      const lengths = this.removeKnown(places, own, 0);
      const kept: number[] = [];
      for (const j of places) {
        if (!this.addFromBlock(j, own[j], lengths[j], kept, dependent)) continue;
        kept.push(j);
        given[j].set(this.block[j]);
        added.push(given[j]);
      }
    }
    return { added, coordinates };
  }

  /** `kept` are the places of the block that were added before this one, and `before` is the length that it had. */
  private addFromBlock(j: number, own: Float64Array, before: number, kept: number[], dependent: number): boolean {
    const { basis, block, images } = this;
    kept.forEach((other, k) => {
      const along = (own[this.count - kept.length + k] = basis.dot(block[j], images[other]));
      basis.blend(block[j], 1, -along, block[other]);
    });
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      if (pass > 0) this.removeKnown([j], [own], 0);
      const length = this.measure(j);
      if (!(length > dependent * Math.sqrt(dot(own, own)))) return false;
      if (length > REPEAT_BELOW * before) {
        own[this.count] = length;
        basis.blend(block[j], 1 / length);
        basis.blend(images[j], 1 / length);
        basis.add(block[j]);
        return true;
      }
      before = length;
    }
    return false;
  }

  /** Renews the image of a vector of the block, and returns its length. */
  private measure(j: number): number {
    const { basis, block, images, diagonal } = this;
    if (diagonal) basis.weigh(images[j], diagonal, block[j]);
    else this.metric.times(block[j], images[j]);
    return Math.sqrt(basis.dot(block[j], images[j]));
  }

  /** Returns the lengths that the vectors at these places of the block had. */
  private removeKnown(places: number[], coordinates: Dense, from: number): number[] {
    const lengths = places.map((j) => this.measure(j));
    const [vectors, images] = [this.block, this.images].map((all) => places.map((j) => all[j]));
    const removed = this.basis
      .project(images, from)
      .map((weights, j) => weights.map((weight) => (Math.abs(weight) > NEGLIGIBLE * lengths[j] ? -weight : 0)));
    removed.forEach((weights, j) => addScaled(coordinates[j], -1, weights));
    this.basis.addCombinations(vectors, removed, from);
    return lengths;
  }
}
