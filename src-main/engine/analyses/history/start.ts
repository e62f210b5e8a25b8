import type { Motion } from '../../integrators/stepper';
import { MatrixBuilder } from '../../linalg/builder';
import { combine } from '../../linalg/combine';
import { addScaled, isZero } from '../../linalg/vectors';
import { applyGradually } from '../../nonlinear/load-control';
import type { SpringSet } from '../../nonlinear/spring-set';
import { MasslessDofs, partialSolver } from '../../system/massless';
import type { System } from '../../system/system';
import type { HistoryProblem } from './problem';

/** How much stiffer than the structure the springs are that hold its masses where they start. */
const HOLDING = 1e12;

/**
 * The motion at t = 0 that is in equilibrium with `force`, from the displacement and velocity of the dofs with mass.
 * If `u0` `isSettled`, it places the other dofs too.
 */
function startingMotion(
  system: System,
  u0: Float64Array,
  v0: Float64Array,
  force: Float64Array,
  isSettled = false,
): Motion {
  const [u, v] = [u0.slice(), v0.slice()];
  const unbalanced = (): Float64Array => {
    const rest = force.slice();
    system.subtractResistance(rest, u, v);
    return rest;
  };

  const massless = new MasslessDofs(system.mass, system.stiffness);
  if (massless.count > 0) {
    if (!isSettled) massless.follow(u);
    massless.follow(v);
    // A force that is already on moves a massless dof at once or, where a dashpot holds it, sets it going.
    const damping = system.combination(0, 1, 0);
    const dashpots = damping.diagonal();
    const isHeld = (equation: number): boolean => massless.has(equation) && dashpots[equation] !== 0;
    const isFree = (equation: number): boolean => massless.has(equation) && dashpots[equation] === 0;
    addScaled(u, 1, partialSolver(() => system.stiffness, isFree)(unbalanced()));
    addScaled(v, 1, partialSolver(() => damping, isHeld)(unbalanced()));
  }

  const hasMass = (equation: number): boolean => !massless.has(equation);
  const a = partialSolver(() => system.mass, hasMass)(unbalanced());
  massless.follow(a);
  return { u, v, a };
}

/** Takes the masses to their places in `elastic`, while the dofs without mass keep their balance as springs yield. */
function settle({ size, mass, stiffness }: System, springs: SpringSet, elastic: Float64Array): Float64Array {
  const [masses, diagonal] = [mass.diagonal(), stiffness.diagonal()];
  if (isZero(elastic) || !masses.includes(0)) return elastic;
  const holders = new MatrixBuilder(size);
  const stiffest = diagonal.reduce((most, value) => Math.max(most, value), 0);
  masses.forEach((value, i) => value !== 0 && holders.add(i, i, HOLDING * stiffest));
  const held = combine([1, stiffness], [1, holders.build()]);
  const u = applyGradually({ size, stiffness: held }, springs, held.times(elastic), 'the initial displacement');
  return u.map((value, i) => (masses[i] === 0 ? value : elastic[i]));
}

/** Springs are taken straight to their initial deformation, and their forces count in that equilibrium. */
export function setStartingMotion(
  motion: Motion,
  { system, u0, v0 }: HistoryProblem,
  force: Float64Array,
  springs?: SpringSet,
): void {
  let start = startingMotion(system, u0, v0, force);
  if (springs) {
    const u = springs.isDamper.includes(0) ? settle(system, springs, start.u) : start.u;
    springs.moveTo(u, start.v, 0);
    const rest = force.slice();
    springs.excess.forEach((excess, i) => springs.push(i, -excess, rest));
    start = { u, v: start.v, a: startingMotion(system, u, v0, rest, true).a };
  }
  motion.u.set(start.u);
  motion.v.set(start.v);
  motion.a.set(start.a);
}
