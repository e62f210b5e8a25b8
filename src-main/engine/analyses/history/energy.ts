import type { Energies, EnergyBalance, EnergyHistory } from '@shared/results';
import type { Load, Motion, Work } from '../../integrators/stepper';
import type { SpringSet } from '../../nonlinear/spring-set';
import type { System } from '../../system/system';

const KINDS = ['input', 'kinetic', 'damping', 'strain', 'hysteretic', 'dampers'] as const;

/** Keeps the relative energies of a run (Uang and Bertero, 1990), each from its own forces and none as a remainder. */
export class EnergyMeter {
  private readonly work: Work = { input: 0, damping: 0 };
  private readonly now: Required<Energies<number>> = {
    input: 0,
    kinetic: 0,
    damping: 0,
    strain: 0,
    hysteretic: 0,
    dampers: 0,
  };
  private initial?: number;
  private linearStrain = 0;
  private largestInput = 0;
  private largestGap = 0;
  private readonly times: number[] = [];
  private readonly samples = Object.fromEntries(KINDS.map((kind) => [kind, [] as number[]]));
  // M·v, K·u and the C·v that is not Rayleigh's, now and a step earlier.
  private readonly momentum: Float64Array;
  private readonly restoring: Float64Array;
  private readonly viscous: Float64Array;
  private readonly earlier: Record<'u' | 'v' | 'restoring' | 'viscous', Float64Array>;

  /** `exactWork` is the stepper's own account, where it keeps one. */
  constructor(
    private readonly system: System,
    private readonly exactWork?: Work,
    private readonly springs?: SpringSet,
  ) {
    const vector = (): Float64Array => new Float64Array(system.size);
    [this.momentum, this.restoring, this.viscous] = [vector(), vector(), vector()];
    this.earlier = { u: vector(), v: vector(), restoring: vector(), viscous: vector() };
  }

  /** Call at t = 0 and after every step. */
  update({ u, v }: Motion, from: Load, to: Load): void {
    const { mass, stiffness, damping } = this.system;
    const { momentum, restoring, viscous, now, work } = this;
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
    now.kinetic = kinetic / 2;
    this.linearStrain = strain / 2;
    if (this.initial !== undefined) {
      work.input = this.exactWork?.input ?? work.input + input / 2;
      work.damping = this.exactWork?.damping ?? work.damping + dissipated / 2;
    }
  }

  /** Balances the present energies, and adds them to the history. */
  sample(time: number): void {
    const { now, work } = this;
    const { strain = 0, hysteretic = 0, powerLaw = 0, dampers = 0 } = this.springs?.energies() ?? {};
    Object.assign(now, { strain: this.linearStrain + strain, hysteretic, damping: work.damping + powerLaw, dampers });
    const accounted = now.kinetic + now.strain + now.damping + now.hysteretic;
    now.input = (this.initial ??= accounted) + work.input;
    this.largestInput = Math.max(this.largestInput, now.input);
    this.largestGap = Math.max(this.largestGap, Math.abs(now.input - accounted));
    this.times.push(time);
    for (const kind of KINDS) this.samples[kind].push(now[kind]);
  }

  /** The mean ζ·ω of the run: damping drains a vibration's energy at twice that rate. */
  decayRate(): number {
    const { times, now } = this;
    const mean = this.samples.kinetic.reduce((sum, value) => sum + 2 * value, 0) / times.length;
    return mean > 0 ? (now.damping + now.hysteretic) / (2 * mean * times[times.length - 1]) : 0;
  }

  get isFinite(): boolean {
    return Number.isFinite(this.largestGap);
  }

  balance(): EnergyBalance {
    const { now, largestGap, largestInput } = this;
    const imbalance = largestGap > 0 ? largestGap / (largestInput || largestGap) : 0;
    return { ...this.energies((kind) => now[kind]), imbalance };
  }

  history(): EnergyHistory {
    return { times: Float64Array.from(this.times), ...this.energies((kind) => Float64Array.from(this.samples[kind])) };
  }

  private energies<Value>(valueOf: (kind: (typeof KINDS)[number]) => Value): Energies<Value> {
    const kinds = KINDS.filter((kind) => kind !== 'dampers' || this.springs?.isDamper.includes(1));
    return Object.fromEntries(kinds.map((kind) => [kind, valueOf(kind)])) as unknown as Energies<Value>;
  }
}
