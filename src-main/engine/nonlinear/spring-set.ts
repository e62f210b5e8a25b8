import { initialStiffness, linearConstant } from '@shared/project/laws';
import type { SpringSummary } from '@shared/results';
import type { LawState } from '../laws/law';
import { lawState } from '../laws/table';
import { Viscous } from '../laws/viscous';
import type { SparseVector } from '../linalg/vectors';
import type { Spring } from '../system/structure';

/** The deformation at which a spring first leaves its initial line. */
function elasticLimit({ law }: Spring): number {
  if (!law || law.type === 'elastic' || law.type === 'gap') return Infinity;
  return law.fy / law.k;
}

/**
 * The state of a structure's nonlinear springs and of its dampers. Their initial stiffness or damping is in the
 * structure's matrices already, so what each adds to the equations is its `excess`: its force less that linear part.
 */
export class SpringSet {
  readonly count: number;
  readonly laws: LawState[];
  readonly vectors: SparseVector[];
  /** For a damper, the coordinate is its velocity; for a spring, its deformation. */
  readonly isDamper: Uint8Array;
  readonly initial: Float64Array;
  // The committed state.
  readonly coordinate: Float64Array;
  readonly force: Float64Array;
  readonly tangent: Float64Array;
  /** Since the origin, as are the energies. */
  readonly excess: Float64Array;
  readonly peakCoordinate: Float64Array;
  readonly peakForce: Float64Array;
  /** The deformation and the excess in the state that motion is measured from. */
  readonly originDeformation: Float64Array;
  readonly originExcess: Float64Array;

  readonly deformation: Float64Array;
  readonly peakDeformation: Float64Array;
  readonly limits: Float64Array;
  readonly yieldsAt: Float64Array;
  readonly work: Float64Array;
  readonly originStored: Float64Array;
  readonly originForce: Float64Array;
  readonly start: Int32Array;
  readonly indices: Int32Array;
  readonly weights: Float64Array;

  constructor(readonly springs: Spring[]) {
    const blank = (): Float64Array => new Float64Array(springs.length);
    this.count = springs.length;
    this.laws = springs.map(({ law, damper }) => (damper ? new Viscous(damper) : lawState(law!)));
    this.vectors = springs.map(({ deformation }) => deformation);
    this.isDamper = Uint8Array.from(springs, ({ damper }) => Number(damper !== undefined));
    this.initial = Float64Array.from(springs, ({ law, damper }) => initialStiffness(law) + linearConstant(damper));
    this.tangent = this.initial.slice();
    [this.coordinate, this.force, this.excess, this.peakCoordinate, this.peakForce] = Array.from({ length: 5 }, blank);
    [this.deformation, this.peakDeformation, this.work] = Array.from({ length: 3 }, blank);
    [this.originDeformation, this.originExcess, this.originStored, this.originForce] = Array.from({ length: 4 }, blank);
    this.limits = Float64Array.from(springs, elasticLimit);
    this.yieldsAt = blank().fill(NaN);

    this.start = new Int32Array(springs.length + 1);
    this.vectors.forEach(({ indices }, i) => (this.start[i + 1] = this.start[i] + indices.length));
    this.indices = Int32Array.from(this.vectors.flatMap(({ indices }) => indices));
    this.weights = Float64Array.from(this.vectors.flatMap(({ values }) => values));
  }

  /** bᵢᵀx */
  along(i: number, x: Float64Array): number {
    const { start, indices, weights } = this;
    let sum = 0;
    for (let k = start[i]; k < start[i + 1]; k++) sum += weights[k] * x[indices[k]];
    return sum;
  }

  /** The size of the numbers that a spring's coordinate is found from, even where they cancel, as by symmetry. */
  scaleOf(i: number, gain: number, x: Float64Array): number {
    let scale = Math.max(this.peakCoordinate[i], this.limits[i] < Infinity ? this.limits[i] : 0);
    for (let k = this.start[i]; k < this.start[i + 1]; k++)
      scale = Math.max(scale, Math.abs(gain * x[this.indices[k]]));
    return scale;
  }

  /** target += force·bᵢ */
  push(i: number, force: number, target: Float64Array): void {
    const { start, indices, weights } = this;
    for (let k = start[i]; k < start[i + 1]; k++) target[indices[k]] += weights[k] * force;
  }

