// One front's part of the two sweeps, for one right-hand side. `work` is laid out like the front.

import { Front, rowsBefore } from '../common/front';
import { Integers } from '../common/heap';
import { at, minusProduct, productPair, totals } from '../common/lanes';
import { ROW, TILE, rowAt } from '../common/strips';

function gather(work: usize, x: usize, rows: Integers, count: i32): void {
  for (let i = 0; i < count; i += 2)
    v128.store(at(work, i), f64x2(load<f64>(at(x, rows[i])), load<f64>(at(x, rows[i + 1]))));
}

function scatter(work: usize, x: usize, rows: Integers, count: i32): void {
  for (let i = 0; i < count; i += 2) {
    store<f64>(at(x, rows[i]), load<f64>(at(work, i)));
    store<f64>(at(x, rows[i + 1]), load<f64>(at(work, i), 8));
  }
}

function timesPair(rows: usize, near: v128, far: v128): v128 {
  return totals(
    productPair(v128.load(rows), near, v128.load(rows, 16), far),
    productPair(v128.load(rows, 32), near, v128.load(rows, 48), far),
  );
}

export function forwardOne(front: Front, strip: usize, rows: Integers, x: usize, work: usize): void {
  const end = at(work, front.order);
  gather(work, x, rows, front.order);
  for (let own = work, pivotsEnd = at(work, front.pivots); own < pivotsEnd; own += ROW) {
    const x0 = load<f64>(own);
    const x1 = load<f64>(own, 8) - load<f64>(strip, 32) * x0;
    const x2 = load<f64>(own, 16) - load<f64>(strip, 64) * x0 - load<f64>(strip, 72) * x1;
    const x3 = load<f64>(own, 24) - load<f64>(strip, 96) * x0 - load<f64>(strip, 104) * x1 - load<f64>(strip, 112) * x2;
    const near = f64x2(x0, x1);
    const far = f64x2(x2, x3);
    v128.store(own, f64x2.mul(near, f64x2(load<f64>(strip), load<f64>(strip, 40))));
    v128.store(own, f64x2.mul(far, f64x2(load<f64>(strip, 80), load<f64>(strip, 120))), 16);
    strip += TILE;
    for (let next = own + ROW; next < end; next += ROW, strip += TILE) {
      v128.store(next, f64x2.sub(v128.load(next), inline.always(timesPair(strip, near, far))));
      v128.store(next, f64x2.sub(v128.load(next, 16), inline.always(timesPair(strip + 2 * ROW, near, far))), 16);
    }
  }
  scatter(work, x, rows, front.order);
}

export function backwardOne(front: Front, panel: usize, rows: Integers, x: usize, work: usize): void {
  const end = at(work, front.order);
  gather(work, x, rows, front.order);
  let strip = rowAt(panel, rowsBefore(front.pivots, front.order));
  for (let own = at(work, front.pivots - 4); own >= work; own -= ROW) {
    let near = f64x2.splat(0);
    let far = near;
    let otherNear = near;
    let otherFar = near;
    for (let known = end - 16; known >= own + ROW; known -= 16) {
      strip -= 2 * ROW;
      const lower = v128.load64_splat(known, 8);
      otherFar = minusProduct(otherFar, v128.load(strip, 48), lower);
      otherNear = minusProduct(otherNear, v128.load(strip, 32), lower);
      const upper = v128.load64_splat(known);
      far = minusProduct(far, v128.load(strip, 16), upper);
      near = minusProduct(near, v128.load(strip), upper);
    }
    strip -= TILE;
    near = f64x2.add(v128.load(own), f64x2.add(near, otherNear));
    far = f64x2.add(v128.load(own, 16), f64x2.add(far, otherFar));
    const x3 = f64x2.extract_lane(far, 1);
    const x2 = f64x2.extract_lane(far, 0) - load<f64>(strip, 112) * x3;
    near = f64x2.sub(near, productPair(v128.load(strip, 96), f64x2.splat(x3), v128.load(strip, 64), f64x2.splat(x2)));
    const x1 = f64x2.extract_lane(near, 1);
    v128.store(own, f64x2(f64x2.extract_lane(near, 0) - load<f64>(strip, 32) * x1, x1));
    v128.store(own, f64x2(x2, x3), 16);
  }
  scatter(work, x, rows, front.pivots);
}
