// One oscillator's constants and its free vibration. They are here, and not left to integrators/exact-constants.ts,
// because a spectrum is over before JavaScript has warmed up.
import { Oscillator, Step, stepOf } from './layout';

/** Enough for a step over which free motion turns by one radian. */
const SERIES_TERMS: i32 = 19;

/** From the Taylor series of the impulse response and its first two integrals. */
function setBySeries(step: Step, k: f64, c: f64, h: f64): void {
  let response: f64 = 0;
  let once: f64 = 0;
  let twice: f64 = 0;
  let previous: f64 = 0;
  let derivative = h;
  let weight: f64 = 1;
  for (let n = 1; n <= SERIES_TERMS; n++) {
    const nextWeight = weight / <f64>(n + 1);
    response += derivative * weight;
    once += derivative * nextWeight;
    twice += (derivative * nextWeight) / <f64>(n + 2);
    const next = -c * h * derivative - k * h * h * previous;
    previous = derivative;
    derivative = next;
    weight = nextWeight;
  }
  step.a = 1 - k * h * once;
  step.b = response;
  step.c = h * (once - twice);
  step.d = h * twice;
  step.aPrime = -k * response;
  step.bPrime = step.a - c * response;
  step.cPrime = response - once;
  step.dPrime = once;
}

/** Two half steps in a row, with the mean of the two loads between them. */
function setByDoubling(step: Step, half: Step): void {
  const middleU = (half.a * half.d + half.b * half.dPrime + half.c) / 2;
  const middleV = (half.aPrime * half.d + half.bPrime * half.dPrime + half.cPrime) / 2;
  step.a = half.a * half.a + half.b * half.aPrime;
  step.b = half.b * (half.a + half.bPrime);
  step.c = half.a * half.c + half.b * half.cPrime + middleU;
  step.d = half.d + middleU;
  step.aPrime = half.aPrime * (half.a + half.bPrime);
  step.bPrime = half.aPrime * half.b + half.bPrime * half.bPrime;
  step.cPrime = half.aPrime * half.c + half.bPrime * half.cPrime + middleV;
  step.dPrime = half.dPrime + middleV;
}

export function tune(o: Oscillator, omega: f64, ratio: f64): void {
  o.k = omega * omega;
  o.c = 2 * ratio * omega;
  const fastestRate = ratio > 1 ? omega * (ratio + sqrt(ratio * ratio - 1)) : omega;
  let h: f64 = 1;
  for (o.halvings = 0; fastestRate * h > 1; o.halvings++) h /= 2;
  setBySeries(stepOf(o, o.halvings), o.k, o.c, h);
  for (let level = o.halvings; level > 0; level--) setByDoubling(stepOf(o, level - 1), stepOf(o, level));
}

/** The larger of a peak and a free vibration's first turning point, which no later one exceeds. */
function withFirstTurn(o: Oscillator, peak: f64, x: f64, rate: f64): f64 {
  if (o.k * x * x + rate * rate <= o.k * peak * peak) return peak;
  const decay = o.c / 2;
  const square = o.k - decay * decay;
  // Critical damping is the limit of either side.
  const root = max(sqrt(abs(square)), 1e-8 * decay);
  const tangent = (root * rate) / (o.k * x + decay * rate);
  const angle = square > 0 ? Math.atan(tangent) + (tangent < 0 ? Math.PI : 0) : Math.atanh(tangent);
  if (!(angle > 0 && angle < Infinity)) return peak;
  return max(peak, Math.exp((-decay * angle) / root) * sqrt(max(0, x * x + (o.c * x * rate + rate * rate) / o.k)));
}

/** Raises the peaks to those of the free vibration from this state. */
export function vibrateFreely(o: Oscillator, u: f64, v: f64): void {
  const s = o.k * u + o.c * v;
  o.peakU = withFirstTurn(o, o.peakU, u, v);
  o.peakV = withFirstTurn(o, o.peakV, v, -s);
  o.peakS = withFirstTurn(o, o.peakS, s, o.k * v - o.c * s);
}
