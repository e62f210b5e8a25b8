// Products of long strips, for linalg/strips.ts. Strips follow each other `stride` bytes apart, and each task takes
// `share` bytes of every one.

import { Integers } from './common/heap';
import { at, plusProduct } from './common/lanes';
import { ROW, TILE, rowAt, subtractCrossProduct, subtractProduct } from './common/strips';

/** A few strips are read side by side, a slice at a time: long streams from memory, against a slice in the nearest cache. */
const GROUP: usize = 4;
const SLICE: usize = 1024;

function projectGroup(tiles: usize, strips: usize, count: usize, stride: usize, other: usize, bytes: usize): void {
  while (bytes > 0) {
    const slice = min(SLICE, bytes);
    bytes -= slice;
    for (let k: usize = 0; k < count; k++)
      subtractCrossProduct(tiles + k * TILE, strips + k * stride + bytes, other + bytes, slice);
  }
}

/** Writes −stripᵀ·other over the task's rows for each of `count` strips, to the task's own run of tiles. */
export function project(
  task: i32,
  share: usize,
  stride: usize,
  strips: usize,
  count: usize,
  other: usize,
  tiles: usize,
): void {
  const from = task * share;
  tiles += task * count * TILE;
  memory.fill(tiles, 0, count * TILE);
  const bytes = min(share, stride - from);
  for (let k: usize = 0; k < count; k += GROUP)
    projectGroup(tiles + k * TILE, strips + k * stride + from, min(GROUP, count - k), stride, other + from, bytes);
}

/** Replaces the first task's tiles by minus the sum of all. */
export function sumTasks(tiles: usize, count: usize, tasks: usize): void {
  for (let offset: usize = 0; offset < count * TILE; offset += 16) {
    let sum = f64x2.splat(0);
    for (let task: usize = 0; task < tasks; task++)
      sum = f64x2.sub(sum, v128.load(tiles + task * count * TILE + offset));
    v128.store(tiles + offset, sum);
  }
}

function isZero(tile: usize): bool {
  let any = v128.load(tile);
  for (let offset: usize = 16; offset < TILE; offset += 16) any = v128.or(any, v128.load(tile + offset));
  return !v128.any_true(any);
}

function subtractGroup(target: usize, strips: usize, count: usize, stride: usize, tiles: usize, bytes: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += SLICE) {
    for (let k: usize = 0; k < count; k++)
      subtractProduct(target + offset, strips + k * stride + offset, tiles + k * TILE, min(SLICE, bytes - offset));
  }
}

function subtractRun(target: usize, strips: usize, count: usize, stride: usize, tiles: usize, bytes: usize): void {
  for (let k: usize = 0; k < count;) {
    let group: usize = 0;
    while (group < GROUP && k + group < count && !isZero(tiles + (k + group) * TILE)) group++;
    if (group > 0) subtractGroup(target, strips + k * stride, group, stride, tiles + k * TILE, bytes);
    k += max(group, 1);
  }
}

/** target −= Σ strip·tile, from zero if `toClear`. */
export function subtract(
  task: i32,
  share: usize,
  stride: usize,
  strips: usize,
  count: usize,
  tiles: usize,
  target: usize,
  toClear: bool,
): void {
  const from = task * share;
  const bytes = min(share, stride - from);
  if (toClear) memory.fill(target + from, 0, bytes);
  subtractRun(target + from, strips + from, count, stride, tiles, bytes);
}

function copyColumn(vector: usize, column: usize, bytes: usize): void {
  for (const end = column + bytes; column < end; column += ROW, vector += 8) store<f64>(vector, load<f64>(column));
}

/**
 * Sets `wanted` vectors, which follow each other, to the columns of −Σ strip·tile: four from each run of `count` tiles.
 * All are made a piece at a time, so that the strips are read from memory once. Each task has a `piece` of `room`.
 */
export function combine(
  task: i32,
  share: usize,
  stride: usize,
  strips: usize,
  count: usize,
  tiles: usize,
  vectors: usize,
  wanted: usize,
  room: usize,
  piece: usize,
): void {
  const sum = room + task * piece;
  for (let from = task * share, end = min(from + share, stride); from < end; from += piece) {
    const bytes = min(piece, end - from);
    for (let k: usize = 0; k < wanted; k++) {
      if (k % 4 === 0) {
        memory.fill(sum, 0, bytes);
        subtractRun(sum, strips + from, count, stride, tiles + (k / 4) * count * TILE, bytes);
      }
      copyColumn(vectors + k * (stride / 4) + from / 4, sum + 8 * (k % 4), bytes);
    }
  }
}

/** target = A·source, for a matrix given as its diagonal and the rest of its rows. */
export function multiply(
  task: i32,
  share: usize,
  stride: usize,
  diagonal: usize,
  start: Integers,
  columns: Integers,
  values: usize,
  source: usize,
  target: usize,
): void {
  for (let i = <i32>((task * share) / ROW), end = <i32>(min((task + 1) * share, stride) / ROW); i < end; i++) {
    const own = v128.load64_splat(at(diagonal, i));
    let near = f64x2.mul(own, v128.load(rowAt(source, i)));
    let far = f64x2.mul(own, v128.load(rowAt(source, i), 16));
    for (let k = start[i], stop = start[i + 1]; k < stop; k++) {
      const value = v128.load64_splat(at(values, k));
      near = plusProduct(near, value, v128.load(rowAt(source, columns[k])));
      far = plusProduct(far, value, v128.load(rowAt(source, columns[k]), 16));
    }
    v128.store(rowAt(target, i), near);
    v128.store(rowAt(target, i), far, 16);
  }
}
