// The continuous peaks of linear oscillators under one record, two at a time, for signals/oscillator-peaks.ts.
//
// Most of a record cannot hold a peak, so the search narrows three times:
// 1. Leap from block to block. The state at a block's end is linear in its loads, which costs two products a sample.
//    Stop where the rest of the record is too weak to matter.
// 2. Step through only those blocks where a bound on the energy allows a larger peak.
// 3. Look between the samples of only those steps where a bound on the curvature allows one.
import { MARGIN, searchStep } from './oscillators/between-samples';
import { mayPassByImpulse, mayPassByKinks, passesAPeak, restMayPass } from './oscillators/bounds';
import { least, minus, mix, plus, plusProduct, raised, times } from './oscillators/lanes';
import { BLOCK, OSCILLATOR_BYTES, Oscillator, SUSPECT_BYTES, Suspect, stepOf } from './oscillators/layout';
import { tune, vibrateFreely } from './oscillators/oscillator';
import { c, gain, k, kinkGain, peakS, peakU, peakV, perOmega, setPeaks, takePair } from './oscillators/pair';
import { stepA, stepAPrime, stepB, stepBPrime, stepC, stepCPrime, stepD, stepDPrime } from './oscillators/pair';
import {
  BLOCK_LOAD_BYTES,
  STRETCH,
  TILE,
  blockAt,
  loads,
  prepare,
  recordBytes,
  setState,
  stepsIn,
  strongestBlock,
  suspects,
  wholeBlocks,
} from './oscillators/record';

/** Where the share of each of a block's loads in u and in v at its end is kept. */
let weights: usize = 0;
const WEIGHTS_BYTES = (BLOCK + 1) * 32;

let suspectsEnd: usize = 0;

/** Gives each block the state that the block before it would leave, had it started at rest. */
function weighLoads(from: i32, to: i32): void {
  for (let index = from; index < to; index += TILE) {
    let at = loads + index * BLOCK_LOAD_BYTES;
    let u0 = f64x2.splat(0);
    let u1 = u0;
    let u2 = u0;
    let u3 = u0;
    let v0 = u0;
    let v1 = u0;
    let v2 = u0;
    let v3 = u0;
    for (let weight = weights, last = weights + BLOCK * 32; weight <= last; weight += 32, at += 8) {
      const ofU = v128.load(weight);
      const ofV = v128.load(weight, 16);
      let p = v128.load64_splat(at);
      u0 = plusProduct(u0, ofU, p);
      v0 = plusProduct(v0, ofV, p);
      p = v128.load64_splat(at, BLOCK_LOAD_BYTES);
      u1 = plusProduct(u1, ofU, p);
      v1 = plusProduct(v1, ofV, p);
      p = v128.load64_splat(at, 2 * BLOCK_LOAD_BYTES);
      u2 = plusProduct(u2, ofU, p);
      v2 = plusProduct(v2, ofV, p);
      p = v128.load64_splat(at, 3 * BLOCK_LOAD_BYTES);
      u3 = plusProduct(u3, ofU, p);
      v3 = plusProduct(v3, ofV, p);
    }
    setState(index + 1, u0, v0);
    setState(index + 2, u1, v1);
    setState(index + 3, u2, v2);
    setState(index + 4, u3, v3);
  }
}

/**
 * Finds the state at the start of each block, and the peaks among those states. Returns the block from which on the
 * record can raise no peak.
 */
