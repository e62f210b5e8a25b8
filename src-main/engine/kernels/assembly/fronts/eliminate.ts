// The LDLᵀ of the fronts, strip by strip. In the finished factor, the diagonal holds the inverse of D.

import { Front, frontAt, rowsBefore } from '../common/front';
import { at } from '../common/lanes';
import { ROW, TILE, rowAt, subtractProduct } from '../common/strips';
import { addChild, columnOf, placeEntries } from './assemble';
import { Layout, integersAt } from './layout';

/** `pivots` holds the size up to which each of the four counts as zero, and receives them. A zero gets an inverse of zero. */
function factorTile(tile: usize, pivots: usize): void {
  for (let j = 0; j < 4; j++) {
    const pivot = load<f64>(at(tile, 5 * j));
    const inverse = abs(pivot) > load<f64>(at(pivots, j)) ? 1 / pivot : 0;
    store<f64>(at(pivots, j), pivot);
    store<f64>(at(tile, 5 * j), inverse);
    for (let i = 3; i > j; i--) {
      const multiple = load<f64>(at(tile, 4 * i + j)) * inverse;
      for (let k = j + 1; k <= i; k++)
        store<f64>(at(tile, 4 * i + k), load<f64>(at(tile, 4 * i + k)) - multiple * load<f64>(at(tile, 4 * k + j)));
      store<f64>(at(tile, 4 * i + j), multiple);
    }
  }
}

/** Turns the rows below a factored tile into those of L. */
function divideByTile(tile: usize, end: usize): void {
  const l10 = load<f64>(tile, 32);
  const l20 = load<f64>(tile, 64);
  const l21 = load<f64>(tile, 72);
  const l30 = load<f64>(tile, 96);
  const l31 = load<f64>(tile, 104);
  const l32 = load<f64>(tile, 112);
  const near = f64x2(load<f64>(tile), load<f64>(tile, 40));
  const far = f64x2(load<f64>(tile, 80), load<f64>(tile, 120));
  for (let row = tile + TILE; row < end; row += ROW) {
    const y0 = load<f64>(row);
    const y1 = load<f64>(row, 8) - y0 * l10;
    const y2 = load<f64>(row, 16) - y0 * l20 - y1 * l21;
    const y3 = load<f64>(row, 24) - y0 * l30 - y1 * l31 - y2 * l32;
    v128.store(row, f64x2.mul(f64x2(y0, y1), near));
    v128.store(row, f64x2.mul(f64x2(y2, y3), far), 16);
  }
}

/** target = D·sourceᵀ */
function scaleAcross(target: usize, source: usize, pivots: usize): void {
  for (let k: usize = 0; k < 2; k++) {
    const scale = v128.load(pivots + 16 * k);
    for (let i: usize = 0; i < 2; i++) {
      const upper = f64x2.mul(scale, v128.load(source + 64 * i + 16 * k));
      const lower = f64x2.mul(scale, v128.load(source + 64 * i + 16 * k, 32));
      v128.store(target + 64 * k + 16 * i, v128.shuffle<f64>(upper, lower, 0, 2));
      v128.store(target + 64 * k + 16 * i, v128.shuffle<f64>(upper, lower, 1, 3), 32);
    }
  }
}

/** Subtracts every finished strip of the panel from the one that starts at column `first`, while that stays in the cache. */
function updateStrip(front: Front, panel: usize, strip: usize, first: i32, tile: usize, pivots: usize): void {
  const bytes = rowAt(0, front.order - first);
  let source = rowAt(panel, first);
  for (let column = 0, end = min(first, front.pivots); column < end; column += 4) {
    scaleAcross(tile, source, at(pivots, column));
    subtractProduct(strip, source, tile, bytes);
    source = rowAt(source, front.order - column - 4);
  }
}

/** Leaves the inverse pivots in x too. */
export function factorFront(layout: Layout, front: Front, panel: usize, work: usize, zeroPivot: f64): void {
  const update = rowAt(layout.scratch, front.updateAt);
  const further = front.order - front.pivots;
  const pivots = work + TILE;
  memory.fill(panel, 0, rowAt(0, rowsBefore(front.pivots, front.order)));
  memory.fill(update, 0, rowAt(0, rowsBefore(further, further)));
  placeEntries(layout, front, panel);
  for (let j = 0; j < front.pivots; j++)
    store<f64>(at(pivots, j), zeroPivot * abs(load<f64>(rowAt(columnOf(front, panel, update, j), j))));
  for (let child = front.firstChild; child >= 0; child = frontAt(layout.fronts, child).nextSibling)
    addChild(layout, front, panel, update, frontAt(layout.fronts, child));

  const rows = integersAt(layout.rows, front.rowsAt);
  for (let first = 0; first < front.order; first += 4) {
    const strip = rowAt(columnOf(front, panel, update, first), first);
    updateStrip(front, panel, strip, first, work, pivots);
    if (first >= front.pivots) continue;
    factorTile(strip, at(pivots, first));
    divideByTile(strip, rowAt(strip, front.order - first));
    for (let j = 0; j < 4; j++) store<f64>(at(layout.x, rows[first + j]), load<f64>(at(strip, 5 * j)));
  }
}
