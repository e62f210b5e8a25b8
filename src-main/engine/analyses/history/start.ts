import type { Motion } from '../../integrators/stepper';
import { addScaled } from '../../linalg/vectors';
import type { SpringSet } from '../../nonlinear/spring-set';
import { MasslessDofs, partialSolver } from '../../system/massless';
import type { System } from '../../system/system';
import type { HistoryProblem } from './problem';

/** The motion at t = 0 that is in equilibrium with `force`, from the displacement and velocity of the dofs with mass. */
function startingMotion(system: System, u0: Float64Array, v0: Float64Array, force: Float64Array): Motion {
  const [u, v] = [u0.slice(), v0.slice()];
  const unbalanced = (): Float64Array => {
    const rest = force.slice();
    system.subtractResistance(rest, u, v);
    return rest;
  };

  const massless = new MasslessDofs(system.mass, system.stiffness);
  if (massless.count > 0) {
    massless.follow(u);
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

/** Springs are taken straight to their initial deformation, and their forces count in that equilibrium. */
export function setStartingMotion(
  motion: Motion,
  { system, u0, v0 }: HistoryProblem,
  force: Float64Array,
  springs?: SpringSet,
): void {
  let start = startingMotion(system, u0, v0, force);
  if (springs) {
    springs.moveTo(start.u, start.v, 0);
    const rest = force.slice();
    springs.excess.forEach((excess, i) => springs.push(i, -excess, rest));
    start = { ...start, a: startingMotion(system, u0, v0, rest).a };
  }
  motion.u.set(start.u);
  motion.v.set(start.v);
  motion.a.set(start.a);
}
