import { adjustableSolver, type AdjustableSolver } from '../linalg/adjustable';
import { dot } from '../linalg/vectors';
import { unitVector } from '../system/rows';
import type { Structure } from '../system/structure';
import { MOST_CUTS, NotConverged, type IterationTally } from './convergence';
import { setStaticBase, staticGains } from './load-control';
import { Newton } from './newton';
import type { SpringSet } from './spring-set';

const TOLERANCE = 1e-9;
const MOST_AIMS = 40;
/** A yield is found to a 256th of the step, which leaves two cuts for a step that does not converge. */
const YIELD_CUTS = MOST_CUTS - 2;

/**
 * Solves J·x = r + λ·p together with pᵀx = w, for the vector (r, w), and returns (x, λ) in it. J is singular on a
 * plateau, so it is factored with a spring at the control dof, whose force is then taken out again.
 */
function borderedSolver(
  { stiffness, size }: Structure,
  springs: SpringSet,
  pattern: Float64Array,
  control: number,
): AdjustableSolver {
  const prop = stiffness.diagonal()[control];
  const inner = adjustableSolver(stiffness, [...springs.vectors, unitVector(control)]);
  const weights = new Float64Array(springs.count + 1).fill(prop);
  const [byLoad, byProp] = [new Float64Array(size), new Float64Array(size)];
  return {
    reweigh(springWeights) {
      weights.set(springWeights);
      inner.reweigh(weights);
      byLoad.set(pattern);
      byProp.fill(0)[control] = prop;
      inner.solve(byLoad);
      inner.solve(byProp);
    },
    solve(vector) {
      const x = vector.subarray(0, size);
      inner.solve(x);
      const [a, b, c, d] = [dot(pattern, byLoad), dot(pattern, byProp), byLoad[control], byProp[control] - 1];
      const [missing, moved] = [vector[size] - dot(pattern, x), x[control]];
      const factor = (missing * d + b * moved) / (a * d - b * c);
      const propped = (-a * moved - c * missing) / (a * d - b * c);
      for (let i = 0; i < size; i++) x[i] += factor * byLoad[i] + propped * byProp[i];
      vector[size] = factor;
    },
  };
}

/**
 * Pushes a structure with a load pattern until one dof reaches a displacement. Each trial prescribes the displacement
 * that the pattern does work on, which keeps the problem symmetric so that the line search holds, and is then aimed
 * again until the control dof is where it should be.
 */
export class DisplacementControl {
  /** The displacements, and last the load factor. */
  readonly state: Float64Array;
  /** The largest load factor so far in the sense of the push, between the steps too. */
  strength = 0;
  private sense = 0;
  private readonly newton: Newton;
  private readonly still: Float64Array;
  /** The pattern's displacement for a unit of the control's, over the last step. */
  private gearing: number;

  /**
   * `elastic` is the displacement under the pattern with the initial stiffness. Where strength `canFall`, steps are cut
   * at each yield: a long one would miss the peak, and soften springs that in truth unload once the weakest has yielded.
   */
  constructor(
    structure: Structure,
    private readonly springs: SpringSet,
    private readonly pattern: Float64Array,
    private readonly control: number,
    elastic: Float64Array,
    private readonly tally: IterationTally,
    private readonly canFall: boolean,
  ) {
    const length = structure.size + 1;
    this.state = new Float64Array(length);
    this.still = new Float64Array(length);
    this.gearing = dot(pattern, elastic) / elastic[control];
    this.newton = new Newton(springs, {
      solver: borderedSolver(structure, springs, pattern, control),
      length,
      gains: staticGains(springs),
    });
    setStaticBase(this.newton, springs);
  }

  pushTo(target: number, depth = 0): void {
    const reached = this.aimAt(target);
    this.tally.add(0, reached !== null);
    if (reached && !(this.canFall && depth < YIELD_CUTS && this.startsToYield())) {
      const factor = reached[reached.length - 1];
      this.sense ||= Math.sign(factor);
      this.strength = Math.max(this.strength, this.sense * factor);
      this.state.set(reached);
      this.springs.moveTo(reached, this.still, target);
      return;
    }
    if (depth === MOST_CUTS) throw new NotConverged(this.newton.worst);
    this.pushTo((this.state[this.control] + target) / 2, depth + 1);
    this.pushTo(target, depth + 1);
  }

  /** Whether the last trial takes away most of the stiffness of any spring. */
  private startsToYield(): boolean {
    const { laws, tangent, initial, isDamper } = this.springs;
    return laws.some((law, i) => !isDamper[i] && tangent[i] > initial[i] / 2 && law.tangent < initial[i] / 2);
  }

  /** The secant method, kept inside a bracket once it has one. */
  private aimAt(target: number): Float64Array | null {
    const { state, control, newton } = this;
    const [start, distance] = [dot(this.pattern, state), target - state[control]];
    let [short, long] = [0, Infinity];
    let [last, lastShare] = [0, 0];
    let gearing = this.gearing;
    const sense = Math.sign(gearing);
    for (let aim = 0; aim < MOST_AIMS; aim++) {
      const x = new Float64Array(state.length);
      x[state.length - 1] = start + gearing * distance;
      const hasConverged = newton.solve(x);
      this.tally.add(newton.iterations, true);
      if (!hasConverged) return null;
      const share = (x[control] - state[control]) / distance;
      if (Math.abs((share - 1) * distance) <= TOLERANCE * Math.abs(target)) {
        this.gearing = gearing;
        return x;
      }
      const size = Math.abs(gearing);
      if (share < 1) short = size;
      else long = size;
      const secant = size + ((1 - share) * (size - last)) / (share - lastShare);
      [last, lastShare] = [size, share];
      gearing =
        sense * (secant > short && secant < Math.min(long, 4 * size) ? secant : Math.min((short + long) / 2, 4 * size));
    }
    return null;
  }
}
