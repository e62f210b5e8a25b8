import { LAW_DEFAULTS, type LawOf } from '@shared/project/laws';
import type { LawState } from './law';

/** The memory of one sense of loading, with that sense taken as positive. */
interface Side {
  peak: number;
  peakForce: number;
  unloading: number;
  /** Where the line that reloads towards the peak has no force. */
  origin: number;
}

/**
 * Clough (1966) on a bilinear backbone: once the force changes sign it heads for the earlier peak. Unloading softens
 * with ductility as in Takeda, Sozen and Nielsen (1970). After a partial unloading it first climbs back to its line,
 * which is the correction of Mahin and Bertero (1976).
 */
export class PeakOriented implements LawState {
  force = 0;
  tangent: number;
  private readonly law: Required<LawOf<'peak-oriented'>>;
  private readonly sides: [positive: Side, negative: Side];
  private deformation = 0;
  private origin = 0;
  private readonly committed = { deformation: 0, force: 0 };

  constructor({
    hardening = LAW_DEFAULTS.hardening,
    degradation = LAW_DEFAULTS.degradation,
    ...law
  }: LawOf<'peak-oriented'>) {
    this.law = { ...law, hardening, degradation };
    this.tangent = law.k;
    const side = (): Side => ({ peak: law.fy / law.k, peakForce: law.fy, unloading: law.k, origin: 0 });
    this.sides = [side(), side()];
  }

  trial(deformation: number): void {
    const { k, hardening } = this.law;
    const sense = deformation < this.committed.deformation ? -1 : 1;
    const ahead = this.sideOf(sense);
    const behind = this.sideOf(-sense);
    const to = sense * deformation;
    const from = sense * this.committed.deformation;
    const start = sense * this.committed.force;
    const origin = (this.origin = start <= 0 ? from - start / behind.unloading : ahead.origin);

    let force: number;
    if (start < 0 && to < origin) {
      this.tangent = behind.unloading;
      force = behind.unloading * (to - origin);
    } else {
      this.tangent = to > ahead.peak ? hardening * k : ahead.peakForce / (ahead.peak - origin);
      force = ahead.peakForce + this.tangent * (to - ahead.peak);
      const climbing = start + ahead.unloading * (to - from);
      if (start > 0 && climbing < force) [force, this.tangent] = [climbing, ahead.unloading];
    }
    this.deformation = deformation;
    this.force = sense * force;
  }

  commit(): void {
    const { k, fy, degradation } = this.law;
    const sense = this.deformation < this.committed.deformation ? -1 : 1;
    const ahead = this.sideOf(sense);
    ahead.origin = this.origin;
    if (sense * this.deformation > ahead.peak) {
      ahead.peak = sense * this.deformation;
      ahead.peakForce = sense * this.force;
      // Unloading more softly than the secant would give back more energy than went in.
      ahead.unloading = Math.max(k * (fy / (k * ahead.peak)) ** degradation, ahead.peakForce / ahead.peak);
    }
    this.committed.deformation = this.deformation;
    this.committed.force = this.force;
  }

  storedEnergy(): number {
    return this.force ** 2 / (2 * this.sideOf(this.force).unloading);
  }

  private sideOf(sense: number): Side {
    return this.sides[sense < 0 ? 1 : 0];
  }
}
