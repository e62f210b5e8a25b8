import code from '../kernels/generated/product';
import { Kernel } from '../kernels/kernel';
import type { Pattern } from './sparse';

interface Functions {
  addProduct(
    pairs: number,
    rowEnds: number,
    offsets: number,
    blocks: number,
    x: number,
    y: number,
    factor: number,
  ): void;
}

/** y += factor·A·x */
export type Product = (y: Float64Array, factor: number, x: Float64Array) => void;

/** Copies a matrix into WebAssembly memory in blocks of 2 × 2, which a mesh's pairs of dofs fill without waste. */
export function blockProduct({ size, rowStart, columns }: Pattern, values: Float64Array): Product {
  const pairs = (size + 1) >> 1;
  const kernel = new Kernel<Functions>(code);
  const [xAt, yAt, rowEndsAt] = [16, 16, 4].map((bytes) => kernel.reserve(bytes * pairs));
  // There are never more blocks than entries, and memory that is not touched costs nothing.
  const [offsetsAt, blocksAt] = [4, 32].map((bytes) => kernel.reserve(bytes * values.length));
  const [rowEnds, offsets] = [kernel.integers(rowEndsAt, pairs), kernel.integers(offsetsAt, values.length)];
  const blocks = kernel.doubles(blocksAt, 4 * values.length);

  const blockOf = new Int32Array(pairs).fill(-1);
  for (let row = 0, count = 0, first = 0; row < size; row++) {
    if (row % 2 === 0) first = count;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const pair = columns[k] >> 1;
      if (blockOf[pair] < first) offsets[(blockOf[pair] = count++)] = 16 * pair;
      blocks[4 * blockOf[pair] + 2 * (row & 1) + (columns[k] & 1)] = columns[k] === row ? values[k] / 2 : values[k];
    }
    rowEnds[row >> 1] = count;
  }

  const [ownX, ownY] = [kernel.doubles(xAt, size), kernel.doubles(yAt, size)];
  return (y, factor, x) => {
    ownX.set(x);
    ownY.set(y);
    kernel.functions.addProduct(pairs, rowEndsAt, offsetsAt, blocksAt, xAt, yAt, factor);
    y.set(ownY);
  };
}