function leap(): i32 {
  // Free motion over ever more steps, from unit displacement (uu, vu) and from unit velocity (uv, vv).
  let uu = f64x2.splat(1);
  let vu = f64x2.splat(0);
  let uv = vu;
  let vv = uu;
  let weight = weights + BLOCK * 32;
  v128.store(weight, vu);
  v128.store(weight, vu, 16);
  for (; weight > weights; weight -= 32) {
    v128.store(weight, plus(v128.load(weight), mix(uu, stepD, uv, stepDPrime)));
    v128.store(weight, plus(v128.load(weight, 16), mix(vu, stepD, vv, stepDPrime)), 16);
    v128.store(weight - 32, mix(uu, stepC, uv, stepCPrime));
    v128.store(weight - 16, mix(vu, stepC, vv, stepCPrime));
    const nextUU = mix(stepA, uu, stepB, vu);
    const nextUV = mix(stepA, uv, stepB, vv);
    vu = mix(stepAPrime, uu, stepBPrime, vu);
    vv = mix(stepAPrime, uv, stepBPrime, vv);
    uu = nextUU;
    uv = nextUV;
  }

  // Below critical damping, k·x² + c·x·ẋ + ẋ² shrinks by the determinant in each block, and is within 1 ± ζ of the
  // energy's square. So the loads of all the blocks to come add at most this many times the energy of the worst.
  const one = f64x2.splat(1);
  const ratio = least(times(times(c, perOmega), f64x2.splat(0.5)), one);
  const decay = f64x2.sqrt(least(f64x2.abs(minus(times(uu, vv), times(uv, vu))), one));
  const spread = f64x2.sqrt(f64x2.div(plus(one, ratio), minus(one, ratio)));
  const buildUp = least(times(spread, plus(one, f64x2.div(one, minus(one, decay)))), f64x2.splat(wholeBlocks + 1));

  let u = f64x2.splat(0);
  let v = u;
  let mostU = u;
  let mostV = u;
  let mostS = u;
  setState(0, u, v);
  setPeaks(u, u, u);
  for (let index = 0; index < wholeBlocks;) {
    const end = min(index + STRETCH, wholeBlocks);
    weighLoads(index, end);
    while (index < end) {
      const block = blockAt(++index);
      const nextU = plus(block.u, mix(uu, u, uv, v));
      v = plus(block.v, mix(vu, u, vv, v));
      u = nextU;
      block.u = u;
      block.v = v;
      mostU = raised(mostU, u);
      mostV = raised(mostV, v);
      mostS = raised(mostS, mix(k, u, c, v));
    }
    setPeaks(mostU, mostV, mostS);
    if (index > strongestBlock && index < wholeBlocks && !restMayPass(index, buildUp)) return index;
  }
  return wholeBlocks + 1;
}

/** Takes the peaks at a block's samples, and notes it as a suspect if a larger one could lie between them. */
function stepThrough(index: i32): void {
  let u = blockAt(index).u;
  let v = blockAt(index).v;
  let s = mix(k, u, c, v);
  let mostU = f64x2.abs(u);
  let mostV = f64x2.abs(v);
  let mostS = f64x2.abs(s);
  let mostSquare = f64x2.splat(0);
  let at = loads + index * BLOCK_LOAD_BYTES;
  for (const end = at + stepsIn(index) * 8; at < end; at += 8) {
    const p0 = v128.load64_splat(at);
    const p1 = v128.load64_splat(at, 8);
    const acceleration = minus(p0, s);
    const jerk = minus(minus(p1, p0), mix(k, v, c, acceleration));
    mostSquare = f64x2.pmax(mostSquare, mix(times(k, acceleration), acceleration, jerk, jerk));
    const nextU = plus(mix(stepC, p0, stepD, p1), mix(stepA, u, stepB, v));
    v = plus(mix(stepCPrime, p0, stepDPrime, p1), mix(stepAPrime, u, stepBPrime, v));
    u = nextU;
    s = mix(k, u, c, v);
    mostU = raised(mostU, u);
    mostV = raised(mostV, v);
    mostS = raised(mostS, s);
  }
  if (index === wholeBlocks) setState(index + 1, u, v);
  setPeaks(f64x2.pmax(peakU, mostU), f64x2.pmax(peakV, mostV), f64x2.pmax(peakS, mostS));

  // A curve rises above its chord by an eighth of its curvature at most. ü moves freely, so its energy bounds that.
  const jerk = f64x2.sqrt(mostSquare);

  const acceleration = least(times(jerk, perOmega), plus(plus(blockAt(index).load, mostS), jerk));
  const eighth = f64x2.splat(1.0 / 8);
  const suspect = changetype<Suspect>(suspectsEnd);
  suspect.block = index;
  suspect.u = mostU;
  suspect.v = mostV;
  suspect.s = mostS;
  suspect.riseU = times(eighth, acceleration);
  suspect.riseV = times(eighth, jerk);
  suspect.riseS = times(eighth, least(times(gain, jerk), mix(k, acceleration, c, jerk)));
  if (passesAPeak(plus(mostU, suspect.riseU), plus(mostV, suspect.riseV), plus(mostS, suspect.riseS))) {
    suspectsEnd += SUSPECT_BYTES;
  }
}

function laneOf(vector: v128, lane: i32): f64 {
  return lane ? f64x2.extract_lane(vector, 1) : f64x2.extract_lane(vector, 0);
}

