// The two sweeps for four right-hand sides at once, which read L no more often than for one.
// Each entry of x and of the workspace is a row of four numbers.

import { at, integer, minusProduct, productPair } from './lanes';

const ROW: usize = 32;

function rowAt(base: usize, index: i32): usize {
  return base + (index as usize) * ROW;
}

function copyRow(target: usize, source: usize): void {
  v128.store(target, v128.load(source));
  v128.store(target, v128.load(source, 16), 16);
}

/** target −= factor·source */
function subtractRow(target: usize, factor: f64, source: usize): void {
  v128.store(target, minusProduct(v128.load(target), f64x2.splat(factor), v128.load(source)));
  v128.store(target, minusProduct(v128.load(target, 16), f64x2.splat(factor), v128.load(source, 16)), 16);
}

/** Subtracts two columns of L, times the two rows at `known`, from the rows up to `end`. */
function pushDown(lower: usize, step: usize, known: usize, row: usize, end: usize): void {
  const a0 = v128.load(known);
  const a1 = v128.load(known, 16);
  const b0 = v128.load(known, 32);
  const b1 = v128.load(known, 48);
  for (; row < end; row += 2 * ROW, lower += step) {
    let a = v128.load64_splat(lower);
    let b = v128.load64_splat(lower, 16);
    v128.store(row, f64x2.sub(v128.load(row), productPair(a, a0, b, b0)));
    v128.store(row, f64x2.sub(v128.load(row, 16), productPair(a, a1, b, b1)), 16);
    a = v128.load64_splat(lower, 8);
    b = v128.load64_splat(lower, 24);
    v128.store(row, f64x2.sub(v128.load(row, 32), productPair(a, a0, b, b0)), 32);
    v128.store(row, f64x2.sub(v128.load(row, 48), productPair(a, a1, b, b1)), 48);
  }
}

/** The transpose of that, from `end` down; `lower` is one step past the columns' last entries. */
function pullUp(lower: usize, step: usize, unknown: usize, first: usize, end: usize): void {
  let a0 = v128.load(unknown);
  let a1 = v128.load(unknown, 16);
  let b0 = v128.load(unknown, 32);
  let b1 = v128.load(unknown, 48);
  while (end > first) {
    end -= 2 * ROW;
    lower -= step;
    const upper0 = v128.load(end);
    const upper1 = v128.load(end, 16);
    const lower0 = v128.load(end, 32);
    const lower1 = v128.load(end, 48);
    let near = v128.load64_splat(lower);
    let far = v128.load64_splat(lower, 8);
    a0 = f64x2.sub(a0, productPair(near, upper0, far, lower0));
    a1 = f64x2.sub(a1, productPair(near, upper1, far, lower1));
    near = v128.load64_splat(lower, 16);
    far = v128.load64_splat(lower, 24);
    b0 = f64x2.sub(b0, productPair(near, upper0, far, lower0));
    b1 = f64x2.sub(b1, productPair(near, upper1, far, lower1));
  }
  v128.store(unknown, a0);
  v128.store(unknown, a1, 16);
  v128.store(unknown, b0, 32);
  v128.store(unknown, b1, 48);
}

function forwardPanel(lower: usize, work: usize, pivots: i32, order: i32): usize {
  for (let first = 0; first < pivots; first += 4) {
    const width = min(4, pivots - first);
    const end = first + width;
    const body = at(lower, width === 4 ? 6 : 2);
    for (let j = first; j < end; j++) {
      for (let k = j + 1; k < end; k++, lower += 8) subtractRow(rowAt(work, k), load<f64>(lower), rowAt(work, j));
    }
    for (let j = 0; j < width; j += 2) {
      pushDown(at(body, 2 * j), 16 * (width as usize), rowAt(work, first + j), rowAt(work, end), rowAt(work, order));
    }
    lower = at(body, width * (order - end));
  }
  return lower;
}

function backwardPanel(lower: usize, work: usize, pivots: i32, order: i32): usize {
  for (let first = (pivots - 1) & ~3; first >= 0; first -= 4) {
    const width = min(4, pivots - first);
    const end = first + width;
    for (let j = 0; j < width; j += 2) {
      pullUp(at(lower, 2 * j), 16 * (width as usize), rowAt(work, first + j), rowAt(work, end), rowAt(work, order));
    }
    lower -= 8 * ((width * (order - end) + (width === 4 ? 0 : 1)) as usize);
    for (let j = end - 1; j >= first; j--) {
      for (let k = end - 1; k > j; k--) subtractRow(rowAt(work, j), load<f64>((lower -= 8)), rowAt(work, k));
    }
  }
  return lower;
}

export function solveFour(
  count: i32,
  shapes: usize,
  rows: usize,
  lower: usize,
  inversePivots: usize,
  x: usize,
  work: usize,
): void {
  let slot = 0;
  for (let node = 0; node < count; node++) {
    const pivots = integer(shapes, 2 * node);
    const order = pivots + integer(shapes, 2 * node + 1);
    for (let i = 0; i < pivots; i++) copyRow(rowAt(work, i), rowAt(x, slot + i));
    for (let i = pivots; i < order; i++) copyRow(rowAt(work, i), rowAt(x, integer(rows, i - pivots)));
    lower = forwardPanel(lower, work, pivots, order);
    for (let i = 0; i < pivots; i++, slot++) {
      const inverse = v128.load64_splat(at(inversePivots, slot));
      v128.store(rowAt(x, slot), f64x2.mul(inverse, v128.load(rowAt(work, i))));
      v128.store(rowAt(x, slot), f64x2.mul(inverse, v128.load(rowAt(work, i), 16)), 16);
    }
    for (let i = pivots; i < order; i++, rows += 4) copyRow(rowAt(x, load<i32>(rows)), rowAt(work, i));
  }
  for (let node = count - 1; node >= 0; node--) {
    const pivots = integer(shapes, 2 * node);
    const order = pivots + integer(shapes, 2 * node + 1);
    slot -= pivots;
    for (let i = order - 1; i >= pivots; i--) copyRow(rowAt(work, i), rowAt(x, load<i32>((rows -= 4))));
    for (let i = 0; i < pivots; i++) copyRow(rowAt(work, i), rowAt(x, slot + i));
    lower = backwardPanel(lower, work, pivots, order);
    for (let i = 0; i < pivots; i++) copyRow(rowAt(x, slot + i), rowAt(work, i));
  }
}
