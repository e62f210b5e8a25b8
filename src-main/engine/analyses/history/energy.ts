import type { Energies, EnergyBalance, EnergyHistory } from '@shared/results';
import type { Load, Motion, Work } from '../../integrators/stepper';
import type { SpringSet } from '../../nonlinear/spring-set';
import type { System } from '../../system/system';

const KINDS = ['input', 'kinetic', 'damping', 'strain', 'hysteretic', 'dampers'] as const;
/** A sample is its time, each of the `KINDS`, and the most iterations in a step since the one before. */
export const SAMPLE_FIELDS = KINDS.length + 2;
const [TIME, INPUT, KINETIC, DAMPING, STRAIN, HYSTERETIC, DAMPERS, ITERATIONS] = [0, 1, 2, 3, 4, 5, 6, 7];

/** Keeps the relative energies of a run (Uang and Bertero, 1990), each from its own forces and none as a remainder. */
export class EnergyMeter {
  private readonly work: Work = { input: 0, damping: 0 };
  private kinetic = 0;
  private linearStrain = 0;
  private largestInput = 0;
  private largestGap = 0;
  private readonly samples: Float64Array;
  /** Where the next sample goes. */
  private end = 0;
  private initial = 0;
  // M·v, K·u and the C·v that is not Rayleigh's, now and a step earlier.
  private readonly momentum: Float64Array;
  private readonly restoring: Float64Array;
  private readonly viscous: Float64Array;
  private readonly earlier: Record<'u' | 'v' | 'restoring' | 'viscous', Float64Array>;

  /** `exactWork` is the stepper's own account, where it keeps one. */
  constructor(
    private readonly system: System,
    mostSamples: number,
    private readonly exactWork?: Work,
    private readonly springs?: SpringSet,
  ) {
    this.samples = new Float64Array(SAMPLE_FIELDS * mostSamples);
    const vector = (): Float64Array => new Float64Array(system.size);
    [this.momentum, this.restoring, this.viscous] = [vector(), vector(), vector()];
    this.earlier = { u: vector(), v: vector(), restoring: vector(), viscous: vector() };
  }

  /** Call at t = 0 and after every step. */
  update({ u, v }: Motion, from: Load, to: Load): void {
    const { mass, stiffness, damping } = this.system;
    const { momentum, restoring, viscous, work } = this;
    const { u: oldU, v: oldV, restoring: oldRestoring, viscous: oldDrag } = this.earlier;
    const [oldForce, force] = [from.force, to.force];
    const { mass: byMass, stiffness: byStiffness } = damping;
    mass.times(v, momentum);
    stiffness.times(u, restoring);
    if (damping.matrix || damping.modal) this.system.addOtherDamping(viscous.fill(0), 1, v);

    let kinetic = 0;
    let strain = 0;
    let input = 0;
    let dissipated = 0;
    for (let i = 0; i < u.length; i++) {
      const du = u[i] - oldU[i];
      const drag = byMass * momentum[i] + viscous[i];
      kinetic += v[i] * momentum[i];
      strain += u[i] * restoring[i];
      input += du * (oldForce[i] + force[i]);
      // Δuᵀ·K·v̄ is taken as Δ(K·u)ᵀ·v̄, which saves a product.
      dissipated += du * (drag + oldDrag[i]) + byStiffness * (restoring[i] - oldRestoring[i]) * (v[i] + oldV[i]);
      oldDrag[i] = drag;
    }
    oldU.set(u);
    oldV.set(v);
    oldRestoring.set(restoring);
    this.kinetic = kinetic / 2;
    this.linearStrain = strain / 2;
    if (this.end > 0) {
      work.input = this.exactWork?.input ?? work.input + input / 2;
      work.damping = this.exactWork?.damping ?? work.damping + dissipated / 2;
    }
  }

  /** Adds the present energies to the history. */
  sample(time: number, iterations = 0): void {
    const { samples, end, work } = this;
    const { strain = 0, hysteretic = 0, powerLaw = 0, dampers = 0 } = this.springs?.energies() ?? {};
    samples[end + TIME] = time;
    samples[end + INPUT] = work.input;
    samples[end + KINETIC] = this.kinetic;
    samples[end + DAMPING] = work.damping + powerLaw;
    samples[end + STRAIN] = this.linearStrain + strain;
    samples[end + HYSTERETIC] = hysteretic;
    samples[end + DAMPERS] = dampers;
    samples[end + ITERATIONS] = iterations;
    this.balanceUpTo(end + SAMPLE_FIELDS);
  }

  /** Takes the samples of a whole run, with the load's work for their input, unless they grow without bound. */
  adopt(samples: Float64Array): boolean {
    this.samples.set(samples);
    this.balanceUpTo(samples.length);
    if (this.isFinite) return true;
    this.end = this.largestGap = this.largestInput = 0;
    return false;
  }

  /** The input counts the energy that was there at the start. */
  private balanceUpTo(end: number): void {
    const { samples } = this;
    let { initial, largestInput, largestGap } = this;
    for (let at = this.end; at < end; at += SAMPLE_FIELDS) {
      const accounted = samples[at + KINETIC] + samples[at + STRAIN] + samples[at + DAMPING] + samples[at + HYSTERETIC];
      if (at === 0) initial = accounted;
      const input = (samples[at + INPUT] += initial);
      largestInput = Math.max(largestInput, input);
      largestGap = Math.max(largestGap, Math.abs(input - accounted));
    }
    this.initial = initial;
    this.largestInput = largestInput;
    this.largestGap = largestGap;
    this.end = end;
  }

  /** The mean ζ·ω of the run: damping drains a vibration's energy at twice that rate. */
  decayRate(): number {
    let sum = 0;
    for (let at = 0; at < this.end; at += SAMPLE_FIELDS) sum += 2 * this.samples[at + KINETIC];
    const mean = sum / (this.end / SAMPLE_FIELDS);
    return mean > 0 ? (this.latest(DAMPING) + this.latest(HYSTERETIC)) / (2 * mean * this.latest(TIME)) : 0;
  }

  get isFinite(): boolean {
    return Number.isFinite(this.largestGap);
  }

  balance(): EnergyBalance {
    const { largestGap, largestInput } = this;
    const imbalance = largestGap > 0 ? largestGap / (largestInput || largestGap) : 0;
    return { ...this.energies((field) => this.latest(field)), imbalance };
  }

  history(): EnergyHistory {
    return { times: this.column(TIME), ...this.energies((field) => this.column(field)) };
  }

  /** The most in a step, at each instant of the history since the one before. */
  iterations(): Float64Array {
    return this.column(ITERATIONS);
  }

  private latest(field: number): number {
    return this.samples[this.end - SAMPLE_FIELDS + field];
  }

  private column(field: number): Float64Array {
    const { samples } = this;
    const values = new Float64Array(this.end / SAMPLE_FIELDS);
    for (let k = 0; k < values.length; k++) values[k] = samples[SAMPLE_FIELDS * k + field];
    return values;
  }

  private energies<Value>(valueOf: (field: number) => Value): Energies<Value> {
    const kinds = KINDS.filter((kind) => kind !== 'dampers' || this.springs?.isDamper.includes(1));
    return Object.fromEntries(kinds.map((kind, k) => [kind, valueOf(INPUT + k)])) as unknown as Energies<Value>;
  }
}
