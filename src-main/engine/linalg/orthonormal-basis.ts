import { Basis } from './basis';
import { zeros, type Dense } from './dense';
import type { SymmetricMatrix } from './sparse';
import { addScaled, dot, scale } from './vectors';

/** A vector that keeps less than this of its length has lost digits, and is orthogonalised again (Daniel et al., 1976). */
const REPEAT_BELOW = 0.1;
const MOST_PASSES = 4;

/** A basis that is orthonormal in the inner product of a matrix. */
export class OrthonormalBasis {
  readonly basis: Basis;
  private readonly images: Dense = [];

  constructor(private readonly metric: SymmetricMatrix) {
    this.basis = new Basis(metric.size);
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
    const old = this.count;
    const coordinates = zeros(vectors.length, old + vectors.length);
    if (mostlyFrom !== undefined) this.removeKnown(vectors, coordinates, mostlyFrom);
    const lengths = this.removeKnown(vectors, coordinates, 0);

    const added: Dense = [];
    vectors.forEach((vector, j) => {
      const own = coordinates[j];
      const image = this.image(added.length);
      let before = lengths[j];
      for (let pass = 0; pass < MOST_PASSES; pass++) {
        if (pass > 0) this.removeKnown([vector], [own], 0, added.length);
        else {
          added.forEach((other, k) => addScaled(vector, -(own[old + k] = dot(vector, this.images[k])), other));
        }
        const length = Math.sqrt(dot(vector, this.metric.times(vector, image)));
        if (!(length > dependent * Math.sqrt(dot(own, own)))) return;
        if (length > REPEAT_BELOW * before) {
          own[this.count] = length;
          scale(vector, 1 / length);
          scale(image, 1 / length);
          this.basis.add(vector);
          added.push(vector);
          return;
        }
        before = length;
      }
    });
    return { added, coordinates };
  }

  /** Workspace for the metric times a vector. */
  private image(index: number): Float64Array {
    return (this.images[index] ??= new Float64Array(this.metric.size));
  }

  /** Returns the lengths that the vectors had. */
  private removeKnown(vectors: Dense, coordinates: Dense, from: number, firstImage = 0): number[] {
    const images = vectors.map((vector, j) => this.metric.times(vector, this.image(firstImage + j)));
    const lengths = vectors.map((vector, j) => Math.sqrt(dot(vector, images[j])));
    const known = this.basis.project(images, from);
    known.forEach((weights, j) => {
      addScaled(coordinates[j], 1, weights);
      scale(weights, -1);
    });
    this.basis.addCombinations(vectors, known, from);
    return lengths;
  }
}
