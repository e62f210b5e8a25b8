import type { Damper } from '@shared/project/laws';
import type { LawState } from './law';

/**
 * force = c·|v|^exponent·sign(v). What it calls a deformation is its velocity. With an exponent below 1 the slope at
 * rest has no bound, so there it is a linear damper of constant `steepest` instead.
 */
export class Viscous implements LawState {
  force = 0;
  tangent = 0;
  steepest = Infinity;
  private readonly c: number;
  private readonly exponent: number;
  private velocity = 0;

  constructor({ c, exponent = 1 }: Damper) {
    this.c = c;
    this.exponent = exponent;
  }

  trial(velocity: number): void {
    const { c, exponent } = this;
    const secant = exponent === 1 ? c : c * Math.abs(velocity) ** (exponent - 1);
    const isStuck = exponent < 1 && secant >= this.steepest;
    this.velocity = velocity;
    this.force = velocity === 0 ? 0 : (isStuck ? this.steepest : secant) * velocity;
    this.tangent = isStuck ? this.steepest : exponent * secant;
  }

  /**
   * The tangent overshoots zero velocity by far. The chord to the point of the curve that has the force asked of it does
   * not, and becomes the tangent as the iteration converges (after Chan, Golub and Mulet, 1999).
   */
  slopeTowards(force: number): number {
    if (this.exponent >= 1) return this.tangent;
    const speed = Math.max(Math.abs(force / this.c) ** (1 / this.exponent), Math.abs(force) / this.steepest);
    const run = this.velocity - Math.sign(force) * speed;
    return Math.abs(run) > 1e-6 * speed ? (this.force - force) / run : this.tangent;
  }

  commit(): void {}

  storedEnergy(): number {
    return 0;
  }
}
