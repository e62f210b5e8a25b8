// A strip is four columns of numbers, stored row by row, and a tile is four rows of one. The factor and the bases of
// long vectors are all strips, so these two products do nearly all of their arithmetic.

import { minusProduct } from './lanes';

export const ROW: usize = 32;
export const TILE: usize = 128;

export function rowAt(strip: usize, index: i32): usize {
  return strip + ((index as usize) << 5);
}

export function copyRow(target: usize, source: usize): void {
  v128.store(target, v128.load(source));
  v128.store(target, v128.load(source, 16), 16);
}

// Each product is written once for two kinds of strip: one whose rows follow each other, and the rows of `x` whose
// indices follow each other in a list. `place` moves along the one or the other.

function rowOf(isListed: bool, x: usize, place: usize): usize {
  return isListed ? rowAt(x, load<i32>(place)) : place;
}

function product(isListed: bool, x: usize, place: usize, source: usize, tile: usize, bytes: usize): void {
  const a0 = v128.load(tile);
  const b0 = v128.load(tile, 16);
  const a1 = v128.load(tile, 32);
  const b1 = v128.load(tile, 48);
  const a2 = v128.load(tile, 64);
  const b2 = v128.load(tile, 80);
  const a3 = v128.load(tile, 96);
  const b3 = v128.load(tile, 112);
  for (const end = source + bytes; source < end; source += ROW, place += isListed ? 4 : ROW) {
    const target = inline.always(rowOf(isListed, x, place));
    let entry = v128.load64_splat(source);
    let a = minusProduct(v128.load(target), entry, a0);
    let b = minusProduct(v128.load(target, 16), entry, b0);
    entry = v128.load64_splat(source, 8);
    a = minusProduct(a, entry, a1);
    b = minusProduct(b, entry, b1);
    entry = v128.load64_splat(source, 16);
    a = minusProduct(a, entry, a2);
    b = minusProduct(b, entry, b2);
    entry = v128.load64_splat(source, 24);
    v128.store(target, minusProduct(a, entry, a3));
    v128.store(target, minusProduct(b, entry, b3), 16);
  }
}

function crossProduct(isListed: bool, tile: usize, left: usize, x: usize, place: usize, bytes: usize): void {
  let a0 = v128.load(tile);
  let b0 = v128.load(tile, 16);
  let a1 = v128.load(tile, 32);
  let b1 = v128.load(tile, 48);
  let a2 = v128.load(tile, 64);
  let b2 = v128.load(tile, 80);
  let a3 = v128.load(tile, 96);
  let b3 = v128.load(tile, 112);
  place += isListed ? bytes >> 3 : bytes;
  for (let row = left + bytes; row > left;) {
    row -= ROW;
    place -= isListed ? 4 : ROW;
    const right = inline.always(rowOf(isListed, x, place));
    const a = v128.load(right);
    const b = v128.load(right, 16);
    let entry = v128.load64_splat(row);
    a0 = minusProduct(a0, entry, a);
    b0 = minusProduct(b0, entry, b);
    entry = v128.load64_splat(row, 8);
    a1 = minusProduct(a1, entry, a);
    b1 = minusProduct(b1, entry, b);
    entry = v128.load64_splat(row, 16);
    a2 = minusProduct(a2, entry, a);
    b2 = minusProduct(b2, entry, b);
    entry = v128.load64_splat(row, 24);
    a3 = minusProduct(a3, entry, a);
    b3 = minusProduct(b3, entry, b);
  }
  v128.store(tile, a0);
  v128.store(tile, b0, 16);
  v128.store(tile, a1, 32);
  v128.store(tile, b1, 48);
  v128.store(tile, a2, 64);
  v128.store(tile, b2, 80);
  v128.store(tile, a3, 96);
  v128.store(tile, b3, 112);
}

/** target −= source·tile, over `bytes` of each strip. */
export function subtractProduct(target: usize, source: usize, tile: usize, bytes: usize): void {
  inline.always(product(false, 0, target, source, tile, bytes));
}

export function subtractProductFromRows(x: usize, list: usize, source: usize, tile: usize, bytes: usize): void {
  inline.always(product(true, x, list, source, tile, bytes));
}

/** tile −= leftᵀ·right. It reads from the last row up, as a backward sweep goes through the factor. */
export function subtractCrossProduct(tile: usize, left: usize, right: usize, bytes: usize): void {
  inline.always(crossProduct(false, tile, left, 0, right, bytes));
}

export function subtractCrossProductWithRows(tile: usize, left: usize, x: usize, list: usize, bytes: usize): void {
  inline.always(crossProduct(true, tile, left, x, list, bytes));
}
