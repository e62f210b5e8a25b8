// A saved project holds only the seed, so no constant or formula here may ever change. A new model of ground motion
// needs a new field in the signal.
import type { Series } from '@shared/motions';
import type { SyntheticSignal } from '@shared/project/signals';
import { GRAVITY } from '@shared/units';
import { exactConstants } from '../integrators/exact-constants';
import { broughtToRest } from './processing/baseline';
import { interpolate, peakOf, sampleCount, scaled } from './series';

/** The noise has a step of its own, so that a finer `dt` samples the same earthquake. */
export const NOISE_STEP = 0.01;
const DEFAULT_GROUND_FREQUENCY = 2.5;
const DEFAULT_GROUND_DAMPING = 0.6;
/** The corner of the high-pass filter, as a fraction of the ground's frequency. */
const HIGH_PASS_RATIO = 0.1;
const HIGH_PASS_DAMPING = 0.6;

/** Standard normal numbers: a Weyl sequence through MurmurHash3's finaliser, then the Box–Muller transform. */
function normalNoise(seed: number): () => number {
  const mix = (word: number): number => {
    word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    return (word ^ (word >>> 16)) >>> 0;
  };
  let state = mix(seed ^ mix(Math.floor(seed / 2 ** 32)));
  const uniform = (): number => (mix((state = (state + 0x9e3779b9) | 0)) + 0.5) / 2 ** 32;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A rise, a strong phase and a decay, at the fraction `x` of the duration. */
function envelope(x: number): number {
  return x < 0.1 ? (x / 0.1) ** 2 : Math.exp(-5 * Math.max(0, x - 0.35));
}

/** The spring and damper force of a unit-mass oscillator under the load: the part of the load below its frequency. */
function transmitted(load: Float64Array, frequency: number, ratio: number): Float64Array {
  const omega = 2 * Math.PI * frequency;
  const [stiffness, damping] = [omega * omega, 2 * ratio * omega];
  const { a, b, c, d, aPrime, bPrime, cPrime, dPrime } = exactConstants(stiffness, damping, NOISE_STEP);
  let [u, v] = [0, 0];
  return load.map((p, i) => {
    const before = i > 0 ? load[i - 1] : 0;
    [u, v] = [a * u + b * v + c * before + d * p, aPrime * u + bPrime * v + cPrime * before + dPrime * p];
    return stiffness * u + damping * v;
  });
}

/** In m/s²: white noise under an envelope, through the Kanai–Tajimi filter and Clough and Penzien's high-pass. */
export function syntheticMotion(signal: Omit<SyntheticSignal, 'id' | 'type'>): Series {
  const { seed, pga, duration, dt } = signal;
  const { groundFrequency = DEFAULT_GROUND_FREQUENCY, groundDamping = DEFAULT_GROUND_DAMPING } = signal;
  const times = new Float64Array(sampleCount(duration, NOISE_STEP) + 1).map((_, i) => i * NOISE_STEP);
  const noise = normalNoise(seed);
  const bedrock = times.map((t) => envelope(t / duration) * noise());
  const surface = transmitted(bedrock, groundFrequency, groundDamping);
  const slow = transmitted(surface, HIGH_PASS_RATIO * groundFrequency, HIGH_PASS_DAMPING);
  const filtered = surface.map((value, i) => value - slow[i]);
  const motion = broughtToRest(interpolate(times, filtered, dt, sampleCount(duration, dt)));
  return { dt, values: scaled(motion, (pga * GRAVITY) / peakOf(motion)) };
}
