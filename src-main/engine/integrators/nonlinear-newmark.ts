import { Viscous } from '../laws/viscous';
import { adjustableSolver } from '../linalg/adjustable';
import { MOST_CUTS, NotConverged, type IterationTally } from '../nonlinear/convergence';
import { Newton } from '../nonlinear/newton';
import type { SpringSet } from '../nonlinear/spring-set';
import type { System } from '../system/system';
import { NewmarkStep } from './newmark';
import type { Load, Motion, NewmarkScheme, Stepper } from './stepper';

export interface Iteration {
  springs: SpringSet;
  tally: IterationTally;
  isModified: boolean;
}

/** One size of step, with its own tangent. */
interface Level {
  step: NewmarkStep;
  newton: Newton;
  /** The load halfway through, for when the step has to be cut. */
  halfway: Load;
}

/** A damper that sticks creeps at a millionth of the velocity that its force would give its nodes in one step. */
const STICKING = 1e6;

function limitDampers({ laws, vectors }: SpringSet, diagonal: Float64Array, gain: number): void {
  laws.forEach((law, i) => {
    const impedance = Math.max(0, ...vectors[i].indices.map((equation) => diagonal[equation])) / gain;
    if (law instanceof Viscous) law.steepest = STICKING * impedance;
  });
}

/** Steps a system with springs by Newton's method. A step that does not converge is done as two halves, and so on. */
export class NonlinearNewmark implements Stepper {
  private readonly levels: Level[] = [];
  private readonly next: Float64Array;
  private time = 0;

  constructor(
    private readonly scheme: NewmarkScheme,
    private readonly system: System,
    private readonly dt: number,
    private readonly iteration: Iteration,
  ) {
    this.next = new Float64Array(system.size);
  }

  advance(motion: Motion, from: Load, to: Load): void {
    this.advanceAt(0, motion, from, to);
    this.iteration.tally.endStep();
  }

  private advanceAt(depth: number, motion: Motion, from: Load, to: Load): void {
    const { springs, tally } = this.iteration;
    const { step, newton, halfway } = (this.levels[depth] ??= this.newLevel(this.dt / 2 ** depth));
    const { next } = this;
    step.predict(motion, from, to, next);
    for (let i = 0; i < springs.count; i++) {
      newton.base[i] = springs.isDamper[i]
        ? springs.along(i, step.vBetween)
        : springs.originDeformation[i] + springs.along(i, step.uBetween);
    }
    const hasConverged = newton.solve(next);
    tally.add(newton.iterations, hasConverged);
    if (hasConverged) {
      step.correct(motion, next);
      this.time += step.dt;
      this.commit(newton, motion);
      return;
    }
    if (depth === MOST_CUTS) throw new NotConverged(newton.worst);
    for (let i = 0; i < next.length; i++) halfway.force[i] = (from.force[i] + to.force[i]) / 2;
    this.advanceAt(depth + 1, motion, from, halfway);
    this.advanceAt(depth + 1, motion, halfway, to);
  }

  private commit({ coordinate, balanced }: Newton, { u, v }: Motion): void {
    const { springs } = this.iteration;
    // The α methods balance the forces part of the way through the step, and the laws still have to reach its end.
    if (this.scheme.alphaF !== 0) return springs.moveTo(u, v, this.time);
    for (let i = 0; i < springs.count; i++) {
      if (springs.isDamper[i])
        springs.commit(i, coordinate[i], springs.originDeformation[i] + springs.along(i, u), balanced[i], this.time);
      else springs.commit(i, coordinate[i], coordinate[i], springs.laws[i].force, this.time);
    }
  }

  private newLevel(dt: number): Level {
    const { system } = this;
    const { springs, isModified } = this.iteration;
    const step = new NewmarkStep(this.scheme, system, dt);
    const [m, c, k] = step.weights;
    const matrix = system.combination(m, c, k);
    const gains = Float64Array.from(springs.isDamper, (isDamper) => (isDamper ? c : k));
    if (dt === this.dt) limitDampers(springs, matrix.diagonal(), c);
    // An explicit step leaves the springs out of its matrix, which can then stay diagonal.
    const vectors = springs.vectors.map((vector, i) => (gains[i] === 0 ? { indices: [], values: [] } : vector));
    const solver = adjustableSolver(matrix, vectors, (factorisation) => system.complete(factorisation, c));
    return {
      step,
      newton: new Newton(springs, { solver, length: system.size, gains, isModified }),
      halfway: { factors: new Float64Array(0), force: new Float64Array(system.size) },
    };
  }
}
