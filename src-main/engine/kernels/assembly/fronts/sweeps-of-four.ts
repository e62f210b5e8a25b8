// One front's part of the two sweeps, for a strip of four right-hand sides. They read L no more often than for one.
// Between the sweeps the pivots' rows lie in `halfway`, in the order of elimination, which the processor reads ahead.

import { Front, rowsBefore } from '../common/front';
import { Integers } from '../common/heap';
import { at, minusProduct } from '../common/lanes';
import { TILE, copyRow, rowAt, subtractCrossProductWithRows, subtractProductFromRows } from '../common/strips';

/** Solves with the unit triangle of a tile of L, for two of the columns of `own`. */
function substituteDown(tile: usize, own: usize): void {
  const x0 = v128.load(own);
  const x1 = minusProduct(v128.load(own, 32), v128.load64_splat(tile, 32), x0);
  let x2 = minusProduct(v128.load(own, 64), v128.load64_splat(tile, 64), x0);
  let x3 = minusProduct(v128.load(own, 96), v128.load64_splat(tile, 96), x0);
  x2 = minusProduct(x2, v128.load64_splat(tile, 72), x1);
  x3 = minusProduct(x3, v128.load64_splat(tile, 104), x1);
  v128.store(own, x1, 32);
  v128.store(own, x2, 64);
  v128.store(own, minusProduct(x3, v128.load64_splat(tile, 112), x2), 96);
}

/** The same with its transpose. */
function substituteUp(tile: usize, own: usize): void {
  const x3 = v128.load(own, 96);
  const x2 = minusProduct(v128.load(own, 64), v128.load64_splat(tile, 112), x3);
  let x1 = minusProduct(v128.load(own, 32), v128.load64_splat(tile, 104), x3);
  let x0 = minusProduct(v128.load(own), v128.load64_splat(tile, 96), x3);
  x1 = minusProduct(x1, v128.load64_splat(tile, 72), x2);
  x0 = minusProduct(x0, v128.load64_splat(tile, 64), x2);
  v128.store(own, x2, 64);
  v128.store(own, x1, 32);
  v128.store(own, minusProduct(x0, v128.load64_splat(tile, 32), x1));
}

function listBelow(rows: Integers, first: i32): usize {
  return changetype<usize>(rows) + 4 * <usize>(first + 4);
}

export function forwardFour(front: Front, strip: usize, rows: Integers, x: usize, halfway: usize): void {
  for (let first = 0; first < front.pivots; first += 4) {
    const own = rowAt(halfway, front.pivotsAt + first);
    const below = rowAt(0, front.order - first - 4);
    for (let j = 0; j < 4; j++) copyRow(rowAt(own, j), rowAt(x, rows[first + j]));
    substituteDown(strip, own);
    substituteDown(strip, own + 16);
    subtractProductFromRows(x, listBelow(rows, first), strip + TILE, own, below);
    for (let j = 0; j < 4; j++) {
      const inverse = v128.load64_splat(at(strip, 5 * j));
      v128.store(rowAt(own, j), f64x2.mul(inverse, v128.load(rowAt(own, j))));
      v128.store(rowAt(own, j), f64x2.mul(inverse, v128.load(rowAt(own, j), 16)), 16);
    }
    strip += TILE + below;
  }
}

export function backwardFour(front: Front, panel: usize, rows: Integers, x: usize, halfway: usize): void {
  for (let first = front.pivots - 4; first >= 0; first -= 4) {
    const own = rowAt(halfway, front.pivotsAt + first);
    const strip = rowAt(panel, rowsBefore(first, front.order));
    subtractCrossProductWithRows(own, strip + TILE, x, listBelow(rows, first), rowAt(0, front.order - first - 4));
    substituteUp(strip, own);
    substituteUp(strip, own + 16);
    for (let j = 0; j < 4; j++) copyRow(rowAt(x, rows[first + j]), rowAt(own, j));
  }
}
