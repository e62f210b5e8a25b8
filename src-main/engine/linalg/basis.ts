import code from '../kernels/generated/basis';
import { Kernel } from '../kernels/kernel';
import { zeros, type Dense } from './dense';

type Product = (basis: number, count: number, block: number, stride: number, weights: number) => void;

export const BLOCK_SIZE = 4;

/** A growing set of long vectors in WebAssembly memory, multiplied by blocks of up to four others. */
export class Basis {
  private readonly kernel = new Kernel<{ project: Product; combine: Product }>(code);
  private readonly stride: number;
  private readonly block: number;
  private readonly first: number;
  private stored = 0;

  constructor(private readonly length: number) {
    this.stride = 16 * Math.ceil(length / 2);
    this.block = this.kernel.reserve(BLOCK_SIZE * this.stride);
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

  private view(start: number, index: number): Float64Array {
    return this.kernel.doubles(start + index * this.stride, this.length);
  }

  private inBlocks(product: 'project' | 'combine', vectors: Dense, weights: Dense, from: number): void {
    const { kernel, stored } = this;
    const skipped = from - (from % BLOCK_SIZE);
    const count = BLOCK_SIZE * Math.ceil((stored - skipped) / BLOCK_SIZE);
    const address = kernel.reserve(8 * BLOCK_SIZE * count);
    const packed = kernel.doubles(address, BLOCK_SIZE * count);
    for (let start = 0; start < vectors.length; start += BLOCK_SIZE) {
      const block = vectors.slice(start, start + BLOCK_SIZE);
      packed.fill(0);
      block.forEach((vector, j) => {
        this.view(this.block, j).set(vector);
        for (let k = skipped; k < stored; k++) packed[BLOCK_SIZE * (k - skipped) + j] = weights[start + j][k];
      });
      kernel.functions[product](this.first + skipped * this.stride, count, this.block, this.stride, address);
      block.forEach((vector, j) => {
        if (product === 'combine') vector.set(this.view(this.block, j));
        else for (let k = skipped; k < stored; k++) weights[start + j][k] = packed[BLOCK_SIZE * (k - skipped) + j];
      });
    }
    kernel.release(address);
  }
}
