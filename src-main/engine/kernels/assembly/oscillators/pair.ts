// The two oscillators in hand, one in each lane.
import { lanes, plusProduct, times } from './lanes';
import { Oscillator, stepOf } from './layout';

export let k = f64x2(0, 0);
export let c = f64x2(0, 0);
export let perK = f64x2(0, 0);
export let perOmega = f64x2(0, 0);
/** The most force that a unit of `energy` can give. */
export let gain = f64x2(0, 0);
/** The `energy` that a unit jump in the load's slope can add. */
export let kinkGain = f64x2(0, 0);
export let stepA = f64x2(0, 0);
export let stepB = f64x2(0, 0);
export let stepC = f64x2(0, 0);
export let stepD = f64x2(0, 0);
export let stepAPrime = f64x2(0, 0);
export let stepBPrime = f64x2(0, 0);
export let stepCPrime = f64x2(0, 0);
export let stepDPrime = f64x2(0, 0);
export let peakU = f64x2(0, 0);
export let peakV = f64x2(0, 0);
export let peakS = f64x2(0, 0);

export function takePair(first: Oscillator, second: Oscillator): void {
  k = lanes(first.k, second.k);
  c = lanes(first.c, second.c);
  perK = f64x2.div(f64x2.splat(1), k);
  perOmega = f64x2.sqrt(perK);
  gain = f64x2.sqrt(plusProduct(k, c, c));
  kinkGain = times(gain, times(perK, perOmega));
  const one = stepOf(first, 0);
  const other = stepOf(second, 0);
  stepA = lanes(one.a, other.a);
  stepB = lanes(one.b, other.b);
  stepC = lanes(one.c, other.c);
  stepD = lanes(one.d, other.d);
  stepAPrime = lanes(one.aPrime, other.aPrime);
  stepBPrime = lanes(one.bPrime, other.bPrime);
  stepCPrime = lanes(one.cPrime, other.cPrime);
  stepDPrime = lanes(one.dPrime, other.dPrime);
}

export function setPeaks(u: v128, v: v128, s: v128): void {
  peakU = u;
  peakV = v;
  peakS = s;
}
