import { LAW_DEFAULTS, type LawOf } from '@shared/project/laws';
import type { LawState } from './law';

/** Christopoulos, Filiatrault and Folz (2002): it yields at fy, and returns to the origin along a line lower down. */
export class Flag implements LawState {
  force = 0;
  tangent: number;
  private readonly k: number;
  private readonly hardened: number;
  /** Where the yield line and the return line would meet the force axis. */
  private readonly upper: number;
  private readonly lower: number;
  private deformation = 0;
  private slip = 0;

  constructor({ k, fy, hardening = LAW_DEFAULTS.hardening, dissipation }: LawOf<'flag'>) {
    this.tangent = this.k = k;
    this.hardened = hardening * k;
    this.upper = (1 - hardening) * fy;
    this.lower = (1 - dissipation) * this.upper;
  }

  trial(deformation: number): void {
    const { k, hardened } = this;
    const sense = deformation < 0 ? -1 : 1;
    const size = sense * deformation;
    const elastic = k * (size - sense * this.slip);
    const bounded = Math.min(Math.max(elastic, this.lower + hardened * size), this.upper + hardened * size);
    this.deformation = deformation;
    this.force = sense * Math.min(bounded, k * size);
    this.tangent = bounded === elastic || bounded > k * size ? k : hardened;
  }

  commit(): void {
    this.slip = this.deformation - this.force / this.k;
  }

  storedEnergy(): number {
    // The return line's own energy, as a function of the slip, on top of the elastic part.
    const slip = Math.abs(this.slip);
    const stiffening = this.k / (this.k - this.hardened);
    return this.force ** 2 / (2 * this.k) + stiffening * slip * (this.lower + (this.hardened * slip) / 2);
  }
}
