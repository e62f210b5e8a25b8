import { analysisFailure } from '@shared/problems';
import type { NewmarkScheme } from '../../integrators/stepper';
import { initialAcceleration, type Oscillator, type Resistance, type Sheet, type Term } from './sheet';

const MOST_ITERATIONS = 100;
const MOST_HALVINGS = 60;
/** Of the residual, beside the forces that it is the sum of. */
const TOLERANCE = 1e-12;

export const ITERATION_TERMS: Term[] = [
  ['R̂', 'force'],
  ['kT', 'stiffness'],
  ['k̂T', 'stiffness'],
  ['Δu', 'length'],
  ['u', 'length'],
  ['f', 'force'],
];
const MOTION_TERMS: Term[] = [
  ['üᵢ', 'acceleration'],
  ['u̇ᵢ', 'velocity'],
  ['uᵢ', 'length'],
];

/** The factors of uᵢ, u̇ᵢ and üᵢ in the effective load, for a step `h` and without the stiffness. */
function loadFactors({ m, c }: Oscillator, { alphaM, alphaF, beta, gamma }: NewmarkScheme, h: number): number[] {
  const [mass, damping] = [(1 - alphaM) * m, (1 - alphaF) * c];
  return [
    mass / (beta * h * h) + (damping * gamma) / (beta * h),
    mass / (beta * h) + damping * (gamma / beta - 1) - alphaF * c,
    mass * (1 / (2 * beta) - 1) + damping * h * (gamma / (2 * beta) - 1) - alphaM * m,
  ];
}

interface Balance {
  residual: number;
  scale: number;
  force: number;
  stiffness: number;
  slope: number;
}

/** Newton's method from `start`. A correction that does not lessen the residual is halved. Returns a row an iteration. */
function iterate(start: number, balanceAt: (u: number) => Balance): number[][] {
  const rows: number[][] = [];
  let [u, now] = [start, balanceAt(start)];
  do {
    if (rows.length === MOST_ITERATIONS)
      throw analysisFailure('Plain Newton iteration does not settle this step. Lower Δt.');
    let change = now.residual / now.slope;
    let next = balanceAt(u + change);
    for (
      let k = 0;
      k < MOST_HALVINGS && Math.abs(next.residual) > Math.max(Math.abs(now.residual) * 0.9, TOLERANCE * next.scale);
      k++
    ) {
      next = balanceAt(u + (change /= 2));
    }
    rows.push([now.residual, now.stiffness, now.slope, change, (u += change), next.force]);
    now = next;
  } while (Math.abs(now.residual) > Math.max(TOLERANCE * now.scale, 4 * Number.EPSILON * Math.abs(now.slope * u)));
  return rows;
}

function equationsOf({ alphaM, alphaF }: NewmarkScheme, resistance: Resistance | undefined): string[] {
  const isPlain = alphaM === 0 && alphaF === 0;
  return [
    isPlain
      ? 'a₁ = m/βΔt² + γc/βΔt,  a₂ = m/βΔt + (γ/β − 1)c,  a₃ = (1/2β − 1)m + Δt(γ/2β − 1)c'
      : 'Inertia is taken at (1 − αM)·new + αM·old, and every other force at (1 − αF)·new + αF·old.',
    `p̂ᵢ₊₁ = ${isPlain ? 'pᵢ₊₁' : '(1 − αF)·pᵢ₊₁ + αF·pᵢ'} + a₁·uᵢ + a₂·u̇ᵢ + a₃·üᵢ`,
    resistance
      ? 'R̂ = p̂ᵢ₊₁ − f(u) − a₁·u,  Δu = R̂/k̂T, until R̂ vanishes'
      : `uᵢ₊₁ = p̂ᵢ₊₁/k̂${isPlain ? ',  k̂ = k + a₁' : ''}`,
    'üᵢ₊₁ = (uᵢ₊₁ − uᵢ)/βΔt² − u̇ᵢ/βΔt − (1/2β − 1)·üᵢ,  u̇ᵢ₊₁ = u̇ᵢ + Δt·[(1 − γ)·üᵢ + γ·üᵢ₊₁]',
  ];
}

