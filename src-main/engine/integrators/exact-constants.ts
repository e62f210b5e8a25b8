/** Over one step, u₁ = a·u + b·v + c·p₀ + d·p₁, and v₁ likewise from the primed constants. */
export interface ExactConstants {
  a: number;
  b: number;
  c: number;
  d: number;
  aPrime: number;
  bPrime: number;
  cPrime: number;
  dPrime: number;
}

/** Enough for roots up to 1 in size. */
const SERIES_TERMS = 20;

/**
 * The exact step of ü + damping·u̇ + stiffness·u = p under a load that is linear over the step (Nigam and Jennings,
 * 1969). The textbook closed form cancels when a root of λ² + cλ + k is small, so each range has its own form.
 */
export function exactConstants(stiffness: number, damping: number, dt: number): ExactConstants {
  const step = unitStep(stiffness * dt * dt, damping * dt);
  step.b *= dt;
  step.c *= dt * dt;
  step.d *= dt * dt;
  step.aPrime /= dt;
  step.cPrime *= dt;
  step.dPrime *= dt;
  return step;
}

/** The size of the larger root of λ² + damping·λ + stiffness: the fastest rate at which free motion changes. */
function fastestRate(stiffness: number, damping: number): number {
  const discriminant = (damping * damping) / 4 - stiffness;
  return discriminant > 0 ? Math.abs(damping) / 2 + Math.sqrt(discriminant) : Math.sqrt(stiffness);
}

/** Time is counted in steps from here on. h is the response to a unit impulse, and h₁ and h₂ are its integrals. */
function unitStep(k: number, c: number): ExactConstants {
  const rate = fastestRate(k, c);
  if (rate <= 1) return bySeries(k, c);
  return rate * rate > 3 * k ? bySeparateRoots(k, c > 0 ? -rate : rate) : byClosedForm(k, c);
}

function bySeries(k: number, c: number): ExactConstants {
  let h = 0;
  let h1 = 0;
  let h2 = 0;
  let previous = 0;
  let term = 1;
  for (let n = 1; n <= SERIES_TERMS; n++) {
    h += term;
    h1 += term / (n + 1);
    h2 += term / ((n + 1) * (n + 2));
    const next = -(c * term + (k * previous) / n) / (n + 1);
    previous = term;
    term = next;
  }
  const a = 1 - k * h1;
  return { a, b: h, c: h1 - h2, d: h2, aPrime: -k * h, bPrime: a - c * h, cPrime: h - h1, dPrime: h1 };
}

/** Both roots are large enough to divide by k. */
function byClosedForm(k: number, c: number): ExactConstants {
  const square = k - (c * c) / 4;
  const root = Math.sqrt(Math.abs(square));
  let even: number;
  let h: number;
  if (square > 0) {
    const decay = Math.exp(-c / 2);
    even = decay * Math.cos(root);
    h = (decay * Math.sin(root)) / root;
  } else {
    // cosh and sinh alone would overflow.
    const slow = Math.exp(root - c / 2);
    even = (slow * (1 + Math.exp(-2 * root))) / 2;
    h = slow * phi1(-2 * root);
  }
  const a = even + (c * h) / 2;
  const h1 = (1 - a) / k;
  return {
    a,
    b: h,
    c: (h + c * h1 - a) / k,
    d: (1 - h - c * h1) / k,
    aPrime: -k * h,
    bPrime: even - (c * h) / 2,
    cPrime: h - h1,
    dPrime: h1,
  };
}

/** Real roots far apart: each constant is a divided difference between them. */
function bySeparateRoots(k: number, fast: number): ExactConstants {
  const slow = k / fast;
  const across = (f: (root: number) => number): number => (f(slow) - f(fast)) / (slow - fast);
  const h = across(Math.exp);
  return {
    a: Math.exp(slow) - slow * h,
    b: h,
    c: across(falling),
    d: across((root) => phi1(root) - falling(root)),
    aPrime: -k * h,
    bPrime: across((root) => root * Math.exp(root)),
    cPrime: across((root) => root * falling(root)),
    dPrime: across(phi1),
  };
}

/** ∫₀¹ exp(xs) ds */
function phi1(x: number): number {
  return x === 0 ? 1 : Math.expm1(x) / x;
}

/** ∫₀¹ s·exp(xs) ds, the weight of a load that falls to zero over the step. */
function falling(x: number): number {
  if (Math.abs(x) > 1) return (Math.exp(x) - phi1(x)) / x;
  let sum = 0;
  for (let n = 0, term = 1; n < SERIES_TERMS; n++, term *= x / n) sum += term / (n + 2);
  return sum;
}
