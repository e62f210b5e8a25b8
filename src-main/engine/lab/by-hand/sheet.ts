import type { Dimension } from '@shared/units';

/** m·ü + c·u̇ + k·u = p, or with `resistance` in place of k·u. */
export interface Oscillator {
  m: number;
  c: number;
  k: number;
  dt: number;
  u0: number;
  v0: number;
  /** At step i. */
  load(i: number): number;
  resistance?: Resistance;
}

/** The force of the laws and of dampers that are not linear. A trial starts from the last committed state. */
export interface Resistance {
  hasDamper: boolean;
  trial(u: number, v: number): { force: number; stiffness: number; damping: number };
  commit(): void;
}

export type Term = [symbol: string, dimension: Dimension];

/** One method's calculation, laid out as in Chopra's Dynamics of Structures, chapter 5. */
export interface Sheet {
  equations: string[];
  constants: [symbol: string, dimension: Dimension | 'flexibility' | 'mobility', value: number][];
  /** What a row holds. The last is uᵢ. */
  terms: Term[];
  /** Each call gives the next row, from i = 0 on. */
  next(i: number): { row: (number | null)[]; iterations?: number[][] };
}

/** The acceleration at t = 0, from equilibrium. It commits the laws to the initial displacement. */
export function initialAcceleration({ m, c, k, u0, v0, load, resistance }: Oscillator): number {
  const force = resistance?.trial(u0, v0).force ?? k * u0;
  resistance?.commit();
  return (load(0) - c * v0 - force) / m;
}