function searchSuspect(o: Oscillator, lane: i32, suspect: Suspect): void {
  const lowU = o.peakU * MARGIN - laneOf(suspect.riseU, lane);
  const lowV = o.peakV * MARGIN - laneOf(suspect.riseV, lane);
  const lowS = o.peakS * MARGIN - laneOf(suspect.riseS, lane);
  if (laneOf(suspect.u, lane) <= lowU && laneOf(suspect.v, lane) <= lowV && laneOf(suspect.s, lane) <= lowS) return;

  const step = stepOf(o, 0);
  let u0 = laneOf(blockAt(suspect.block).u, lane);
  let v0 = laneOf(blockAt(suspect.block).v, lane);
  let wasNear = abs(u0) > lowU || abs(v0) > lowV || abs(o.k * u0 + o.c * v0) > lowS;
  let at = loads + suspect.block * BLOCK_LOAD_BYTES;
  for (const end = at + stepsIn(suspect.block) * 8; at < end; at += 8) {
    const p0 = load<f64>(at);
    const p1 = load<f64>(at, 8);
    const u1 = step.c * p0 + step.d * p1 + (step.a * u0 + step.b * v0);
    const v1 = step.cPrime * p0 + step.dPrime * p1 + (step.aPrime * u0 + step.bPrime * v0);
    const isNear = abs(u1) > lowU || abs(v1) > lowV || abs(o.k * u1 + o.c * v1) > lowS;
    if (wasNear || isNear) searchStep(o, u0, v0, u1, v1, p0, p1);
    wasNear = isNear;
    u0 = u1;
    v0 = v1;
  }
}

function finish(o: Oscillator, lane: i32): void {
  o.peakU = laneOf(peakU, lane);
  o.peakV = laneOf(peakV, lane);
  o.peakS = laneOf(peakS, lane);
  const last = blockAt(wholeBlocks + 1);
  vibrateFreely(o, laneOf(last.u, lane), laneOf(last.v, lane));
  for (let at = suspects; at < suspectsEnd; at += SUSPECT_BYTES) searchSuspect(o, lane, changetype<Suspect>(at));
}

/** Fills in the peaks of two oscillators. It is quickest when their periods are close. */
function sweep(first: Oscillator, second: Oscillator): void {
  takePair(first, second);
  const end = leap();
  // A search that ends early leaves no free vibration to consider.
  setState(wholeBlocks + 1, f64x2.splat(0), f64x2.splat(0));
  suspectsEnd = suspects;
  // Either bound alone is safe. These only spare the one that would rule nothing out.
  const isStiff = min(first.k, second.k) > 0.25;
  const isSoft = max(first.k, second.k) < 0.01;
  // From the strongest block on, since the peaks there rule out most others.
  for (let count = 0, index = strongestBlock; count < end; count++, index = index + 1 < end ? index + 1 : 0) {
    const block = blockAt(index);
    // The compiler cannot inline a call that reads a field in its arguments.
    const impulse = block.impulse;
    const gained = times(block.kinks, kinkGain);
    if (index < wholeBlocks) {
      if (!isStiff && !inline.always(mayPassByImpulse(block, impulse, BLOCK))) continue;
      if (!isSoft && !inline.always(mayPassByKinks(index, block, gained))) continue;
    }
    stepThrough(index);
  }
  finish(first, 0);
  finish(second, 1);
}

function storePeaks(o: Oscillator, address: usize, rowBytes: usize): void {
  store<f64>(address, o.peakU);
  store<f64>(address + rowBytes, o.peakV);
  store<f64>(address + 2 * rowBytes, o.peakS);
}

/** The room that one task needs. */
export function bytesFor(steps: i32): usize {
  return 2 * OSCILLATOR_BYTES + WEIGHTS_BYTES + recordBytes(steps);
}

/** Writes three rows of `count` peaks, of u, v and s, for each ratio. The tasks take the pairs of oscillators in turn. */
export function findPeaks(
  task: i32,
  tasks: i32,
  room: usize,
  record: usize,
  steps: i32,
  omegas: usize,
  count: i32,
  ratios: usize,
  ratioCount: i32,
  peaks: usize,
): void {
  room += task * bytesFor(steps);
  const first = changetype<Oscillator>(room);
  const second = changetype<Oscillator>(room + OSCILLATOR_BYTES);
  weights = room + 2 * OSCILLATOR_BYTES;
  memory.copy(weights + WEIGHTS_BYTES, record, 8 * (steps + 1));
  prepare(weights + WEIGHTS_BYTES, steps);
  for (let r = 0; r < ratioCount; r++, peaks += 24 * count) {
    for (let i = 2 * task; i < count; i += 2 * tasks) {
      const j = min(i + 1, count - 1);
      tune(first, load<f64>(omegas + 8 * i), load<f64>(ratios + 8 * r));
      tune(second, load<f64>(omegas + 8 * j), load<f64>(ratios + 8 * r));
      sweep(first, second);
      storePeaks(first, peaks + 8 * i, 8 * count);
      storePeaks(second, peaks + 8 * j, 8 * count);
    }
  }
}
