// Newmark's method on bilinear springs, with all that is kept of each step, for analyses/history/fused/.

import { at, plusProduct } from './common/lanes';
import { Combination } from './march/combination';
import {
  beta,
  byStiffness,
  dampingCoupling,
  Dof,
  dofs,
  dt,
  elasticPairs,
  factors,
  gamma,
  lastStep,
  noticeStride,
  Pattern,
  patterns,
  patternsEnd,
  size,
  state,
  stride,
  Totals,
  totalsAt,
  uBetween,
  unknown,
  viscousPairs,
} from './march/layout';
import { commitAndPredict, findAcceleration } from './march/newton';
import { noticeMotion, record, sampleEnergies } from './march/observe';

export * from './march/layout';
export { unbalancedWork } from './march/newton';

const DOF = offsetof<Dof>();
const GOING = 0;
const PASSED_LIMIT = 1;
const STUCK = 2;

function valueAt(pattern: Pattern, time: f64): f64 {
  const values = pattern.values as usize;
  const position = time / pattern.dt;
  if (position >= pattern.last) return position <= pattern.reach ? load<f64>(at(values, pattern.last as i32)) : 0;
  const before = floor(position);
  const sample = at(values, before as i32);
  return load<f64>(sample) + (position - before) * (load<f64>(sample, 8) - load<f64>(sample));
}

/** The load that was next becomes the present one. `nextForce` must have been cleared. */
function loadAhead(time: f64): void {
  const end = dofs + size * DOF;
  for (let p = patterns, present = factors; p < patternsEnd; p += offsetof<Pattern>(), present += 8) {
    const pattern = changetype<Pattern>(p);
    const factor = valueAt(pattern, time);
    store<f64>(present, pattern.nextFactor);
    pattern.nextFactor = factor;
    for (let d = dofs, shape = pattern.shape as usize; d < end; d += DOF, shape += 8)
      changetype<Dof>(d).nextForce += factor * load<f64>(shape);
  }
}

/** Ends a step of length `h`, which is 0 at the start, with the acceleration in `unknown`, and looks ahead to the next. */
function move(h: f64): void {
  const bytes = (size as usize) * 8;
  const u = state;
  const v = u + bytes;
  const a = v + bytes;
  // Globals would be read again after each store.
  const next = unknown;
  const between = uBetween;
  const elastic = elasticPairs;
  const viscous = viscousPairs;
  const ahead = dt;
  const uByNew = beta;
  const vByNew = gamma;
  const uByOld = 0.5 - beta;
  const vByOld = 1 - gamma;
  const uFromOld = uByOld * dt * dt;
  const vFromOld = vByOld * dt;
  const lag = byStiffness;
  for (let i: usize = 0, d = dofs; i < bytes; i += 8, d += DOF) {
    const dof = changetype<Dof>(d);
    const oldU = load<f64>(u + i);
    const oldV = load<f64>(v + i);
    const oldA = load<f64>(a + i);
    const newA = load<f64>(next + i);
    const newU = oldU + h * (oldV + h * (uByOld * oldA + uByNew * newA));
    const newV = oldV + h * (vByOld * oldA + vByNew * newA);
    const uAhead = newU + (ahead * newV + uFromOld * newA);
    const vAhead = newV + vFromOld * newA;
    store<f64>(u + i, newU);
    store<f64>(v + i, newV);
    store<f64>(a + i, newA);
    store<f64>(between + i, uAhead);
    v128.store(elastic + 2 * i, f64x2.replace_lane(f64x2.splat(newU), 1, uAhead + lag * vAhead));
    v128.store(viscous + 2 * i, f64x2.replace_lane(f64x2.splat(newV), 1, vAhead));
    dof.travel = newU - oldU;
    dof.velocities = newV + oldV;
    dof.forces = dof.force + dof.nextForce;
    dof.force = dof.nextForce;
    dof.nextForce = 0;
  }
}

/** Adds the step's work to the totals, and leaves in `unknown` what the matrices leave unbalanced in the next. */
function resist(): void {
  const totals = changetype<Totals>(totalsAt);
  const elasticIn = elasticPairs;
  const viscousIn = viscousPairs;
  let input = 0.0;
  let dissipated = 0.0;
  const coupling = dampingCoupling;
  const next = unknown;
  const lag = byStiffness;
  for (let i: usize = 0, end = (size as usize) * 8, d = dofs; i < end; i += 8, d += DOF) {
    const dof = changetype<Dof>(d);
    const elastic = plusProduct(dof.alongPairs(elasticIn), f64x2.splat(dof.stiffness), v128.load(elasticIn + 2 * i));
    let viscous = f64x2.mul(f64x2.splat(dof.damping), v128.load(viscousIn + 2 * i));
    if (coupling) viscous = f64x2.add(viscous, changetype<Combination>(coupling + 4 * i).alongPairs(viscousIn));
    const restoring = f64x2.extract_lane(elastic, 0);
    const drag = f64x2.extract_lane(viscous, 0);
    input += dof.travel * dof.forces;
    dissipated += dof.travel * (drag + dof.drag) + lag * (restoring - dof.restoring) * dof.velocities;
    dof.restoring = restoring;
    dof.drag = drag;
    store<f64>(next + i, dof.nextForce - f64x2.extract_lane(f64x2.add(elastic, viscous), 1));
  }
  totals.input += input * 0.5;
  totals.dissipated += dissipated * 0.5;
}

/** Takes the steps from `first` to `last`. Step 0 only observes the starting state, whose acceleration is in `unknown`. */
export function advance(first: i32, last: i32): i32 {
  const totals = changetype<Totals>(totalsAt);
  if (first === 0) loadAhead(0);
  for (let step = first; step <= last; step++) {
    if (step > 0) {
      const iterations = findAcceleration() as f64;
      if (iterations === 0) return STUCK;
      totals.iterations += iterations;
      if (iterations > totals.mostIterations) totals.mostIterations = iterations;
      if (iterations > totals.recentIterations) totals.recentIterations = iterations;
      totals.time += dt;
    }
    totals.step = step;
    move(step > 0 ? dt : 0);
    loadAhead((step + 1) * dt);
    resist();
    if (step === 0) totals.dissipated = 0;
    commitAndPredict(totals.time);
    const hasPassed = record(step, step - first);
    if (step % stride === 0 || step === lastStep || hasPassed) {
      sampleEnergies(step);
      if (step % noticeStride === 0) noticeMotion();
    }
    if (hasPassed) return PASSED_LIMIT;
  }
  return GOING;
}
