import { Combination } from './combination';

/** A bilinear law (laws/bilinear.ts), with its entries of a `SpringSet` and of a `Newton`. */
@unmanaged
export class Spring extends Combination {
  hardened: f64;
  reach: f64;
  plastic: f64;

  initial: f64;
  limits: f64;
  originDeformation: f64;
  originExcess: f64;
  originForce: f64;
  originStored: f64;
  deformation: f64;
  force: f64;
  tangent: f64;
  work: f64;
  peakDeformation: f64;
  peakForce: f64;
  yieldsAt: f64;

  /** The iterate, and what the law makes of its last trial. */
  coordinate: f64;
  trialForce: f64;
  /** The tangent that is in the factor, and the slope that stands for it there. */
  factored: f64;
  slope: f64;
  base: f64;
  balanced: f64;
  stretch: f64;
  change: f64;

  @inline trial(deformation: f64): void {
    const centre = this.hardened * deformation;
    const elastic = this.initial * (deformation - this.plastic);
    if (abs(elastic - centre) <= this.reach) {
      this.trialForce = elastic;
      this.tangent = this.initial;
    } else {
      this.trialForce = centre + copysign(this.reach, elastic - centre);
      this.tangent = this.hardened;
    }
  }

  /** Commits the last trial, and returns the excess force. */
  @inline commit(time: f64): f64 {
    const deformation = this.coordinate;
    const force = this.trialForce;
    if (this.tangent !== this.initial) this.plastic = deformation - force / this.initial;
    this.work += (force + this.force) * 0.5 * (deformation - this.deformation);
    this.deformation = deformation;
    this.force = force;
    if (abs(deformation) > this.peakDeformation) {
      this.peakDeformation = abs(deformation);
      if (abs(deformation) > this.limits && isNaN(this.yieldsAt)) this.yieldsAt = time;
    }
    if (abs(force) > this.peakForce) this.peakForce = abs(force);
    return force - this.initial * deformation - this.originExcess;
  }
}