  /** Tries every law at this motion, and commits it. `at` is the time, or whatever else measures progress. */
  moveTo(u: Float64Array, v: Float64Array, at: number): void {
    for (let i = 0; i < this.count; i++) {
      const deformation = this.originDeformation[i] + this.along(i, u);
      const coordinate = this.isDamper[i] ? this.along(i, v) : deformation;
      this.laws[i].trial(coordinate);
      this.commit(i, coordinate, deformation, this.laws[i].force, at);
    }
  }

  /** Commits one law's last trial. */
  commit(i: number, coordinate: number, deformation: number, force: number, at: number): void {
    const law = this.laws[i];
    law.commit();
    this.work[i] += ((force + this.force[i]) / 2) * (deformation - this.deformation[i]);
    this.coordinate[i] = coordinate;
    this.deformation[i] = deformation;
    this.force[i] = force;
    this.tangent[i] = law.tangent;
    this.excess[i] = force - this.initial[i] * coordinate - this.originExcess[i];
    if (Math.abs(coordinate) > this.peakCoordinate[i]) this.peakCoordinate[i] = Math.abs(coordinate);
    if (Math.abs(deformation) > this.peakDeformation[i]) {
      this.peakDeformation[i] = Math.abs(deformation);
      if (Math.abs(deformation) > this.limits[i] && Number.isNaN(this.yieldsAt[i])) this.yieldsAt[i] = at;
    }
    if (Math.abs(force) > this.peakForce[i]) {
      if (this.peakForce[i] === 0 && this.springs[i].law?.type === 'gap') this.yieldsAt[i] = at;
      this.peakForce[i] = Math.abs(force);
    }
  }

  /** Measures motion, excess forces and energies from the committed state from now on, as after gravity. */
  restart(): void {
    for (let i = 0; i < this.count; i++) {
      this.originDeformation[i] = this.deformation[i];
      this.originExcess[i] += this.excess[i];
      this.originForce[i] = this.force[i];
      this.originStored[i] = this.laws[i].storedEnergy();
      this.excess[i] = this.work[i] = 0;
    }
  }

  /** What the springs add to the energies that the structure's matrices give. `dampers` counts the linear ones too. */
  energies(): { strain: number; hysteretic: number; powerLaw: number; dampers: number } {
    const sums = { strain: 0, hysteretic: 0, powerLaw: 0, dampers: 0 };
    for (let i = 0; i < this.count; i++) {
      if (this.isDamper[i]) {
        sums.dampers += this.work[i];
        if (this.initial[i] === 0) sums.powerLaw += this.work[i];
        continue;
      }
      const travel = this.deformation[i] - this.originDeformation[i];
      // The force at the origin is in balance with the held loads, whose work cancels its own.
      sums.strain += this.stored(i) - this.originForce[i] * travel - (this.initial[i] * travel ** 2) / 2;
      sums.hysteretic += this.dissipated(i);
    }
    return sums;
  }

  /** In the order of first yield or contact, and then in the model's. */
  summaries(): SpringSummary[] {
    const summaries = this.springs.map(({ place }, i): SpringSummary =>
      Object.assign({}, place, {
        kind: this.isDamper[i] ? 'damper' : 'law',
        peakDeformation: this.peakDeformation[i],
        peakForce: this.peakForce[i],
        finalDeformation: this.deformation[i],
        ductility: this.limits[i] < Infinity ? this.peakDeformation[i] / this.limits[i] : null,
        yieldsAt: Number.isNaN(this.yieldsAt[i]) ? null : Number(this.yieldsAt[i].toPrecision(12)),
        dissipated: this.dissipated(i),
      } as const),
    );
    const rank = ({ yieldsAt }: SpringSummary): number => (yieldsAt === null ? Number.MAX_VALUE : Math.abs(yieldsAt));
    return summaries.sort((a, b) => rank(a) - rank(b));
  }

  private stored(i: number): number {
    return this.laws[i].storedEnergy() - this.originStored[i];
  }

  /** A gap dissipates nothing, so whatever a step makes of its contact shows as an imbalance instead. */
  private dissipated(i: number): number {
    const { law } = this.springs[i];
    const isLossless = law?.type === 'gap' || law?.type === 'elastic';
    const isStillElastic = Number.isNaN(this.yieldsAt[i]) && law && !['bouc-wen', 'menegotto-pinto'].includes(law.type);
    return isLossless || isStillElastic ? 0 : this.work[i] - this.stored(i);
  }
}
