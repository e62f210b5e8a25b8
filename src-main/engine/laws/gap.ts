import { LAW_DEFAULTS, initialStiffness, type LawOf } from '@shared/project/laws';
import type { LawState } from './law';

/** Free until its gap closes, and elastic in contact. */
export class Gap implements LawState {
  force = 0;
  tangent: number;
  private readonly k: number;
  private readonly lowest: number;
  private readonly highest: number;

  constructor(law: LawOf<'gap'>) {
    const { k, gap, side = LAW_DEFAULTS.side } = law;
    this.k = k;
    this.tangent = initialStiffness(law);
    this.lowest = side === 'positive' ? -Infinity : -gap;
    this.highest = side === 'negative' ? Infinity : gap;
  }

  trial(deformation: number): void {
    this.force = this.k * (deformation - Math.min(Math.max(deformation, this.lowest), this.highest));
    this.tangent = deformation > this.lowest && deformation < this.highest ? 0 : this.k;
  }

  commit(): void {}

  storedEnergy(): number {
    return this.force ** 2 / (2 * this.k);
  }
}
