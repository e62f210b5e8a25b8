// A symmetric sparse matrix times a vector, for linalg/block-product.ts.

import { at, integer, plusProduct, productPair, totals } from './common/lanes';

/**
 * y += factor·A·x. A is its lower triangle in 2 × 2 blocks, each stored by rows, with the diagonal halved so that the
 * blocks on it need no case of their own. `offsets` holds the byte offset in x of each block's pair of columns.
 */
export function addProduct(
  pairs: i32,
  rowEnds: usize,
  offsets: usize,
  blocks: usize,
  x: usize,
  y: usize,
  factor: f64,
): void {
  const scale = f64x2.splat(factor);
  let next = offsets;
  for (let pair = 0; pair < pairs; pair++) {
    const upper = f64x2.mul(scale, v128.load64_splat(at(x, 2 * pair)));
    const lower = f64x2.mul(scale, v128.load64_splat(at(x, 2 * pair), 8));
    let upperSum = f64x2.splat(0);
    let lowerSum = upperSum;
    for (const end = offsets + 4 * (integer(rowEnds, pair) as usize); next < end; next += 4, blocks += 32) {
      const offset = load<u32>(next) as usize;
      const upperRow = v128.load(blocks);
      const lowerRow = v128.load(blocks, 16);
      const other = v128.load(x + offset);
      upperSum = plusProduct(upperSum, upperRow, other);
      lowerSum = plusProduct(lowerSum, lowerRow, other);
      v128.store(y + offset, f64x2.add(v128.load(y + offset), productPair(upperRow, upper, lowerRow, lower)));
    }
    const own = at(y, 2 * pair);
    v128.store(own, plusProduct(v128.load(own), scale, totals(upperSum, lowerSum)));
  }
}
