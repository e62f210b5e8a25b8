import { exactConstants, fastestRate } from '../integrators/exact-constants';
import oscillators from '../kernels/generated/oscillators';
import { Kernel } from '../kernels/kernel';

interface Functions {
  bytesFor(steps: number): number;
  prepare(address: number, steps: number): void;
  sweep(first: number, second: number): void;
}

/** The doubles of the kernel's `Oscillator` and `Step`, in assembly/oscillators/layout.ts. */
const K = 0;
const C = 1;
const HALVINGS = 2;
const PEAK_U = 3;
const PEAK_V = 4;
const PEAK_S = 5;
const FINAL_U = 6;
const FINAL_V = 7;
const FIELDS = 8;
const MOST_HALVINGS = 62;
const OSCILLATOR_DOUBLES = FIELDS * (MOST_HALVINGS + 2);

/** Of u, of u̇ and of the force k·u + c·u̇, for each oscillator. */
export interface Peaks {
  u: Float64Array;
  v: Float64Array;
  s: Float64Array;
}

/** The size of a free vibration, which starts at x with this rate, at its first turning point: no later one is larger. */
function firstTurn(k: number, c: number, x: number, rate: number): number {
  const decay = c / 2;
  const square = k - decay * decay;
  // Critical damping is the limit of either side.
  const root = Math.max(Math.sqrt(Math.abs(square)), 1e-8 * decay);
  const tangent = (root * rate) / (k * x + decay * rate);
  const angle = square > 0 ? (Math.atan(tangent) + Math.PI) % Math.PI : Math.atanh(tangent);
  if (!(angle > 0 && angle < Infinity)) return 0;
  return Math.exp((-decay * angle) / root) * Math.sqrt(Math.max(0, x * x + (c * x * rate + rate * rate) / k));
}

function describe(oscillator: Float64Array, k: number, c: number): void {
  const halvings = Math.max(0, Math.ceil(Math.log2(fastestRate(k, c))));
  oscillator[K] = k;
  oscillator[C] = c;
  oscillator[HALVINGS] = halvings;
  for (let level = 0, h = 1, at = FIELDS; level <= halvings; level++, h /= 2) {
    const step = exactConstants(k, c, h);
    oscillator[at++] = step.a;
    oscillator[at++] = step.b;
    oscillator[at++] = step.c;
    oscillator[at++] = step.d;
    oscillator[at++] = step.aPrime;
    oscillator[at++] = step.bPrime;
    oscillator[at++] = step.cPrime;
    oscillator[at++] = step.dPrime;
  }
}

/** The load is zero after the record, and the free vibration may pass the peaks so far. */
function collect(oscillator: Float64Array, peaks: Peaks, index: number): void {
  const k = oscillator[K];
  const c = oscillator[C];
  const u = oscillator[FINAL_U];
  const v = oscillator[FINAL_V];
  const s = k * u + c * v;
  const energy = Math.sqrt(k * u * u + v * v);
  const peakU = oscillator[PEAK_U];
  const peakV = oscillator[PEAK_V];
  const peakS = oscillator[PEAK_S];
  peaks.u[index] = energy > peakU * Math.sqrt(k) ? Math.max(peakU, firstTurn(k, c, u, v)) : peakU;
  peaks.v[index] = energy > peakV ? Math.max(peakV, firstTurn(k, c, v, -s)) : peakV;
  peaks.s[index] = energy * Math.sqrt(k + c * c) > peakS ? Math.max(peakS, firstTurn(k, c, s, k * v - c * s)) : peakS;
}

/** Kept between calls: a new instance costs as much as a short record's spectrum. */
let kernel: Kernel<Functions> | undefined;

/**
 * For each damping ratio ζ, the continuous peaks of the oscillators ü + 2ζω·u̇ + ω²·u = p that start at rest. The load
 * is linear between its samples and zero after them. Time is counted in steps of the load.
 */
export function oscillatorPeaks(load: Float64Array, omegas: Float64Array, ratios: number[]): Peaks[] {
  kernel ??= new Kernel<Functions>(oscillators);
  const { bytesFor, prepare, sweep } = kernel.functions;
  const steps = load.length - 1;
  const firstAt = kernel.reserve(8 * OSCILLATOR_DOUBLES);
  const secondAt = kernel.reserve(8 * OSCILLATOR_DOUBLES);
  const record = kernel.reserve(bytesFor(steps));
  const first = kernel.doubles(firstAt, OSCILLATOR_DOUBLES);
  const second = kernel.doubles(secondAt, OSCILLATOR_DOUBLES);
  kernel.doubles(record, load.length).set(load);
  prepare(record, steps);

  const { length } = omegas;
  const result = ratios.map((ratio) => {
    const peaks = { u: new Float64Array(length), v: new Float64Array(length), s: new Float64Array(length) };
    for (let i = 0; i < length; i += 2) {
      const j = Math.min(i + 1, length - 1);
      describe(first, omegas[i] * omegas[i], 2 * ratio * omegas[i]);
      describe(second, omegas[j] * omegas[j], 2 * ratio * omegas[j]);
      sweep(firstAt, secondAt);
      collect(first, peaks, i);
      collect(second, peaks, j);
    }
    return peaks;
  });
  kernel.release(firstAt);
  return result;
}
