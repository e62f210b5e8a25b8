// The iteration of nonlinear/newton.ts, which explains it.

import { at } from '../common/lanes';
import {
  beta,
  columnEnds,
  correction,
  dt,
  excesses,
  inversePivots,
  leastSlope,
  lower,
  lowerOffsets,
  mostIterations,
  pivotOffsets,
  rounding,
  size,
  springs,
  springsEnd,
  tolerance,
  uBetween,
  unknown,
  weights,
} from './layout';
import { Spring } from './spring';

/** The host brings the factor up to date with `weights`. */
declare function reweigh(): void;
/** The host searches, by way of `unbalancedWork`. */
declare function lineSearch(first: f64, last: f64): f64;

const SPRING = offsetof<Spring>();
let isFactorStale = false;

function solve(x: usize): void {
  const offsets = lowerOffsets;
  const values = lower;
  const pivots = pivotOffsets;
  const ends = columnEnds;
  const inverses = inversePivots;
  const end = (size as usize) * 4;
  let k: usize = 0;
  for (let j: usize = 0; j < end; j += 4) {
    const value = load<f64>(x + load<u32>(pivots + j));
    for (const last = load<u32>(ends + j, 4); k < last; k += 4) {
      const row = x + load<u32>(offsets + k);
      store<f64>(row, load<f64>(row) - load<f64>(values + 2 * k) * value);
    }
  }
  for (let j = end; j > 0;) {
    j -= 4;
    const own = x + load<u32>(pivots + j);
    let value = load<f64>(own) * load<f64>(inverses + 2 * j);
    for (const first = load<u32>(ends + j); k > first;) {
      k -= 4;
      value -= load<f64>(values + 2 * k) * load<f64>(x + load<u32>(offsets + k));
    }
    store<f64>(own, value);
  }
}

function solveWithTangents(x: usize): void {
  if (isFactorStale) reweigh();
  isFactorStale = false;
  solve(x);
}

function takeTangent(spring: Spring): void {
  const least = leastSlope * spring.initial;
  spring.factored = spring.tangent;
  spring.slope = abs(spring.tangent) < least ? least : spring.tangent;
  const index = (changetype<usize>(spring) - springs) / SPRING;
  store<f64>(at(weights, index as i32), beta * dt * dt * (spring.slope - spring.initial));
  isFactorStale = true;
}

/** Commits every spring, and adds its force along its tangent to what the next step must balance. */
export function commitAndPredict(time: f64): void {
  const x = unknown;
  const between = uBetween;
  for (let s = springs, end = springsEnd, excess = excesses; s < end; s += SPRING, excess += 8) {
    const spring = changetype<Spring>(s);
    store<f64>(excess, spring.commit(time));
    if (spring.tangent !== spring.factored) takeTangent(spring);
    const base = spring.originDeformation + spring.along(between);
    const balanced = spring.force + spring.slope * (base - spring.deformation);
    spring.base = base;
    spring.balanced = balanced;
    spring.push(spring.initial * base + spring.originExcess - balanced, x);
  }
}

function isBalanced(length: f64): bool {
  const gain = beta * dt * dt;
  for (let s = springs; s < springsEnd; s += SPRING) {
    const spring = changetype<Spring>(s);
    const unbalanced = abs(spring.balanced + length * spring.change - spring.trialForce);
    if (unbalanced <= tolerance * spring.peakForce || unbalanced <= tolerance * abs(spring.trialForce)) continue;
    const coordinate = spring.coordinate + length * gain * spring.stretch;
    const known = max(spring.peakDeformation, spring.limits < Infinity ? spring.limits : 0);
    const reach = max(max(abs(coordinate), abs(spring.base)), max(known, gain * spring.largestOf(unknown)));
    if (!(unbalanced <= rounding * max(spring.initial, spring.tangent) * reach)) return false;
  }
  return true;
}

function findStep(): f64 {
  const gain = beta * dt * dt;
  const step = correction;
  for (let i = 0; i < size; i++) store<f64>(at(step, i), 0);
  for (let s = springs; s < springsEnd; s += SPRING) {
    const spring = changetype<Spring>(s);
    if (spring.tangent !== spring.factored) takeTangent(spring);
    spring.push(spring.balanced - spring.trialForce, step);
  }
  solveWithTangents(step);
  let work = 0.0;
  for (let s = springs; s < springsEnd; s += SPRING) {
    const spring = changetype<Spring>(s);
    const unbalanced = spring.balanced - spring.trialForce;
    spring.stretch = spring.along(step);
    spring.change = spring.slope * gain * spring.stretch - unbalanced;
    work += spring.stretch * unbalanced;
  }
  return work;
}

export function unbalancedWork(length: f64): f64 {
  const reach = length * (beta * dt * dt);
  let work = 0.0;
  for (let s = springs; s < springsEnd; s += SPRING) {
    const spring = changetype<Spring>(s);
    spring.trial(spring.coordinate + reach * spring.stretch);
    work += spring.stretch * (spring.balanced + length * spring.change - spring.trialForce);
  }
  return work;
}

function iterate(): i32 {
  let iterations = 1;
  for (; !isBalanced(0); iterations++) {
    if (iterations === mostIterations) return 0;
    const descent = findStep();
    if (!isFinite(descent)) return 0;
    const remaining = unbalancedWork(1);
    const length = descent > 0 && !isBalanced(1) ? lineSearch(descent, remaining) : 1;
    for (let i = 0; i < size; i++)
      store<f64>(at(unknown, i), load<f64>(at(unknown, i)) + length * load<f64>(at(correction, i)));
    for (let s = springs; s < springsEnd; s += SPRING) {
      const spring = changetype<Spring>(s);
      spring.balanced += length * spring.change;
      spring.coordinate += length * (beta * dt * dt) * spring.stretch;
    }
  }
  return iterations;
}

/** Turns the force in `unknown` into the new acceleration. Returns the iterations, or 0 if they do not converge. */
export function findAcceleration(): i32 {
  const x = unknown;
  const gain = beta * dt * dt;
  const allowed = tolerance;
  let isDoubtful = false;
  solveWithTangents(x);
  for (let s = springs, end = springsEnd; s < end; s += SPRING) {
    const spring = changetype<Spring>(s);
    const travel = gain * spring.along(x);
    const coordinate = spring.base + travel;
    const balanced = spring.balanced + spring.slope * travel;
    spring.coordinate = coordinate;
    spring.balanced = balanced;
    spring.trial(coordinate);
    if (!(abs(balanced - spring.trialForce) <= allowed * spring.peakForce)) isDoubtful = true;
  }
  return isDoubtful ? iterate() : 1;
}