/** In terms of displacement, so for β above zero. */
export function newmarkSheet(oscillator: Oscillator, scheme: NewmarkScheme): Sheet {
  const { k, dt, load, resistance } = oscillator;
  const { alphaM, alphaF, beta, gamma } = scheme;
  const [inertia, a2, a3] = loadFactors(oscillator, scheme, dt);
  const [kHat, a1] = [inertia + (1 - alphaF) * k, inertia - (resistance ? 0 : alphaF * k)];
  let [u, v, a] = [oscillator.u0, oscillator.v0, initialAcceleration(oscillator)];
  const accelerationAt = (next: number): number =>
    (next - u) / (beta * dt * dt) - v / (beta * dt) - (1 / (2 * beta) - 1) * a;
  const velocityAt = (next: number): number => v + dt * ((1 - gamma) * a + gamma * accelerationAt(next));
  const between = (old: number, next: number): number => alphaF * old + (1 - alphaF) * next;

  function balanceAt(pHat: number, next: number): Balance {
    const { force, stiffness, damping } = resistance!.trial(between(u, next), between(v, velocityAt(next)));
    const slope = inertia + (1 - alphaF) * (stiffness + (damping * gamma) / (beta * dt));
    return {
      residual: pHat - force - inertia * next,
      scale: Math.abs(pHat) + Math.abs(force),
      force,
      stiffness,
      slope,
    };
  }

  const constants: Sheet['constants'] = [
    ['β', 'none', beta],
    ['γ', 'none', gamma],
    ['ü₀', 'acceleration', a],
  ];
  if (alphaM !== 0 || alphaF !== 0) constants.unshift(['αM', 'none', alphaM], ['αF', 'none', alphaF]);
  constants.push(['a₁', 'stiffness', a1], ['a₂', 'damping', a2], ['a₃', 'mass', a3]);
  if (!resistance) constants.push(['k̂', 'stiffness', kHat]);
  return {
    equations: equationsOf(scheme, resistance),
    constants,
    terms: [['p̂ᵢ', 'force'], ['fᵢ', 'force'], ...MOTION_TERMS],
    next(i) {
      const pHat = i === 0 ? null : between(load(i - 1), load(i)) + a1 * u + a2 * v + a3 * a;
      const iterations = pHat !== null && resistance ? iterate(u, (next) => balanceAt(pHat, next)) : undefined;
      if (pHat !== null) {
        const next = iterations?.at(-1)![4] ?? pHat / kHat;
        [u, v, a] = [next, velocityAt(next), accelerationAt(next)];
      }
      const force = resistance?.trial(u, v).force ?? k * u;
      resistance?.commit();
      return { row: [pHat, force, a, v, u], iterations: resistance && (iterations ?? []) };
    },
  };
}

export function wilsonSheet(oscillator: Oscillator, theta: number): Sheet {
  const { k, dt, load } = oscillator;
  const reach = theta * dt;
  const [a1, a2, a3] = loadFactors(oscillator, { alphaM: 0, alphaF: 0, beta: 1 / 6, gamma: 1 / 2 }, reach);
  let [u, v, a] = [oscillator.u0, oscillator.v0, initialAcceleration(oscillator)];
  return {
    equations: [
      'τ = θΔt,  a₁ = 6m/τ² + 3c/τ,  a₂ = 6m/τ + 2c,  a₃ = 2m + τc/2,  k̂ = k + a₁',
      'p̂ᵢ = pᵢ + θ·(pᵢ₊₁ − pᵢ) + a₁·uᵢ + a₂·u̇ᵢ + a₃·üᵢ,  u(τ) = p̂ᵢ/k̂,  ü(τ) = 6·(u(τ) − uᵢ)/τ² − 6·u̇ᵢ/τ − 2·üᵢ',
      'üᵢ₊₁ = üᵢ + (ü(τ) − üᵢ)/θ,  u̇ᵢ₊₁ = u̇ᵢ + Δt·(üᵢ + üᵢ₊₁)/2,  uᵢ₊₁ = uᵢ + Δt·u̇ᵢ + Δt²·(2·üᵢ + üᵢ₊₁)/6',
    ],
    constants: [
      ['τ', 'time', reach],
      ['ü₀', 'acceleration', a],
      ['a₁', 'stiffness', a1],
      ['a₂', 'damping', a2],
      ['a₃', 'mass', a3],
      ['k̂', 'stiffness', k + a1],
    ],
    terms: [['p̂ᵢ', 'force'], ['u(τ)', 'length'], ['ü(τ)', 'acceleration'], ...MOTION_TERMS],
    next(i) {
      const pHat = load(i) + theta * (load(i + 1) - load(i)) + a1 * u + a2 * v + a3 * a;
      const ahead = (6 * (pHat / (k + a1) - u)) / reach ** 2 - (6 * v) / reach - 2 * a;
      const row = [pHat, pHat / (k + a1), ahead, a, v, u];
      const next = a + (ahead - a) / theta;
      [u, v, a] = [u + dt * v + (dt * dt * (2 * a + next)) / 6, v + (dt * (a + next)) / 2, next];
      return { row };
    },
  };
}
