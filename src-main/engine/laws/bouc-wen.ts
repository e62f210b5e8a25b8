import { LAW_DEFAULTS, type LawOf } from '@shared/project/laws';
import type { LawState } from './law';

const SATURATED = 1 - 1e-13;

/**
 * Wen (1976), scaled so that z runs from −1 to 1: force = hardening·k·d + (1 − hardening)·fy·z, and
 * dz/dd = (k/fy)·(1 − |z|ⁿ·(1 − β + β·sign(z·ḋ))).
 */
export class BoucWen implements LawState {
  force = 0;
  tangent: number;
  private readonly law: Required<LawOf<'bouc-wen'>>;
  private deformation = 0;
  private z = 0;
  private readonly committed = { deformation: 0, z: 0 };

  constructor({
    hardening = LAW_DEFAULTS.hardening,
    exponent = LAW_DEFAULTS.exponent,
    beta = LAW_DEFAULTS.beta,
    ...law
  }: LawOf<'bouc-wen'>) {
    this.law = { ...law, hardening, exponent, beta };
    this.tangent = law.k;
  }

  /** Runge–Kutta steps of one size and a remainder keep the force continuous, and free of the time step's size. */
  trial(deformation: number): void {
    const { k, fy, hardening, exponent } = this.law;
    const change = deformation - this.committed.deformation;
    const sense = change < 0 ? -1 : 1;
    const longest = 0.2 / exponent;
    let along = sense * this.committed.z;
    for (let left = (Math.abs(change) * k) / fy; left > 0 && along < SATURATED; left -= longest) {
      const step = Math.min(left, longest);
      const first = this.rate(along);
      const second = this.rate(along + (step / 2) * first);
      const third = this.rate(along + (step / 2) * second);
      along += (step / 6) * (first + 2 * second + 2 * third + this.rate(along + step * third));
    }
    this.deformation = deformation;
    this.z = sense * along;
    this.force = hardening * k * deformation + (1 - hardening) * fy * this.z;
    this.tangent = k * (hardening + (1 - hardening) * this.rate(along));
  }

  commit(): void {
    this.committed.deformation = this.deformation;
    this.committed.z = this.z;
  }

  storedEnergy(): number {
    return this.force ** 2 / (2 * this.law.k);
  }

  /** `along` is z measured in the sense of the motion. */
  private rate(along: number): number {
    const { exponent, beta } = this.law;
    return 1 - Math.abs(along) ** exponent * (along > 0 ? 1 : 1 - 2 * beta);
  }
}
