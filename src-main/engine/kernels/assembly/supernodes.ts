// The multifrontal LDLᵀ and its two sweeps. linalg/supernodal.ts lays out the memory.
//
// A front is a dense square by columns, of which the lower triangle is used. Its order and its number of pivots are
// even. Pivots go in groups of four and, last, perhaps one of two. A group is stored in L as the entries below the
// diagonal of its own block (6, or 1 and a blank), then for each pair of further rows, that pair in each column.
// So both sweeps read L as one stream.

import { at, integer, minusProduct, productPair, total } from './common/lanes';

export { solveFour } from './common/sweeps-of-four';

function clear(from: usize, end: usize): void {
  for (; from < end; from += 16) v128.store(from, f64x2.splat(0));
}

/** Starts a front from `count` entries of the matrix. */
export function openFront(front: usize, order: i32, values: usize, sources: usize, targets: usize, count: i32): void {
  for (let column = 0; column < order; column++) {
    clear(at(front, column * order + (column & ~1)), at(front, (column + 1) * order));
  }
  for (let k = 0; k < count; k++)
    store<f64>(at(front, integer(targets, k)), load<f64>(at(values, integer(sources, k))));
}

/** Adds a child's packed update matrix, whose rows lie at `places` in the front. */
export function extendAdd(front: usize, order: i32, update: usize, places: usize, size: i32): void {
  for (let j = 0; j < size; j++) {
    const column = at(front, integer(places, j) * order);
    for (let i = j; i < size; i++, update += 8) {
      const target = at(column, integer(places, i));
      store<f64>(target, load<f64>(target) + load<f64>(update));
    }
  }
}

/** Packs the `size` rows and columns that follow the pivots. */
export function packUpdate(front: usize, order: i32, pivots: i32, size: i32, update: usize): void {
  for (let j = 0; j < size; j++) {
    const column = at(front, (pivots + j) * order + pivots);
    for (let i = j; i < size; i++, update += 8) store<f64>(update, load<f64>(at(column, i)));
  }
}

/** Eliminates one group among its own columns, which are left holding L·D, and writes its L to `panel`. */
function factorGroup(front: usize, order: i32, first: i32, width: i32, panel: usize, inversePivots: usize): void {
  const end = first + width;
  const body = at(panel, width === 4 ? 6 : 2);
  for (let j = first; j < end; j++) {
    const column = at(front, j * order);
    const pivot = load<f64>(at(column, j));
    const inverse = Math.abs(pivot) > load<f64>(at(inversePivots, j)) ? 1 / pivot : 0;
    store<f64>(at(inversePivots, j), inverse);
    for (let k = j + 1; k < end; k++, panel += 8) {
      const multiple = load<f64>(at(column, k)) * inverse;
      store<f64>(panel, multiple);
      const other = at(front, k * order);
      const factor = f64x2.splat(multiple);
      for (let i = k & ~1; i < order; i += 2) {
        v128.store(at(other, i), minusProduct(v128.load(at(other, i)), v128.load(at(column, i)), factor));
      }
    }
    let target = at(body, 2 * (j - first));
    for (let i = end; i < order; i += 2, target = at(target, 2 * width)) {
      v128.store(target, f64x2.mul(v128.load(at(column, i)), f64x2.splat(inverse)));
    }
  }
}

/** Subtracts a group of four from the two columns that start at `left`; `scaled` holds their rows of L·D. */
function updateByFour(left: usize, stride: usize, scaled: usize, lower: usize, end: usize): void {
  const a0 = v128.load64_splat(scaled);
  const b0 = v128.load64_splat(scaled, 8);
  const a1 = v128.load64_splat(scaled + stride);
  const b1 = v128.load64_splat(scaled + stride, 8);
  const a2 = v128.load64_splat(scaled + 2 * stride);
  const b2 = v128.load64_splat(scaled + 2 * stride, 8);
  const a3 = v128.load64_splat(scaled + 3 * stride);
  const b3 = v128.load64_splat(scaled + 3 * stride, 8);
  for (let right = left + stride; lower < end; lower += 64, left += 16, right += 16) {
    const l0 = v128.load(lower);
    const l1 = v128.load(lower, 16);
    const l2 = v128.load(lower, 32);
    const l3 = v128.load(lower, 48);
    v128.store(left, f64x2.sub(v128.load(left), f64x2.add(productPair(l0, a0, l1, a1), productPair(l2, a2, l3, a3))));
    v128.store(right, f64x2.sub(v128.load(right), f64x2.add(productPair(l0, b0, l1, b1), productPair(l2, b2, l3, b3))));
  }
}

