// The continuous peaks within one step, by branch and bound. Under a linear load each response is a straight line
// plus a free vibration, and its second derivative is a free vibration alone.
import { Oscillator, stepOf } from './layout';

/** A part of the record is passed over unless it could raise a peak by more than this factor. */
export const MARGIN: f64 = 1.0001;

const TAYLOR_TERMS: i32 = 10;

// Of the oscillator in hand, since divisions are slow.
let perK: f64 = 0;
let perC: f64 = 0;

/** Scalar `max` branches, and its branches are hard to predict here. */
function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

/** Whether a free vibration could pass `limit` within time h: by its energy, and by its speed. */
function maySwingPast(limit: f64, x: f64, rate: f64, h: f64): bool {
  return x * x + rate * rate * perK > limit * abs(limit) && abs(x) + abs(rate) * min(h, perC) > limit;
}

/** The value at time t of the response that starts with q and these three derivatives. */
function valueAt(o: Oscillator, t: f64, q: f64, first: f64, second: f64, third: f64): f64 {
  let weight = (t * t) / 2;
  q += first * t;
  for (let n = 3; n <= TAYLOR_TERMS; n++) {
    q += weight * second;
    weight *= t / <f64>n;
    const next = -o.c * third - o.k * second;
    second = third;
    third = next;
  }
  return q;
}

/** The turning points are those of the cubic through both ends, but the values there are the response's own. */
function turningPeak(o: Oscillator, h: f64, q0: f64, q1: f64, rate0: f64, rate1: f64, second: f64, third: f64): f64 {
  // The rate is too far from zero to reach it.
  if (abs(rate0 + rate1) > h * (abs(second) + h * abs(third))) return 0;
  const quadratic = 3 * (h * (rate0 + rate1) - 2 * (q1 - q0));
  const halfLinear = 3 * (q1 - q0) - h * (2 * rate0 + rate1);
  const pivot = -halfLinear - copysign(sqrt(halfLinear * halfLinear - quadratic * h * rate0), halfLinear);
  // Where there is no such root it is NaN, and fails the tests.
  const one = pivot / quadratic;
  const other = (h * rate0) / pivot;
  let peak: f64 = 0;
  if (one > 0 && one < 1) peak = abs(valueAt(o, one * h, q0, rate0, second, third));
  if (other > 0 && other < 1) peak = larger(peak, abs(valueAt(o, other * h, q0, rate0, second, third)));
  return peak;
}

/** Whether a response could pass `peak`: by its curvature, and as a line plus its free part. */
function mayPass(peak: f64, h: f64, ends: f64, second: f64, third: f64, line: f64, x: f64, rate: f64): bool {
  const limit = peak * MARGIN;
  return maySwingPast(limit - line, x, rate, h) && maySwingPast((limit - ends) * (8 / (h * h)), second, third, h);
}

/** Raises the oscillator's peaks to those of an interval: a step halved `level` times, of length h. */
function searchInterval(
  o: Oscillator,
  level: i32,
  h: f64,
  u0: f64,
  v0: f64,
  u1: f64,
  v1: f64,
  p0: f64,
  slope: f64,
): void {
  const k = o.k;
  const c = o.c;
  const p1 = p0 + slope * h;
  const s0 = k * u0 + c * v0;
  const s1 = k * u1 + c * v1;
  // The second to fifth derivatives of u at the start.
  const d2 = p0 - s0;
  const d3 = slope - k * v0 - c * d2;
  const d4 = -k * d2 - c * d3;
  const d5 = -k * d3 - c * d4;

  if (level === o.halvings) {
    const a1 = p1 - s1;
    o.peakU = larger(o.peakU, turningPeak(o, h, u0, u1, v0, v1, d2, d3));
    o.peakV = larger(o.peakV, turningPeak(o, h, v0, v1, d2, a1, d3, d4));
    o.peakS = larger(o.peakS, turningPeak(o, h, s0, s1, slope - d3, k * v1 + c * a1, -d4, -d5));
    return;
  }

  const lineV = slope * perK;
  const lineU = (p0 - c * lineV) * perK;
  const lineEnds = larger(abs(lineU), abs(lineU + lineV * h));
  if (
    !mayPass(o.peakV, h, larger(abs(v0), abs(v1)), d3, d4, abs(lineV), v0 - lineV, d2) &&
    !mayPass(o.peakU, h, larger(abs(u0), abs(u1)), d2, d3, lineEnds, u0 - lineU, v0 - lineV) &&
    !mayPass(o.peakS, h, larger(abs(s0), abs(s1)), d4, d5, larger(abs(p0), abs(p1)), d2, d3)
  ) {
    return;
  }

  const half = stepOf(o, level + 1);
  const p = (p0 + p1) / 2;
  const u = half.a * u0 + half.b * v0 + half.c * p0 + half.d * p;
  const v = half.aPrime * u0 + half.bPrime * v0 + half.cPrime * p0 + half.dPrime * p;
  o.peakU = larger(o.peakU, abs(u));
  o.peakV = larger(o.peakV, abs(v));
  o.peakS = larger(o.peakS, abs(k * u + c * v));
  // The half with the larger load goes first, since its peaks are the likelier to rule out the other.
  const isRising = abs(p1) > abs(p0);
  if (isRising) searchInterval(o, level + 1, h / 2, u, v, u1, v1, p, slope);
  searchInterval(o, level + 1, h / 2, u0, v0, u, v, p0, slope);
  if (!isRising) searchInterval(o, level + 1, h / 2, u, v, u1, v1, p, slope);
}

/** Raises the oscillator's peaks to those between two samples, given its state and its load at each. */
export function searchStep(o: Oscillator, u0: f64, v0: f64, u1: f64, v1: f64, p0: f64, p1: f64): void {
  perK = 1 / o.k;
  perC = 1 / o.c;
  searchInterval(o, 0, 1, u0, v0, u1, v1, p0, p1 - p0);
}
