import { LAW_DEFAULTS, type LawOf } from '@shared/project/laws';
import type { LawState } from './law';

/** A curve from a reversal towards one of the two yield lines. */
interface Branch {
  sense: number;
  deformation: number;
  force: number;
  /** From the reversal to where its elastic line meets the yield line. */
  span: number;
  sharpness: number;
  /** The extreme reversals so far, and no nearer than first yield. */
  lowest: number;
  highest: number;
}

/** Menegotto and Pinto (1973), with the sharpness rule of Filippou, Popov and Bertero (1983) and no isotropic hardening. */
export class MenegottoPinto implements LawState {
  force = 0;
  tangent: number;
  private readonly law: Required<LawOf<'menegotto-pinto'>>;
  private deformation = 0;
  private branch: Branch;
  private readonly committed: { deformation: number; force: number; branch: Branch };

  constructor({
    hardening = LAW_DEFAULTS.hardening,
    r0 = LAW_DEFAULTS.r0,
    cR1 = LAW_DEFAULTS.cR1,
    cR2 = LAW_DEFAULTS.cR2,
    ...law
  }: LawOf<'menegotto-pinto'>) {
    this.law = { ...law, hardening, r0, cR1, cR2 };
    const yielded = law.fy / law.k;
    this.tangent = law.k;
    this.branch = {
      sense: 0,
      deformation: 0,
      force: 0,
      span: yielded,
      sharpness: r0,
      lowest: -yielded,
      highest: yielded,
    };
    this.committed = { deformation: 0, force: 0, branch: this.branch };
  }

  trial(deformation: number): void {
    const { k, hardening } = this.law;
    const sense = Math.sign(deformation - this.committed.deformation);
    const { branch: old } = this.committed;
    const branch = (this.branch = sense === 0 || sense === old.sense ? old : this.reversal(sense));
    const travel = deformation - branch.deformation;
    const reach = Math.abs(travel) / branch.span;
    // (1 + reach^R)^(−1/R), written so that it cannot overflow.
    const power = Math.min(reach, 1 / reach) ** branch.sharpness;
    const softening = (1 + power) ** (-1 / branch.sharpness) / Math.max(1, reach);
    this.deformation = deformation;
    this.force = branch.force + k * travel * (hardening + (1 - hardening) * softening);
    this.tangent = k * (hardening + ((1 - hardening) * softening * (reach > 1 ? power : 1)) / (1 + power));
  }

  commit(): void {
    this.committed.deformation = this.deformation;
    this.committed.force = this.force;
    this.committed.branch = this.branch;
  }

  storedEnergy(): number {
    return this.force ** 2 / (2 * this.law.k);
  }

  private reversal(sense: number): Branch {
    const { k, fy, hardening, r0, cR1, cR2 } = this.law;
    const { deformation, force, branch } = this.committed;
    const lowest = sense > 0 ? Math.min(branch.lowest, deformation) : branch.lowest;
    const highest = sense < 0 ? Math.max(branch.highest, deformation) : branch.highest;
    const toYield = (fy + (sense * (hardening * k * deformation - force)) / (1 - hardening)) / k;
    const span = Math.max(toYield, (Number.EPSILON * fy) / k);
    const excursion = (Math.abs((sense > 0 ? highest : lowest) - (deformation + sense * span)) * k) / fy;
    return {
      sense,
      deformation,
      force,
      span,
      sharpness: r0 * (1 - (cR1 * excursion) / (cR2 + excursion)),
      lowest,
      highest,
    };
  }
}
