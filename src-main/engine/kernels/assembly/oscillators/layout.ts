// What the oscillator kernel keeps in memory. Time is counted in steps of the record.

/** The steps in one block. */
export const BLOCK: i32 = 16;

/** The exact constants of one length of step. */
@unmanaged
export class Step {
  a: f64;
  b: f64;
  c: f64;
  d: f64;
  aPrime: f64;
  bPrime: f64;
  cPrime: f64;
  dPrime: f64;
}

/** ü + c·u̇ + k·u = p. Its `Step`s follow it: a whole step, then each of its halvings. */
@unmanaged
export class Oscillator {
  k: f64;
  c: f64;
  /** How often a step is halved until free motion turns by one radian at most. */
  halvings: i32;
  /** The peaks so far of u, of u̇, and of the force s = k·u + c·u̇, which is the absolute acceleration. */
  peakU: f64;
  peakV: f64;
  peakS: f64;
}

/** With room for more halvings than the shortest period and the heaviest damping of a spectrum need. */
export const OSCILLATOR_BYTES: i32 = 4096;

export function stepOf(oscillator: Oscillator, halvings: i32): Step {
  return changetype<Step>(changetype<usize>(oscillator) + offsetof<Oscillator>() + halvings * offsetof<Step>());
}

/** One block of the record. Each vector has a lane for each of the two oscillators in hand. */
@unmanaged
export class Block {
  /** The state at the block's start. */
  u: v128;
  v: v128;
  /** Bounds of the load within the block: of ∫|p|, |p| and |ṗ|, and the sum of the jumps in ṗ after its start. */
  impulse: v128;
  load: v128;
  slope: v128;
  kinks: v128;
}

/** A block that has been stepped through, and may hold a larger peak between its samples. */
@unmanaged
export class Suspect {
  /** The largest values at the samples. */
  u: v128;
  v: v128;
  s: v128;
  /** How far each can rise above them in between. */
  riseU: v128;
  riseV: v128;
  riseS: v128;
  block: i32;
}

export const SUSPECT_BYTES: usize = 112;
