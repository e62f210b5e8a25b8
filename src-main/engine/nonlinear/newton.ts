import type { AdjustableSolver } from '../linalg/adjustable';
import { addScaled } from '../linalg/vectors';
import { lineSearch } from './line-search';
import type { SpringSet } from './spring-set';

/** Of each spring's unbalanced force, beside the largest force that it has carried: a pure number in any units. */
export const TOLERANCE = 1e-9;
export const ROUNDING = 16 * Number.EPSILON;
export const MOST_ITERATIONS = 100;
/** Modified Newton takes new tangents after all, once this many iterations have not been enough. */
const MOST_MODIFIED = 30;
/** Springs that have all yielded around a joint without mass keep this share of their stiffness in the tangent. */
export const LEAST_SLOPE = 1e-9;

export interface NewtonSetting {
  /** Solves with A + Σ weights[i]·bᵢ·bᵢᵀ. Its vectors may have further entries of its own after those of the equations. */
  solver: AdjustableSolver;
  length: number;
  /** How much each spring's coordinate changes with bᵢᵀx. Zero for one that does not depend on x. */
  gains: Float64Array;
  isModified?: boolean;
}

/**
 * Solves A·x + Σ bᵢ·excessᵢ = p, where spring i is at base[i] + gains[i]·bᵢᵀx and A holds its initial slope.
 * Every iterate satisfies the linear part exactly, with the `balanced` force in each spring. So only the springs can be
 * out of balance, and neither the test of convergence nor the line search needs a product with a matrix.
 */
export class Newton {
  iterations = 0;
  /** The spring that was furthest from balance at the last test. */
  worst = 0;
  readonly base: Float64Array;
  readonly coordinate: Float64Array;
  readonly balanced: Float64Array;
  private readonly slopes: Float64Array;
  private readonly weights: Float64Array;
  private readonly step: Float64Array;
  /** bᵢᵀ·step, and the change that the whole step makes to the balanced force. */
  private readonly stretch: Float64Array;
  private readonly change: Float64Array;

  constructor(
    private readonly springs: SpringSet,
    private readonly setting: NewtonSetting,
  ) {
    const blank = (): Float64Array => new Float64Array(springs.count);
    [this.base, this.coordinate, this.balanced, this.slopes, this.weights, this.stretch, this.change] = Array.from(
      { length: 7 },
      blank,
    );
    this.step = new Float64Array(setting.length);
  }

  /** Turns p into x, and leaves each law at its trial for that x. Returns false when it does not converge. */
  solve(x: Float64Array): boolean {
    this.predict(x);
    for (this.iterations = 1; !this.isBalanced(0, x); this.iterations++) {
      if (this.iterations === MOST_ITERATIONS) return false;
      const descent = this.findStep();
      if (!Number.isFinite(descent)) return false;
      let length = 1;
      const remaining = this.unbalancedWork(1);
      if (descent > 0 && !this.isBalanced(1, x)) length = lineSearch((s) => this.unbalancedWork(s), descent, remaining);
      addScaled(x, length, this.step);
      addScaled(this.balanced, length, this.change);
      for (let i = 0; i < this.springs.count; i++)
        this.coordinate[i] += length * this.setting.gains[i] * this.stretch[i];
    }
    return true;
  }

  /** The first iterate follows each law's committed tangent. */
  private predict(x: Float64Array): void {
    const { springs, base, coordinate, balanced, slopes } = this;
    const { gains, solver } = this.setting;
    for (let i = 0; i < springs.count; i++) {
      // A damper that starts at rest has no finite tangent yet.
      this.setSlope(i, springs.tangent[i] < Infinity ? springs.tangent[i] : 0);
      if (gains[i] === 0) springs.laws[i].trial(base[i]);
      balanced[i] =
        gains[i] === 0 ? springs.laws[i].force : springs.force[i] + slopes[i] * (base[i] - springs.coordinate[i]);
      springs.push(i, springs.initial[i] * base[i] + springs.originExcess[i] - balanced[i], x);
    }
    solver.reweigh(this.weights);
    solver.solve(x);
    for (let i = 0; i < springs.count; i++) {
      const travel = gains[i] * springs.along(i, x);
      coordinate[i] = base[i] + travel;
      balanced[i] += slopes[i] * travel;
      if (gains[i] !== 0) springs.laws[i].trial(coordinate[i]);
    }
  }

  private setSlope(i: number, slope: number): void {
    const { springs } = this;
    const { gains } = this.setting;
    if (gains[i] === 0) return;
    const least = LEAST_SLOPE * springs.initial[i];
    this.slopes[i] = Math.abs(slope) < least ? least : slope;
    this.weights[i] = gains[i] * (this.slopes[i] - springs.initial[i]);
  }

  /** Returns the work of the unbalanced forces along the new step. */
  private findStep(): number {
    const { springs, step, stretch, change, balanced } = this;
    const { gains, solver, isModified } = this.setting;
    if (!isModified || this.iterations >= MOST_MODIFIED) {
      for (let i = 0; i < springs.count; i++) {
        const law = springs.laws[i];
        this.setSlope(i, law.slopeTowards?.(balanced[i]) ?? law.tangent);
      }
      solver.reweigh(this.weights);
    }
    step.fill(0);
    for (let i = 0; i < springs.count; i++) springs.push(i, balanced[i] - springs.laws[i].force, step);
    solver.solve(step);
    let work = 0;
    for (let i = 0; i < springs.count; i++) {
      const unbalanced = balanced[i] - springs.laws[i].force;
      stretch[i] = springs.along(i, step);
      change[i] = this.slopes[i] * gains[i] * stretch[i] - unbalanced;
      work += stretch[i] * unbalanced;
    }
    return work;
  }

  /** Tries the laws at a share `length` of the step, and returns that work there. */
  private unbalancedWork(length: number): number {
    const { springs, stretch } = this;
    let work = 0;
    for (let i = 0; i < springs.count; i++) {
      springs.laws[i].trial(this.coordinate[i] + length * this.setting.gains[i] * stretch[i]);
      work += stretch[i] * (this.balanced[i] + length * this.change[i] - springs.laws[i].force);
    }
    return work;
  }

  /** For laws that were last tried at a share `length` of the step. */
  private isBalanced(length: number, x: Float64Array): boolean {
    const { springs } = this;
    let worstRatio = 1;
    for (let i = 0; i < springs.count; i++) {
      const law = springs.laws[i];
      const balanced = length === 0 ? this.balanced[i] : this.balanced[i] + length * this.change[i];
      const unbalanced = Math.abs(balanced - law.force);
      const allowed = TOLERANCE * Math.max(springs.peakForce[i], Math.abs(law.force));
      if (unbalanced <= allowed) continue;
      const gain = this.setting.gains[i];
      const coordinate = length === 0 ? this.coordinate[i] : this.coordinate[i] + length * gain * this.stretch[i];
      const reach = Math.max(Math.abs(coordinate), Math.abs(this.base[i]), springs.scaleOf(i, gain, x));
      if (unbalanced <= ROUNDING * Math.max(springs.initial[i], gain === 0 ? 0 : law.tangent) * reach) continue;
      const ratio = unbalanced / allowed;
      if (ratio <= worstRatio) continue;
      worstRatio = Number.isNaN(ratio) ? Infinity : ratio;
      this.worst = i;
    }
    return worstRatio === 1;
  }
}
