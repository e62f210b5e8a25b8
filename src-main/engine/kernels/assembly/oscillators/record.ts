// The record in hand, cut into blocks.
import { BLOCK, Block, SUSPECT_BYTES } from './layout';

/** The blocks whose loads are weighed in one pass. */
export const TILE: i32 = 4;
export const BLOCK_LOAD_BYTES: usize = BLOCK * 8;

export let loads: usize = 0;
let blocks: usize = 0;
export let suspects: usize = 0;
let steps: i32 = 0;
/** The blocks that are whole. One more follows, with the steps that are left, if any. */
export let wholeBlocks: i32 = 0;
export let strongestBlock: i32 = 0;

export function blockAt(index: i32): Block {
  return changetype<Block>(blocks + index * offsetof<Block>());
}

export function stepsIn(index: i32): i32 {
  return min(BLOCK, steps - index * BLOCK);
}

function paddedBlocks(stepCount: i32): i32 {
  return stepCount / BLOCK + TILE + 1;
}

/** The bytes that `prepare` needs. The record goes first in them. What follows it is read, but never used. */
export function bytesFor(stepCount: i32): usize {
  return paddedBlocks(stepCount) * (BLOCK_LOAD_BYTES + offsetof<Block>() + SUSPECT_BYTES);
}

export function prepare(address: usize, stepCount: i32): void {
  steps = stepCount;
  wholeBlocks = steps / BLOCK;
  loads = address;
  blocks = loads + paddedBlocks(steps) * BLOCK_LOAD_BYTES;
  suspects = blocks + paddedBlocks(steps) * offsetof<Block>();
  strongestBlock = 0;
  let strongest: f64 = 0;
  for (let index = 0; index < wholeBlocks; index++) {
    let at = loads + index * BLOCK_LOAD_BYTES;
    let slope = load<f64>(at, 8) - load<f64>(at);
    let largest = abs(load<f64>(at));
    let impulse: f64 = 0;
    let steepest: f64 = 0;
    let kinks: f64 = 0;
    for (const end = at + BLOCK_LOAD_BYTES; at < end; at += 8) {
      const p0 = load<f64>(at);
      const p1 = load<f64>(at, 8);
      impulse += (abs(p0) + abs(p1)) / 2;
      largest = max(largest, abs(p1));
      kinks += abs(p1 - p0 - slope);
      slope = p1 - p0;
      steepest = max(steepest, abs(slope));
    }
    const block = blockAt(index);
    block.impulse = f64x2.splat(impulse);
    block.load = f64x2.splat(largest);
    block.slope = f64x2.splat(steepest);
    block.kinks = f64x2.splat(kinks);
    if (largest > strongest) {
      strongest = largest;
      strongestBlock = index;
    }
  }
}

export function setState(index: i32, u: v128, v: v128): void {
  blockAt(index).u = u;
  blockAt(index).v = v;
}
