import code from '../kernels/generated/basis';
import { Kernel } from '../kernels/kernel';
import { zeros, type Dense } from './dense';

type Product = (basis: number, count: number, block: number, stride: number, weights: number) => void;

interface Functions {
  project: Product;
  combine: Product;
  dot(x: number, y: number, stride: number): number;
  blend(y: number, keep: number, factor: number, x: number, stride: number): void;
  weigh(y: number, diagonal: number, x: number, stride: number): void;
}

export const BLOCK_SIZE = 4;

/**
 * A growing set of long vectors in WebAssembly memory, multiplied by blocks of up to four others. Vectors of its
 * `workspace` are worked on where they lie, and any others are copied in and out.
 */
export class Basis {
  /** Blocks for the owner's use. */
  readonly workspace: Dense[];
  private readonly kernel = new Kernel<Functions>(code);
  private readonly stride: number;
  private readonly copies: Dense;
  private readonly first: number;
  private stored = 0;

  constructor(
    private readonly length: number,
    workBlocks = 0,
  ) {
    this.stride = 32 * Math.ceil(length / 4);
    const block = (): Dense => {
      const address = this.kernel.reserve(BLOCK_SIZE * this.stride);
      return Array.from({ length: BLOCK_SIZE }, (_, j) => this.view(address, j));
    };
    this.copies = block();
    this.workspace = Array.from({ length: workBlocks }, block);
    this.first = this.kernel.reserve(0);
  }

  get count(): number {
    return this.stored;
  }

  add(vector: Float64Array): void {
    if (this.stored % BLOCK_SIZE === 0) {
      const address = this.kernel.reserve(BLOCK_SIZE * this.stride);
      this.kernel.doubles(address, (BLOCK_SIZE * this.stride) / 8).fill(0);
    }
    this.view(this.first, this.stored++).set(vector);
  }

  /** For each of `vectors`, its product with every vector of the basis. Those before `from` may be left at zero. */
  project(vectors: Dense, from = 0): Dense {
    const products = zeros(vectors.length, this.stored);
    this.inBlocks('project', vectors, products, from);
    return products;
  }

  /** Adds to each of `vectors` the combination of the basis with its own weights, which are zero before `from`. */
  addCombinations(vectors: Dense, weights: Dense, from = 0): void {
    this.inBlocks('combine', vectors, weights, from);
  }

  /** Of vectors of the workspace. */
  dot(x: Float64Array, y: Float64Array): number {
    return this.kernel.functions.dot(x.byteOffset, y.byteOffset, this.stride);
  }

  /** y = keep·y + factor·x, in the workspace. */
  blend(y: Float64Array, keep: number, factor = 0, x = y): void {
    this.kernel.functions.blend(y.byteOffset, keep, factor, x.byteOffset, this.stride);
  }

  /** y = diagonal·x, in the workspace. */
  weigh(y: Float64Array, diagonal: Float64Array, x: Float64Array): void {
    this.kernel.functions.weigh(y.byteOffset, diagonal.byteOffset, x.byteOffset, this.stride);
  }

  private view(start: number, index: number): Float64Array {
    return this.kernel.doubles(start + index * this.stride, this.length);
  }

  private inBlocks(product: 'project' | 'combine', vectors: Dense, weights: Dense, from: number): void {
    const { kernel, stored, copies } = this;
    const skipped = from - (from % BLOCK_SIZE);
    const count = BLOCK_SIZE * Math.ceil((stored - skipped) / BLOCK_SIZE);
    const address = kernel.reserve(8 * BLOCK_SIZE * count);
    const packed = kernel.doubles(address, BLOCK_SIZE * count);
    for (let start = 0; start < vectors.length; start += BLOCK_SIZE) {
      const block = vectors.slice(start, start + BLOCK_SIZE);
      const inPlace = this.workspace.some((own) => block.every((vector, j) => vector === own[j]));
      packed.fill(0);
      block.forEach((vector, j) => {
        if (!inPlace) copies[j].set(vector);
        for (let k = skipped; k < stored; k++) packed[BLOCK_SIZE * (k - skipped) + j] = weights[start + j][k];
      });
      const { byteOffset } = (inPlace ? block : copies)[0];
      kernel.functions[product](this.first + skipped * this.stride, count, byteOffset, this.stride, address);
      block.forEach((vector, j) => {
        if (product === 'project') {
          for (let k = skipped; k < stored; k++) weights[start + j][k] = packed[BLOCK_SIZE * (k - skipped) + j];
        } else if (!inPlace) vector.set(copies[j]);
      });
    }
    kernel.release(address);
  }
}