/** The same for a group of two and one column. */
function updateByTwo(target: usize, x0: f64, x1: f64, lower: usize, end: usize): void {
  const a0 = f64x2.splat(x0);
  const a1 = f64x2.splat(x1);
  for (; lower < end; lower += 32, target += 16) {
    v128.store(target, f64x2.sub(v128.load(target), productPair(v128.load(lower), a0, v128.load(lower, 16), a1)));
  }
}

/** On entry `inversePivots` holds the size below which each pivot counts as zero; such a one gets an inverse of zero. */
export function eliminate(front: usize, order: i32, pivots: i32, panel: usize, inversePivots: usize): void {
  const stride = (order as usize) << 3;
  for (let first = 0; first < pivots; first += 4) {
    const width = min(4, pivots - first);
    factorGroup(front, order, first, width, panel, inversePivots);
    let lower = at(panel, width === 4 ? 6 : 2);
    panel = at(lower, width * (order - first - width));
    for (let j = first + width; j < order; j += 2, lower = at(lower, 2 * width)) {
      const left = at(front, j * order + j);
      const scaled = at(front, first * order + j);
      if (width === 4) {
        updateByFour(left, stride, scaled, lower, panel);
      } else {
        updateByTwo(left, load<f64>(scaled), load<f64>(scaled + stride), lower, panel);
        updateByTwo(left + stride, load<f64>(scaled, 8), load<f64>(scaled + stride, 8), lower, panel);
      }
    }
  }
}

/** Solves one supernode's part of L·y = b in `work`, which is laid out like its front. Returns the end of its panel. */
function forwardPanel(lower: usize, work: usize, pivotsEnd: usize, end: usize): usize {
  for (; work + 32 <= pivotsEnd; work += 32) {
    const x0 = load<f64>(work);
    const x1 = load<f64>(work, 8) - load<f64>(lower) * x0;
    const x2 = load<f64>(work, 16) - load<f64>(lower, 8) * x0 - load<f64>(lower, 24) * x1;
    const x3 = load<f64>(work, 24) - load<f64>(lower, 16) * x0 - load<f64>(lower, 32) * x1 - load<f64>(lower, 40) * x2;
    v128.store(work, f64x2(x0, x1));
    v128.store(work, f64x2(x2, x3), 16);
    const a0 = f64x2.splat(x0);
    const a1 = f64x2.splat(x1);
    const a2 = f64x2.splat(x2);
    const a3 = f64x2.splat(x3);
    lower += 48;
    for (let row = work + 32; row < end; row += 16, lower += 64) {
      const near = productPair(v128.load(lower), a0, v128.load(lower, 16), a1);
      const far = productPair(v128.load(lower, 32), a2, v128.load(lower, 48), a3);
      v128.store(row, f64x2.sub(v128.load(row), f64x2.add(near, far)));
    }
  }
  if (work === pivotsEnd) return lower;
  const x0 = load<f64>(work);
  const x1 = load<f64>(work, 8) - load<f64>(lower) * x0;
  v128.store(work, f64x2(x0, x1));
  const panelEnd = lower + 16 + 2 * (end - pivotsEnd);
  updateByTwo(pivotsEnd, x0, x1, lower + 16, panelEnd);
  return panelEnd;
}

