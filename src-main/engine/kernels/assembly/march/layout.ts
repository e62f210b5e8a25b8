// What analyses/history/fused/layout.ts lays out: it sets these globals by name, and lists the same fields in order.

import { Combination } from './combination';

export let size: i32;
export let dt: f64;
export let beta: f64;
export let gamma: f64;
/** The stiffness-proportional part of the damping. The rest is in the damping matrix. */
export let byStiffness: f64;

export let lastStep: i32;
/** Energies are sampled every `stride` steps, and the largest motion noticed every `noticeStride`. */
export let stride: i32;
export let noticeStride: i32;
/** Rows are summed over the steps after this one. */
export let tailAfter: i32;

export let tolerance: f64;
export let rounding: f64;
export let leastSlope: f64;
export let mostIterations: i32;

/** The parts of the state, as a `RowMatrix` reads it. */
export let state: usize;
export let factors: usize;
export let excesses: usize;

/** A `Combination` for each row of the matrix, without its diagonal. 0 for a diagonal matrix. */
export let massCoupling: usize;
export let dampingCoupling: usize;

/** LDLᵀ by columns, with byte offsets of equations in place of their places in the order. */
export let pivotOffsets: usize;
export let columnEnds: usize;
export let lowerOffsets: usize;
export let lower: usize;
export let inversePivots: usize;
/** Of each spring in the matrix that is factored. */
export let weights: usize;

/** Vectors: the new acceleration, an iteration's change to it, and the displacement without its part. */
export let unknown: usize;
export let correction: usize;
export let uBetween: usize;
/** Vectors of pairs, which one product serves: what the energies need now, and what the next step needs. */
export let elasticPairs: usize;
export let viscousPairs: usize;

export let dofs: usize;
export let springs: usize;
export let springsEnd: usize;
export let patterns: usize;
export let patternsEnd: usize;
export let rows: usize;
export let rowsEnd: usize;
export let withHistory: i32;
/** `chunk` values of each row that keeps its history. */
export let histories: usize;
export let chunk: i32;
export let totalsAt: usize;

/** As a combination, its row of the stiffness matrix without the diagonal. */
@unmanaged
export class Dof extends Combination {
  mass: f64;
  damping: f64;
  stiffness: f64;
  /** Over the last step: the change in u, and the sum of v at both ends. */
  travel: f64;
  velocities: f64;
  /** K·u, and the C·v that is not in `byStiffness`. */
  restoring: f64;
  drag: f64;
  force: f64;
  nextForce: f64;
  /** The sum of the forces at both ends of the step. */
  forces: f64;
}

@unmanaged
export class Pattern {
  dt: f64;
  /** The last sample's number, and the furthest position that rounding error could make of it. */
  last: f64;
  reach: f64;
  values: f64;
  shape: f64;
  nextFactor: f64;
}

@unmanaged
export class Row extends Combination {
  values: f64;
  lowest: f64;
  highest: f64;
  peaks: f64;
  peakSteps: f64;
  tailSums: f64;
  /** The run stops once its size passes this. */
  limit: f64;
}

@unmanaged
export class Totals {
  step: f64;
  time: f64;
  input: f64;
  dissipated: f64;
  iterations: f64;
  mostIterations: f64;
  recentIterations: f64;
  largestU: f64;
  largestV: f64;
  largestA: f64;
  /** Where the next `Sample` goes. */
  nextSample: f64;
}

@unmanaged
export class Sample {
  time: f64;
  work: f64;
  kinetic: f64;
  damping: f64;
  strain: f64;
  hysteretic: f64;
  dampers: f64;
  iterations: f64;
}
