import { LAW_DEFAULTS, type LawOf } from '@shared/project/laws';
import type { LawState } from './law';

/** Elastic between two parallel yield lines. */
export class Bilinear implements LawState {
  force = 0;
  tangent: number;
  private deformation = 0;
  plastic = 0;
  private readonly k: number;
  readonly hardened: number;
  readonly reach: number;

  constructor({ k, fy, hardening = LAW_DEFAULTS.hardening }: LawOf<'bilinear'>) {
    this.tangent = this.k = k;
    this.hardened = hardening * k;
    this.reach = (1 - hardening) * fy;
  }

  trial(deformation: number): void {
    const centre = this.hardened * deformation;
    const elastic = this.k * (deformation - this.plastic);
    const isElastic = Math.abs(elastic - centre) <= this.reach;
    this.deformation = deformation;
    this.force = isElastic ? elastic : centre + Math.sign(elastic - centre) * this.reach;
    this.tangent = isElastic ? this.k : this.hardened;
  }

  commit(): void {
    if (this.tangent !== this.k) this.plastic = this.deformation - this.force / this.k;
  }

  storedEnergy(): number {
    return this.force ** 2 / (2 * this.k);
  }
}
