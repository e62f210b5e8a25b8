import type { Damper } from '@shared/project/laws';
import type { LawState } from './law';

/** force = c·|v|^exponent·sign(v). What it calls a deformation is its velocity. */
export class Viscous implements LawState {
  force = 0;
  tangent: number;
  private readonly c: number;
  private readonly exponent: number;

  constructor({ c, exponent = 1 }: Damper) {
    this.c = c;
    this.exponent = exponent;
    this.tangent = c * exponent * 0 ** (exponent - 1);
  }

  trial(velocity: number): void {
    const secant = this.exponent === 1 ? this.c : this.c * Math.abs(velocity) ** (this.exponent - 1);
    this.force = velocity === 0 ? 0 : secant * velocity;
    this.tangent = this.exponent * secant;
  }

  velocityFor(force: number): number {
    return Math.sign(force) * Math.abs(force / this.c) ** (1 / this.exponent);
  }

  commit(): void {}

  storedEnergy(): number {
    return 0;
  }
}
