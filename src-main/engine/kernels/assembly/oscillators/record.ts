// The record in hand, cut into blocks.
import { BLOCK, Block, SUSPECT_BYTES } from './layout';

/** The blocks whose loads are weighed in one pass. */
export const TILE: i32 = 4;
/** The blocks between two checks of whether the rest of the record matters: a whole number of tiles. */
export const STRETCH: i32 = 16;
export const BLOCK_LOAD_BYTES: usize = BLOCK * 8;

export let loads: usize = 0;
let blocks: usize = 0;
let rests: usize = 0;
export let suspects: usize = 0;
export let steps: i32 = 0;
/** The blocks that are whole. One more follows, with the steps that are left, if any. */
export let wholeBlocks: i32 = 0;
export let strongestBlock: i32 = 0;

export function blockAt(index: i32): Block {
  return changetype<Block>(blocks + index * offsetof<Block>());
}

/** The largest bounds among the blocks from `index` on, where a stretch starts. */
export function restAt(index: i32): Block {
  return changetype<Block>(rests + (index / STRETCH) * offsetof<Block>());
}

export function stepsIn(index: i32): i32 {
  return min(BLOCK, steps - index * BLOCK);
}

function paddedBlocks(stepCount: i32): i32 {
  return stepCount / BLOCK + TILE + 1;
}

/** The bytes that `prepare` needs. The record goes first in them. What follows it is read, but never used. */
export function recordBytes(stepCount: i32): usize {
  return paddedBlocks(stepCount) * (BLOCK_LOAD_BYTES + 2 * offsetof<Block>() + SUSPECT_BYTES);
}

function boundBlock(index: i32): void {
  let at = loads + index * BLOCK_LOAD_BYTES;
  let largest = abs(load<f64>(at));
  let impulse: f64 = 0;
  let steepest: f64 = 0;
  let kinks: f64 = 0;
  for (const end = at + stepsIn(index) * 8; at < end; at += 8) {
    const p0 = load<f64>(at);
    const p1 = load<f64>(at, 8);
    impulse += (abs(p0) + abs(p1)) / 2;
    largest = max(largest, abs(p1));
    steepest = max(steepest, abs(p1 - p0));
    kinks += abs(load<f64>(at, 16) - 2 * p1 + p0);
  }
  const block = blockAt(index);
  block.impulse = f64x2.splat(impulse);
  block.load = f64x2.splat(largest);
  block.slope = f64x2.splat(steepest);
  block.kinks = f64x2.splat(kinks);
}

export function prepare(address: usize, stepCount: i32): void {
  steps = stepCount;
  wholeBlocks = steps / BLOCK;
  loads = address;
  blocks = loads + paddedBlocks(steps) * BLOCK_LOAD_BYTES;
  rests = blocks + paddedBlocks(steps) * offsetof<Block>();
  suspects = rests + paddedBlocks(steps) * offsetof<Block>();
  // The last kink levels the load off. Its drop to zero is a jump, which the bounds take apart.
  store<f64>(loads + steps * 8, load<f64>(loads + steps * 8), 8);

  let impulse = f64x2.splat(0);
  let largest = impulse;
  let slope = impulse;
  let kinks = impulse;
  for (let index = wholeBlocks; index >= 0; index--) {
    boundBlock(index);
    const block = blockAt(index);
    if (v128.any_true(f64x2.ge(block.load, largest))) strongestBlock = index;
    const rest = restAt(index);
    rest.impulse = impulse = f64x2.pmax(impulse, block.impulse);
    rest.load = largest = f64x2.pmax(largest, block.load);
    rest.slope = slope = f64x2.pmax(slope, block.slope);
    rest.kinks = kinks = f64x2.pmax(kinks, block.kinks);
  }
}

export function setState(index: i32, u: v128, v: v128): void {
  blockAt(index).u = u;
  blockAt(index).v = v;
}
