import type { System } from '../system/system';

/** Displacement, velocity and acceleration, relative to the ground. */
export interface Motion {
  u: Float64Array;
  v: Float64Array;
  a: Float64Array;
}

/** The load at one instant: force = Σ factors[k]·patterns[k]. */
export interface Load {
  factors: Float64Array;
  force: Float64Array;
}

/** The work of the load and the energy that damping took. */
export interface Work {
  input: number;
  damping: number;
}

export interface Stepper {
  /** Moves `motion` on by one step, in place. */
  advance(motion: Motion, from: Load, to: Load): void;
  /** Since t = 0, from a method that knows the motion inside its steps. Others are integrated by the trapezoid rule. */
  readonly work?: Work;
}

/**
 * Chung and Hulbert (1993): Newmark's updates, with inertia taken at (1 − αM)·new + αM·old and every other force at
 * (1 − αF)·new + αF·old.
 */
export interface NewmarkScheme {
  alphaM: number;
  alphaF: number;
  beta: number;
  gamma: number;
}

/** A method with its parameters. */
export interface Integrator {
  stepper(system: System, dt: number, patterns: Float64Array[]): Stepper;
  /** Only a method that has one can step a nonlinear system. */
  scheme?: NewmarkScheme;
  /** The largest stable ω·Δt; Infinity when any step is stable. */
  stabilityLimit: number;
  /** How many steps the shortest period that matters should be given. */
  stepsPerPeriod: number;
  /** The order of convergence. */
  order: number;
  /** Whether it steps modal equations only, so that a whole system must first be written in all its modes. */
  needsModes?: boolean;
}
