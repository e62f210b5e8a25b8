import type { EnergyBalance, EnergyHistory } from '@shared/results';
import type { Load, Motion, Work } from '../../integrators/stepper';
import type { System } from '../../system/system';

/** Keeps the relative energies of a run (Uang and Bertero, 1990), each from its own forces and none as a remainder. */
export class EnergyMeter {
  private readonly work: Work = { input: 0, damping: 0 };
  private initial?: number;
  private kinetic = 0;
  private strain = 0;
  private largestInput = 0;
  private largestGap = 0;
  private readonly samples: number[][] = [[], [], [], [], []];
  // M·v, K·u and the C·v that is not Rayleigh's, now and a step earlier.
  private readonly momentum: Float64Array;
  private readonly restoring: Float64Array;
  private readonly viscous: Float64Array;
  private readonly earlier: Record<'u' | 'v' | 'restoring' | 'viscous', Float64Array>;

  /** `exactWork` is the stepper's own account, where it keeps one. */
  constructor(
    private readonly system: System,
    private readonly exactWork?: Work,
  ) {
    const vector = (): Float64Array => new Float64Array(system.size);
    [this.momentum, this.restoring, this.viscous] = [vector(), vector(), vector()];
    this.earlier = { u: vector(), v: vector(), restoring: vector(), viscous: vector() };
  }

  /** Call at t = 0 and after every step. */
  update({ u, v }: Motion, from: Load, to: Load): void {
    const { mass, stiffness, damping } = this.system;
    const { momentum, restoring, viscous, earlier } = this;
    mass.times(v, momentum);
    stiffness.times(u, restoring);
    this.system.addOtherDamping(viscous.fill(0), 1, v);

    let kinetic = 0;
    let strain = 0;
    let input = 0;
    let dissipated = 0;
    for (let i = 0; i < u.length; i++) {
      const du = u[i] - earlier.u[i];
      const drag = damping.mass * momentum[i] + viscous[i];
      kinetic += v[i] * momentum[i];
      strain += u[i] * restoring[i];
      input += du * (from.force[i] + to.force[i]);
      // Δuᵀ·K·v̄ is taken as Δ(K·u)ᵀ·v̄, which saves a product.
      dissipated += du * (drag + earlier.viscous[i]);
      dissipated += damping.stiffness * (restoring[i] - earlier.restoring[i]) * (v[i] + earlier.v[i]);
      earlier.u[i] = u[i];
      earlier.v[i] = v[i];
      earlier.restoring[i] = restoring[i];
      earlier.viscous[i] = drag;
    }
    this.kinetic = kinetic / 2;
    this.strain = strain / 2;

    if (this.initial === undefined) {
      this.initial = this.kinetic + this.strain;
    } else {
      this.work.input = this.exactWork?.input ?? this.work.input + input / 2;
      this.work.damping = this.exactWork?.damping ?? this.work.damping + dissipated / 2;
    }
    this.largestInput = Math.max(this.largestInput, this.input);
    this.largestGap = Math.max(this.largestGap, Math.abs(this.input - this.kinetic - this.strain - this.work.damping));
  }

  /** Adds the present energies to the history. */
  sample(time: number): void {
    [time, this.input, this.kinetic, this.work.damping, this.strain].forEach((value, k) => this.samples[k].push(value));
  }

  /** The mean ζ·ω of the run: damping drains a vibration's energy at twice that rate. */
  decayRate(): number {
    const [times, , kinetic] = this.samples;
    const mean = kinetic.reduce((sum, value) => sum + 2 * value, 0) / times.length;
    return mean > 0 ? this.work.damping / (2 * mean * times[times.length - 1]) : 0;
  }

  get isFinite(): boolean {
    return Number.isFinite(this.largestGap);
  }

  balance(): EnergyBalance {
    const { input, kinetic, strain, largestGap, largestInput } = this;
    const imbalance = largestGap > 0 ? largestGap / (largestInput || largestGap) : 0;
    return { input, kinetic, damping: this.work.damping, strain, hysteretic: 0, imbalance };
  }

  history(): EnergyHistory {
    const [times, input, kinetic, damping, strain] = this.samples.map((values) => Float64Array.from(values));
    return { times, input, kinetic, damping, strain, hysteretic: new Float64Array(times.length) };
  }

  private get input(): number {
    return (this.initial ?? 0) + this.work.input;
  }
}
