// What a `Recorder` and an `EnergyMeter` keep of each step.

import { at } from '../common/lanes';
import { Combination } from './combination';
import {
  chunk,
  Dof,
  dofs,
  dt,
  histories,
  massCoupling,
  Row,
  rows,
  rowsEnd,
  Sample,
  size,
  springs,
  springsEnd,
  state,
  tailAfter,
  Totals,
  totalsAt,
  withHistory,
} from './layout';
import { Spring } from './spring';

const ROW = offsetof<Row>();

/** `slot` is the step's place in the chunk. Returns whether a row has passed its limit. */
export function record(step: i32, slot: i32): bool {
  const x = state;
  let hasPassed = false;
  for (let r = rows, end = rowsEnd; r < end; r += ROW) {
    const row = changetype<Row>(r);
    const value = row.along(x);
    row.values = value;
    if (value >= row.lowest && value <= row.highest) continue;
    if (value < row.lowest) row.lowest = value;
    if (value > row.highest) row.highest = value;
    if (abs(value) > row.peaks) {
      row.peaks = abs(value);
      row.peakSteps = step;
      if (abs(value) > row.limit) hasPassed = true;
    }
  }
  for (let k = 0; k < withHistory; k++)
    store<f64>(at(histories, k * chunk + slot), changetype<Row>(rows + k * ROW).values);
  if (step > tailAfter)
    for (let r = rows; r < rowsEnd; r += ROW) changetype<Row>(r).tailSums += changetype<Row>(r).values;
  return hasPassed;
}

export function sampleEnergies(step: i32): void {
  const totals = changetype<Totals>(totalsAt);
  const u = state;
  const v = at(u, size);
  let kinetic = 0.0;
  let strain = 0.0;
  for (let i = 0; i < size; i++) {
    const dof = changetype<Dof>(dofs + i * offsetof<Dof>());
    let momentum = dof.mass * load<f64>(at(v, i));
    if (massCoupling) momentum += changetype<Combination>(massCoupling + i * offsetof<Combination>()).along(v);
    kinetic += load<f64>(at(v, i)) * momentum;
    strain += load<f64>(at(u, i)) * dof.restoring;
  }
  let added = 0.0;
  let hysteretic = 0.0;
  for (let s = springs; s < springsEnd; s += offsetof<Spring>()) {
    const spring = changetype<Spring>(s);
    const travel = spring.deformation - spring.originDeformation;
    const stored = (spring.force * spring.force) / (2 * spring.initial) - spring.originStored;
    added += stored - spring.originForce * travel - spring.initial * (travel * travel) * 0.5;
    if (!isNaN(spring.yieldsAt)) hysteretic += spring.work - stored;
  }
  const sample = changetype<Sample>(totals.nextSample as usize);
  sample.time = step * dt;
  sample.work = totals.input;
  sample.kinetic = kinetic * 0.5;
  sample.damping = totals.dissipated;
  sample.strain = strain * 0.5 + added;
  sample.hysteretic = hysteretic;
  sample.dampers = 0;
  sample.iterations = totals.recentIterations;
  totals.recentIterations = 0;
  totals.nextSample += offsetof<Sample>() as f64;
}

function largestOf(part: i32, largest: f64): f64 {
  for (let i = 0; i < size; i++) {
    const value = abs(load<f64>(at(state, part * size + i)));
    if (value > largest) largest = value;
  }
  return largest;
}

export function noticeMotion(): void {
  const totals = changetype<Totals>(totalsAt);
  totals.largestU = largestOf(0, totals.largestU);
  totals.largestV = largestOf(1, totals.largestV);
  totals.largestA = largestOf(2, totals.largestA);
}