/** The same for Lᵀ·x = y, from the end of the panel. Returns its start. */
function backwardPanel(lower: usize, work: usize, pivotsEnd: usize, end: usize): usize {
  if ((pivotsEnd - work) & 16) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    for (let row = end - 16; row >= pivotsEnd; row -= 16) {
      lower -= 32;
      s0 = minusProduct(s0, v128.load(lower), v128.load(row));
      s1 = minusProduct(s1, v128.load(lower, 16), v128.load(row));
    }
    lower -= 16;
    pivotsEnd -= 16;
    const x1 = load<f64>(pivotsEnd, 8) + total(s1);
    v128.store(pivotsEnd, f64x2(load<f64>(pivotsEnd) + total(s0) - load<f64>(lower) * x1, x1));
  }
  while (pivotsEnd > work) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let row = end - 16; row >= pivotsEnd; row -= 16) {
      const x = v128.load(row);
      lower -= 64;
      s3 = minusProduct(s3, v128.load(lower, 48), x);
      s2 = minusProduct(s2, v128.load(lower, 32), x);
      s1 = minusProduct(s1, v128.load(lower, 16), x);
      s0 = minusProduct(s0, v128.load(lower), x);
    }
    lower -= 48;
    pivotsEnd -= 32;
    const x3 = load<f64>(pivotsEnd, 24) + total(s3);
    const x2 = load<f64>(pivotsEnd, 16) + total(s2) - load<f64>(lower, 40) * x3;
    const x1 = load<f64>(pivotsEnd, 8) + total(s1) - load<f64>(lower, 32) * x3 - load<f64>(lower, 24) * x2;
    const rest = load<f64>(lower, 16) * x3 + load<f64>(lower, 8) * x2 + load<f64>(lower) * x1;
    v128.store(pivotsEnd, f64x2(load<f64>(pivotsEnd) + total(s0) - rest, x1));
    v128.store(pivotsEnd, f64x2(x2, x3), 16);
  }
  return lower;
}

/**
 * Solves L·D·Lᵀ·x = b in place. `shapes` gives each supernode's pivots and further rows, both padded to even, and
 * `rows` the entries of x that those rows are.
 */
export function solve(
  count: i32,
  shapes: usize,
  rows: usize,
  lower: usize,
  inversePivots: usize,
  x: usize,
  work: usize,
): void {
  let own = x;
  for (let node = 0; node < count; node++) {
    const pivotsEnd = at(work, integer(shapes, 2 * node));
    const end = at(pivotsEnd, integer(shapes, 2 * node + 1));
    for (let slot = work; slot < pivotsEnd; slot += 16) v128.store(slot, v128.load(own + slot - work));
    clear(pivotsEnd, end);
    lower = forwardPanel(lower, work, pivotsEnd, end);
    for (let slot = work; slot < pivotsEnd; slot += 16, own += 16) {
      v128.store(own, f64x2.mul(v128.load(slot), v128.load(inversePivots + own - x)));
    }
    for (let slot = pivotsEnd; slot < end; slot += 8, rows += 4) {
      const target = at(x, load<i32>(rows));
      store<f64>(target, load<f64>(target) + load<f64>(slot));
    }
  }
  for (let node = count - 1; node >= 0; node--) {
    const pivotsEnd = at(work, integer(shapes, 2 * node));
    const end = at(pivotsEnd, integer(shapes, 2 * node + 1));
    for (let slot = end - 16; slot >= pivotsEnd; slot -= 16) {
      rows -= 8;
      v128.store(slot, f64x2(load<f64>(at(x, load<i32>(rows))), load<f64>(at(x, load<i32>(rows, 4)))));
    }
    own -= pivotsEnd - work;
    for (let slot = work; slot < pivotsEnd; slot += 16) v128.store(slot, v128.load(own + slot - work));
    lower = backwardPanel(lower, work, pivotsEnd, end);
    for (let slot = work; slot < pivotsEnd; slot += 16) v128.store(own + slot - work, v128.load(slot));
  }
}

/** For `width` vectors that follow each other in `plain`: rows[places[i]][vector] = plain[vector][i]. */
export function scatter(plain: usize, rows: usize, places: usize, length: i32, width: i32): void {
  for (let i = 0; i < length; i++) {
    const row = at(rows, width * integer(places, i));
    for (let vector = 0; vector < width; vector++)
      store<f64>(at(row, vector), load<f64>(at(plain, vector * length + i)));
  }
}

/** The way back. */
export function gather(plain: usize, rows: usize, places: usize, length: i32, width: i32): void {
  for (let i = 0; i < length; i++) {
    const row = at(rows, width * integer(places, i));
    for (let vector = 0; vector < width; vector++)
      store<f64>(at(plain, vector * length + i), load<f64>(at(row, vector)));
  }
}
